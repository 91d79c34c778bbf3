#include "core/dsp/noise_floor.h"

#include "core/base/numbers.h"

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

    double centre() const { return (bins.begin + bins.end) / 2.0; }
    Floor floorIn(Range<int> rows) const {
        return floorOf({levels.begin() + rows.begin, levels.begin() + rows.end}, bins.size());
    }
};

std::vector<BandLevels> levelsAgainst(const std::vector<float>& guess, const Grid<float>& power) {
    constexpr float kLeastRatio = 1e-24F;
    std::vector<BandLevels> bands;
    for (Range<int> bins{2, 2}; bins.end < power.columns;) {
        bins = {bins.end, bins.end + std::max(kNarrowestFloorBand, static_cast<int>(kFloorBandShare * bins.end))};
        bins.end = bins.end + kNarrowestFloorBand < power.columns ? bins.end : power.columns;
        std::vector<float> levels(power.rows);
        std::vector<float> ratios(bins.size());
        for (int row = 0; row < power.rows; ++row) {
            std::ranges::transform(power[row].subspan(bins.begin, bins.size()), std::span(guess).subspan(bins.begin),
                                   ratios.begin(), std::divides());
            levels[row] = 10 * std::log10(std::max(kLeastRatio, noisePowerAmong(ratios)));
        }
        bands.push_back({bins, std::move(levels)});
    }
    return bands;
}

/// Its neighbours steady a band's scatter.
Decibels changeAt(const std::vector<Floor>& floors, size_t index) {
    constexpr Decibels kLevelSlack = 0.5;
    const Decibels scatter = (floors[index > 0 ? index - 1 : 0].scatter + 2 * floors[index].scatter +
                              floors[std::min(index + 1, floors.size() - 1)].scatter) /
                             4;
    return std::min(0.0, floors[index].level + kLevelSlack) - std::clamp(kDropPerScatter * scatter, 0.0, kLargestDrop);
}

} // namespace

float noisePowerAmong(std::span<float> cells, double share) {
    const auto rank = static_cast<size_t>(share * static_cast<double>(cells.size()));
    return valueAtRank(cells, rank) / static_cast<float>(-std::log1p(-share));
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
    const std::vector<BandLevels> bands = levelsAgainst(std::vector<float>(power.columns, 1), power);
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

std::vector<float> loweredWhereHidden(std::vector<float> guess, const Grid<float>& power) {
    if (power.rows == 0) {
        return guess;
    }
    const std::vector<BandLevels> bands = levelsAgainst(guess, power);
    std::vector<Floor> floors(bands.size());
    std::ranges::transform(bands, floors.begin(), [&](const BandLevels& band) {
        return band.floorIn({0, power.rows});
    });
    size_t below = 0;
    for (int bin = 0; bin < power.columns; ++bin) {
        below += below + 2 < bands.size() && bands[below + 1].centre() < bin ? 1 : 0;
        const double share = (bin - bands[below].centre()) / (bands[below + 1].centre() - bands[below].centre());
        const Decibels change =
            std::lerp(changeAt(floors, below), changeAt(floors, below + 1), std::clamp(share, 0.0, 1.0));
        guess[bin] *= static_cast<float>(std::pow(10, change / 10));
    }
    return guess;
}

} // namespace ab
