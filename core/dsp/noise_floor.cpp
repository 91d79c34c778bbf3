#include "core/dsp/noise_floor.h"

#include "core/base/numbers.h"
#include "core/dsp/power_ranks.h"

namespace ab {
namespace {

/// A band is so many bins wide, or this share of its lower edge if that is more.
constexpr int kNarrowestFloorBand = 12;
constexpr double kFloorBandShare = 0.3;
/// Two quantiles of a band's level over time, and how many deviations below the mean they lie in noise.
constexpr Range<double> kLowQuantiles{0.02, 0.15};
constexpr Range<double> kLowDeviations{2.05, 1.04};
/// That deviation, times the root of the number of bins.
constexpr Decibels kChanceDeviation = 7.6;
/// The quantiles may lie this share of a decibel and of a deviation further apart than chance makes them.
constexpr double kScatterSlack = 0.3;
/// A fade is told by bands of at least so many bins. It is where most of those that have a floor lie so many deviations
/// and this much more below it.
constexpr int kNarrowestFadeBand = 36;
constexpr double kFadeDeviations = 2;
constexpr Decibels kFadeSlack = 0.3;

Decibels chanceDeviation(int bins) {
    return kChanceDeviation / std::sqrt(bins);
}

/// A band's level in each row.
struct BandLevels {
    Range<int> bins;
    std::vector<float> levels;

    Floor floorIn(Range<int> rows) const {
        return floorOf({levels.begin() + rows.begin, levels.begin() + rows.end}, bins.size());
    }
};

std::vector<BandLevels> bandLevelsOf(const Grid<float>& power) {
    constexpr float kLeastPower = 1e-24F;
    std::vector<BandLevels> bands;
    for (Range<int> bins{2, 2}; bins.end < power.columns;) {
        bins = {bins.end, bins.end + std::max(kNarrowestFloorBand, static_cast<int>(kFloorBandShare * bins.end))};
        bins.end = bins.end + kNarrowestFloorBand < power.columns ? bins.end : power.columns;
        std::vector<float> levels(power.rows);
        for (int row = 0; row < power.rows; ++row) {
            const std::span<const float> cells = power[row].subspan(bins.begin, bins.size());
            levels[row] = 10 * std::log10(std::max(kLeastPower, noisePowerAmong(cells)));
        }
        bands.push_back({bins, std::move(levels)});
    }
    return bands;
}

} // namespace

float noisePowerAmong(std::span<const float> cells, double share) {
    const auto rank = static_cast<size_t>(share * static_cast<double>(cells.size()));
    return powerAtRank(cells, rank) / static_cast<float>(-std::log1p(-share));
}

Floor floorOf(const std::vector<float>& levels, int bins) {
    const Decibels deviation = chanceDeviation(bins);
    const Decibels lower = quantileOf(levels, kLowQuantiles.begin) + kLowDeviations.begin * deviation;
    const Decibels upper = quantileOf(levels, kLowQuantiles.end) + kLowDeviations.end * deviation;
    return {lower, upper - lower - kScatterSlack * (1 + deviation)};
}

std::vector<bool> fadedRows(const Grid<float>& power) {
    std::vector<bool> faded(power.rows);
    if (power.rows < 2) {
        return faded;
    }
    const std::vector<BandLevels> bands = bandLevelsOf(power);
    // The floors are those of the half that shows the most: the middle one, the first or the last.
    std::vector<std::pair<const BandLevels*, Decibels>> limits;
    for (const int first : {power.rows / 4, 0, power.rows / 2}) {
        decltype(limits) shown;
        for (const BandLevels& band : bands) {
            const Floor floor = band.floorIn({first, first + power.rows / 2});
            if (band.bins.size() >= kNarrowestFadeBand && floor.scatter < 0) {
                shown.emplace_back(&band,
                                   floor.level - kFadeDeviations * chanceDeviation(band.bins.size()) - kFadeSlack);
            }
        }
        limits = shown.size() > limits.size() ? shown : limits;
    }
    for (int row = 0; row < power.rows; ++row) {
        faded[row] = 2 * std::ranges::count_if(
                             limits, [row](const auto& limit) { return limit.first->levels[row] < limit.second; }) >
                     std::ssize(limits);
    }
    return faded;
}

} // namespace ab
