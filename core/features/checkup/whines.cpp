#include "core/features/checkup/whines.h"

#include "core/base/numbers.h"
#include "core/dsp/noise_floor.h"
#include "core/dsp/power_ranks.h"

#include <numeric>

namespace ab {
namespace {

/// Less sound than this does not show whether a tone is more than a long note.
constexpr Seconds kShortestWhine = 5;

/// A whine is a peak of this quantile over time, so far above the median of so many bins on either side...
constexpr double kWhineQuantile = 0.1;
constexpr Decibels kWhineLead = 15;
constexpr int kWhineReach = 20;
/// ...whose level at this higher quantile is no more than so much higher.
constexpr double kWhineUpperQuantile = 0.4;
constexpr Decibels kWhineSpread = 3;

Decibels powerRatio(double power, double reference) {
    return 10 * std::log10(power / reference);
}

/// The rows that are neither digital silence nor a fade.
std::vector<int> soundingRows(const PowerMap& map) {
    constexpr float kSilence = 1e-14F;
    const std::vector<bool> faded = fadedRows(map.power);
    std::vector<int> rows;
    for (int row = 0; row < map.power.rows; ++row) {
        const std::span<const float> bins = map.power[row];
        if (std::reduce(bins.begin(), bins.end()) * 2 / static_cast<float>(map.size) > kSilence && !faded[row]) {
            rows.push_back(row);
        }
    }
    return rows;
}

} // namespace

std::vector<Finding> whinesIn(const PowerMap& map, TimeRange time,
                              const std::function<const std::vector<HumLine>&()>& hum) {
    const std::vector<int> rows = soundingRows(map);
    if (static_cast<double>(rows.size()) * map.step < kShortestWhine) {
        return {};
    }
    const auto quantileAt = [&](int bin, double share) {
        std::vector<float> powers(rows.size());
        std::ranges::transform(rows, powers.begin(), [&](int row) { return map.power[row][bin]; });
        return powerQuantileOf(powers, share);
    };
    const int bins = map.power.columns;
    const std::vector<float> floor = measureOverTime(
        map.power, rows, bins, [](std::span<const float> powers) { return powerQuantileOf(powers, kWhineQuantile); });
    std::vector<TrackPoint> lines;
    for (int bin = 2; bin + 1 < bins; ++bin) {
        if (floor[bin] <= floor[bin - 1] || floor[bin] < floor[bin + 1]) {
            continue;
        }
        // The higher side counts, so that the edge of a filter is no line.
        const auto side = [&](Range<int> part) {
            part = part.within({0, bins});
            return powerQuantileOf(std::span(floor).subspan(part.begin, part.size()), 0.5);
        };
        const Hertz frequency = peakPlace(floor, bin) * map.spacing;
        if (powerRatio(floor[bin], std::max(side({bin - kWhineReach, bin}), side({bin + 1, bin + 1 + kWhineReach}))) >
                kWhineLead &&
            std::ranges::none_of(
                hum(), [&](const HumLine& line) { return std::abs(line.frequency - frequency) < map.spacing; })) {
            if (const float upper = quantileAt(bin, kWhineUpperQuantile);
                powerRatio(upper, floor[bin]) < kWhineSpread) {
                lines.push_back({time.begin, frequency, map.toneLevel(upper)});
            }
        }
    }
    std::vector<Finding> found;
    for (const TrackPoint& line : lines) {
        const bool overtone = std::ranges::any_of(lines, [&](const TrackPoint& lower) {
            return lower.frequency < line.frequency &&
                   std::abs(std::remainder(line.frequency, lower.frequency)) < map.spacing;
        });
        if (lines.size() <= kMostWhines && !overtone && line.frequency > kLowestWhine) {
            found.push_back({.kind = FaultKind::Whistle,
                             .time = time,
                             .band = FrequencyRange{line.frequency, line.frequency}.widened(2 * map.spacing),
                             .level = line.level,
                             .frequency = line.frequency,
                             .track = {line, {time.end, line.frequency, line.level}}});
        }
    }
    return found;
}

} // namespace ab
