#include "core/features/denoise/signals.h"

#include "core/base/numbers.h"
#include "core/base/vectorised.h"
#include "core/dsp/power_map.h"
#include "core/features/denoise/floor_features.h"
#include "core/features/denoise/noise_track.h"

#include <numbers>

namespace ab {
namespace {

/// The windows that are compared. More find rarer pauses, and take longer.
constexpr int kComparedWindows = 120;
/// Below this correlation, mid and side gather the sound no better than the channels do.
constexpr double kLeastCorrelation = 0.25;
/// A band's floor is this quantile of its power. Those of a pair are no further apart than this in most bands.
constexpr double kPairFloorQuantile = 0.1;
constexpr Decibels kMostImbalance = 5;
constexpr double kBalancedShare = 0.85;

float bandFloor(const Grid<float>& power, Range<int> band) {
    std::vector<float> sums(power.rows);
    for (int row = 0; row < power.rows; ++row) {
        sums[row] = std::reduce(power[row].begin() + band.begin, power[row].begin() + band.end);
    }
    return quantileOf(std::move(sums), kPairFloorQuantile);
}

} // namespace

void readSignal(const Snapshot& audio, int signal, Frames start, std::span<float> samples) {
    if (signal < audio.channels()) {
        audio.read(signal, start, samples);
        return;
    }
    // In parts, which stay in the processor's cache.
    std::vector<float> right(std::min<size_t>(kBlockFrames, samples.size()));
    for (const FrameRange wanted{start, start + std::ssize(samples)}; start < wanted.end;) {
        const Frames count = std::min(wanted.end, (floorDiv(start, kBlockFrames) + 1) * kBlockFrames) - start;
        const std::span<float> part = samples.subspan(start - wanted.begin, count);
        audio.read(0, start, part);
        audio.read(1, start, std::span(right).first(count));
        vectorisedFor(count,
                      [left = part.data(), other = right.data(), sign = signal == kMidSignal ? 1.0F : -1.0F](Frames i) {
                          left[i] = (left[i] + sign * other[i]) * (std::numbers::sqrt2_v<float> / 2);
                      });
        start += count;
    }
}

bool isStereoPair(const Snapshot& audio, FrameRange range) {
    TightFrame frame(audio.rate(), kNoiseWindow);
    const Frames room = std::max<Frames>(0, range.size() - frame.size());
    const Frames count = std::min<Frames>(kComparedWindows, room / frame.hop() + 1);
    std::vector<Frames> starts;
    std::vector<float> left(frame.size());
    std::vector<float> right(frame.size());
    double product = 0;
    std::array<double, 2> energies{};
    for (Frames i = 0; i < count; ++i) {
        const Frames start = range.begin + room * i / std::max<Frames>(1, count - 1);
        audio.read(0, start, std::span(left));
        audio.read(1, start, std::span(right));
        if (const std::array own{energyOf(left), energyOf(right)}; own[0] + own[1] > 0) {
            starts.push_back(start);
            product += std::inner_product(left.begin(), left.end(), right.begin(), 0.0);
            energies = {energies[0] + own[0], energies[1] + own[1]};
        }
    }
    if (!(std::abs(product) > kLeastCorrelation * std::sqrt(energies[0] * energies[1]))) {
        return false;
    }
    const auto spectraOf = [&](int channel) {
        return powerSpectra(frame, frame.bins(), starts, [&](Frames start, std::span<float> samples) {
            audio.read(channel, start, samples);
            return true;
        });
    };
    const std::array power{spectraOf(0), spectraOf(1)};
    const std::vector<Range<int>> bands = floorBands(frame.bins());
    const auto balanced = std::ranges::count_if(bands, [&](Range<int> band) {
        return std::abs(10 * std::log10(bandFloor(power[0], band) / bandFloor(power[1], band))) < kMostImbalance;
    });
    return static_cast<double>(balanced) >= kBalancedShare * static_cast<double>(bands.size());
}

} // namespace ab
