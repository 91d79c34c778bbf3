#include "core/features/hum/looks.h"

#include "core/base/numbers.h"

namespace ab {
namespace {

/// The steps in one look (3.4 s). Longer finds fainter hum; shorter, wilder drift.
constexpr int kLookSteps = 4 * kLookHop;
constexpr int kLookFftSize = 512;

/// A line's rivals are the peaks between these distances from it that reach this share of its power.
constexpr Hertz kOwnWidth = 0.5;
constexpr Hertz kCombReach = 9;
constexpr float kRivalShare = 0.35F;
/// Peaks closer than this are one line that wanders.
constexpr Hertz kClosestLines = 0.75;

bool standsAlone(std::span<const float> powers, int64_t index, Hertz spacing) {
    const Range<int64_t> around = Range<int64_t>{index, index + 1}
                                      .widened(std::llround(kCombReach / spacing))
                                      .within({1, std::ssize(powers) - 1});
    int rivals = 0;
    for (int64_t i = around.begin; i < around.end; ++i) {
        const bool peak = powers[i] > powers[i - 1] && powers[i] >= powers[i + 1];
        rivals += peak && std::abs(i - index) * spacing > kOwnWidth && powers[i] > kRivalShare * powers[index] ? 1 : 0;
    }
    return rivals <= 2;
}

} // namespace

Looks::Looks(const HumCells& cells, const std::vector<FrequencyRange>& bands) : spectrum_(cells.frame(), kLookFftSize) {
    const auto binOf = [&](Hertz frequency) {
        return std::clamp<int>(std::lround(frequency / cells.frame().cell().height), 0, cells.bins() - 1);
    };
    std::vector<bool> wanted(cells.bins());
    int highest = 0;
    for (const FrequencyRange& band : bands) {
        highest = std::max(highest, binOf(band.end + kCombReach));
        std::fill(wanted.begin() + binOf(band.begin - kCombReach), wanted.begin() + binOf(band.end + kCombReach) + 1,
                  true);
    }
    const int64_t steps = cells.steps().size();
    rows_.assign(steps / kLookHop + 1, std::vector<float>((highest + 1) * kLookFftSize / GaborFrame::kOversampling));
    std::array<float, kLookSteps> window{};
    for (int i = 0; i < kLookSteps; ++i) {
        window[i] = static_cast<float>(std::sin(std::numbers::pi * (i + 0.5) / kLookSteps));
    }
    const Carrier everywhere = cells.steadyCarrier(0);
    Envelope part(kLookSteps);
    for (int bin = 0; bin <= highest; ++bin) {
        if (!wanted[bin]) {
            continue;
        }
        const Envelope& row = cells.row(bin);
        const std::vector<float> weights = quietnessOf(row, everywhere, kHumHabits);
        for (int64_t look = 0; look < count(); ++look) {
            const int64_t first = look * kLookHop - kLookSteps / 2;
            const Range<int64_t> seen = Range<int64_t>{first, first + kLookSteps}.within({0, steps});
            std::ranges::fill(part, 0.0F);
            for (int64_t step = seen.begin; step < seen.end; ++step) {
                part[step - first] = window[step - first] * weights[step] * row[step];
            }
            spectrum_.measure(bin, part, rows_[look]);
        }
    }
}

std::vector<float> Looks::meanPowers() const {
    std::vector<float> means(rows_.front().size());
    for (const std::vector<float>& row : rows_) {
        std::ranges::transform(
            means, row, means.begin(),
            [share = 1 / static_cast<float>(count())](float sum, float power) { return sum + share * power; });
    }
    return means;
}

std::vector<Hertz> lonePeaks(std::span<const float> powers, Hertz spacing, float least) {
    std::vector<std::pair<float, Hertz>> peaks;
    const auto apart = static_cast<int64_t>(std::ceil(kClosestLines / spacing));
    for (int64_t i = apart; i + apart < std::ssize(powers); ++i) {
        if (powers[i] > least && std::max_element(&powers[i - apart], &powers[i + apart] + 1) == &powers[i] &&
            standsAlone(powers, i, spacing)) {
            const double offset = vertexThrough(powers[i - 1], powers[i], powers[i + 1]).offset;
            peaks.emplace_back(powers[i], (static_cast<double>(i) + offset) * spacing);
        }
    }
    std::ranges::sort(peaks, std::greater());
    std::vector<Hertz> frequencies(peaks.size());
    std::ranges::transform(peaks, frequencies.begin(), &std::pair<float, Hertz>::second);
    return frequencies;
}

} // namespace ab
