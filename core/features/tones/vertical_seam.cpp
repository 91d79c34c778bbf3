#include "core/features/tones/vertical_seam.h"

#include "core/base/numbers.h"
#include "core/dsp/maximal_seam.h"
#include "core/dsp/smoother.h"
#include "core/transform/spectra.h"

#include <numeric>

namespace ab {
namespace {

/// How much is looked at before the first pin, and after it: a clap in a small room has died away by then.
constexpr Seconds kBeforeClick = 0.06;
constexpr Seconds kAfterClick = 0.3;
constexpr Seconds kWidestRadius = 0.25;
/// A cell belongs to the click from this far above its surroundings, and the tail goes on down to the second figure.
constexpr float kClickContrast = 9;
constexpr float kTailContrast = 5;
constexpr float kFullContrast = 30;
/// The contrast that a seam gives up for each step that it leans.
constexpr float kLeanCost = 4;
/// The summed contrast beyond `kClickContrast` that noise does not reach.
constexpr float kLeastClick = 30;

/// For each bin and step, the decibels above the usual level before or after, whichever is higher.
std::vector<std::vector<float>> contrastOverTime(const Snapshot& audio, const std::vector<int>& channels,
                                                 const GaborFrame& frame, StepRange steps, int64_t centre) {
    std::vector<std::vector<float>> rows(frame.bins(), std::vector<float>(steps.size(), 1e-14F));
    for (const int channel : channels) {
        GaborAnalyser<float> analyser(frame, audio, channel);
        for (int64_t i = 0; i < steps.size(); ++i) {
            const auto spectrum = analyser.at(steps.begin + i);
            for (int bin = 0; bin < frame.bins(); ++bin) {
                rows[bin][i] += std::min(powerOf(spectrum[bin]), 1e30F);
            }
        }
    }
    for (std::vector<float>& row : rows) {
        const auto split = row.begin() + (centre - steps.begin);
        const float usual = std::max(quantileOf({row.begin(), split + 1}, 0.5), quantileOf({split, row.end()}, 0.4));
        std::ranges::transform(row, row.begin(), [&](float power) { return 10 * std::log10(power / usual); });
    }
    return rows;
}

/// How far from `start` the sum of `gains` is greatest.
int bestReach(const std::vector<float>& gains, int start, int direction) {
    std::pair<int, float> best{start, 0};
    float sum = 0;
    for (int i = start + direction; i >= 0 && i < std::ssize(gains); i += direction) {
        sum += gains[i];
        best = sum > best.second ? std::pair{i, sum} : best;
    }
    return best.first;
}

} // namespace

std::vector<TransientSlice> verticalSeamThrough(const Snapshot& audio, const SeamScope& scope,
                                                const std::vector<TrackPoint>& pins, Seconds radius) {
    const GaborFrame frame(audio.rate(), kClickBand);
    const Cell cell = frame.cell();
    const auto stepOf = [&](Seconds time) { return std::llround(time / cell.duration); };
    const auto binOf = [&](Hertz frequency) {
        return static_cast<int>(std::round(std::clamp(frequency / cell.height, 0.0, frame.bins() - 1.0)));
    };
    const Seconds time = pins.front().time;
    radius = std::clamp(radius, 3 * cell.duration, kWidestRadius);
    const StepRange steps{stepOf(time - radius - kBeforeClick), stepOf(time + radius + kAfterClick)};
    const auto contrast = contrastOverTime(audio, scope.channels, frame, steps, stepOf(time));

    const Range<int> bins{binOf(scope.band.begin), binOf(scope.band.end) + 1};
    std::vector<float> row(steps.size());
    const auto rowAt = [&](int64_t index) {
        std::ranges::transform(contrast[bins.begin + index], row.begin(),
                               [](float value) { return std::clamp(value, 0.0F, kFullContrast) + value / 100; });
        for (const TrackPoint& pin : pins) {
            for (int64_t i = 0;
                 std::clamp(binOf(pin.frequency), bins.begin, bins.end - 1) == bins.begin + index && i < steps.size();
                 ++i) {
                row[i] -= std::abs(frame.timeOf(steps.begin + i) - pin.time) > radius ? 1e5F : 0;
            }
        }
        return std::span<const float>(row);
    };
    const std::vector<int> seam = maximalSeam(bins.size(), rowAt, 1, kLeanCost);

    std::vector<float> gains(seam.size());
    for (int i = 0; i < bins.size(); ++i) {
        gains[i] = std::clamp(contrast[bins.begin + i][seam[i]] - kClickContrast, -kClickContrast, kClickContrast);
    }
    const auto [lowest, highest] = std::ranges::minmax(pins, {}, &TrackPoint::frequency);
    const auto indexOf = [&](Hertz frequency) { return std::clamp(binOf(frequency) - bins.begin, 0, bins.size() - 1); };
    const int first = bestReach(gains, indexOf(lowest.frequency), -1);
    const int last = bestReach(gains, indexOf(highest.frequency), 1);
    if (std::reduce(gains.begin() + first, gains.begin() + last + 1) < kLeastClick) {
        return {};
    }
    std::vector<TransientSlice> slices;
    for (int i = first; i <= last; ++i) {
        std::ranges::transform(contrast[bins.begin + i], row.begin(), [](float value) {
            return std::clamp(value - kTailContrast, -kTailContrast, kTailContrast / 2) - 0.5F;
        });
        const auto timeOf = [&](int index) { return frame.timeOf(steps.begin + index); };
        slices.push_back({frame.frequencyOf(bins.begin + i),
                          timeOf(seam[i]),
                          {timeOf(bestReach(row, seam[i], -1) - 1), timeOf(bestReach(row, seam[i], 1) + 1)}});
    }
    return slices;
}

} // namespace ab
