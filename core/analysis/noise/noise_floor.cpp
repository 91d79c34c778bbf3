#include "core/analysis/noise/noise_floor.h"

#include "core/audio/units.h"
#include "core/base/numbers.h"

#include <numbers>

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
/// The quantiles may lie this share of a decibel and of a deviation further apart than chance makes them. Each decibel
/// beyond that lowers the noise by so many, up to the limit.
constexpr double kScatterSlack = 0.3;
constexpr double kDropPerScatter = 6;
constexpr Decibels kLargestDrop = 20;
/// A moment is part of a fade if its bins up to 10 kHz lie this far below their upper low quantile.
constexpr int kFadeBins = 850;
constexpr Decibels kFadeDepth = 2.5;

/// For each row, the level of `bins` against the guess. The median passes over tones; in noise it is ln 2 of the mean.
std::vector<float> levelsAgainst(const std::vector<float>& guess, const Grid<float>& power, Range<int> bins) {
    constexpr float kLeastRatio = 1e-12F;
    std::vector<float> levels(power.rows);
    std::vector<float> ratios(bins.size());
    for (int row = 0; row < power.rows; ++row) {
        std::ranges::transform(power[row].subspan(bins.begin, bins.size()), std::span(guess).subspan(bins.begin),
                               ratios.begin(), std::divides());
        const float median = valueAtRank(ratios, ratios.size() / 2);
        levels[row] = 10 * std::log10(std::max(kLeastRatio, median / std::numbers::ln2_v<float>));
    }
    return levels;
}

struct FloorBand {
    double centre = 0; ///< in bins
    Decibels deviation = 0;
    Decibels level = 0;   ///< of noise whose lowest moments would be the band's, against the guess
    Decibels scatter = 0; ///< of those moments, beyond chance
};

/// A fade takes the noise down with it, and would hide every floor, so it is left out.
std::vector<FloorBand> floorBandsOf(const std::vector<float>& guess, const Grid<float>& power) {
    const std::vector<float> overall = levelsAgainst(guess, power, {0, std::min(kFadeBins, power.columns)});
    const Decibels faded = quantileOf(overall, kLowQuantiles.end) - kFadeDepth;
    std::vector<FloorBand> bands;
    for (Range<int> bins{2, 2}; bins.end < power.columns;) {
        bins = {bins.end, bins.end + std::max(kNarrowestFloorBand, static_cast<int>(kFloorBandShare * bins.end))};
        bins.end = bins.end + kNarrowestFloorBand < power.columns ? bins.end : power.columns;
        const std::vector<float> levels = levelsAgainst(guess, power, bins);
        std::vector<float> kept;
        for (int row = 0; row < power.rows; ++row) {
            if (!(overall[row] < faded)) {
                kept.push_back(levels[row]);
            }
        }
        const Decibels deviation = kChanceDeviation / std::sqrt(bins.size());
        const Decibels lower = quantileOf(kept, kLowQuantiles.begin) + kLowDeviations.begin * deviation;
        const Decibels upper = quantileOf(kept, kLowQuantiles.end) + kLowDeviations.end * deviation;
        bands.push_back({(bins.begin + bins.end) / 2.0, deviation, lower, upper - lower});
    }
    return bands;
}

/// Its neighbours steady a band's scatter.
Decibels changeAt(const std::vector<FloorBand>& bands, size_t index) {
    constexpr Decibels kLevelSlack = 0.5;
    const FloorBand& band = bands[index];
    const Decibels scatter = (bands[index > 0 ? index - 1 : 0].scatter + 2 * band.scatter +
                              bands[std::min(index + 1, bands.size() - 1)].scatter) /
                             4;
    return std::min(0.0, band.level + kLevelSlack) -
           std::clamp(kDropPerScatter * (scatter - kScatterSlack * (1 + band.deviation)), 0.0, kLargestDrop);
}

} // namespace

std::vector<float> loweredWhereHidden(std::vector<float> guess, const Grid<float>& power) {
    if (power.rows == 0) {
        return guess;
    }
    const std::vector<FloorBand> bands = floorBandsOf(guess, power);
    size_t below = 0;
    for (int bin = 0; bin < power.columns; ++bin) {
        below += below + 2 < bands.size() && bands[below + 1].centre < bin ? 1 : 0;
        const double share = (bin - bands[below].centre) / (bands[below + 1].centre - bands[below].centre);
        const Decibels change =
            std::lerp(changeAt(bands, below), changeAt(bands, below + 1), std::clamp(share, 0.0, 1.0));
        guess[bin] *= static_cast<float>(std::pow(10, change / 10));
    }
    return guess;
}

} // namespace ab
