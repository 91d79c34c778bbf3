#include "core/features/checkup/background.h"

#include "core/base/numbers.h"
#include "core/dsp/noise_floor.h"

#include <numeric>

namespace ab {
namespace {

/// Long enough to see between the harmonics of a low voice, and short enough to fit between its words.
constexpr Seconds kBackgroundWindow = 0.085;
constexpr double kLoudQuantile = 0.9;
/// Less sound than this does not show whether noise is steady, or whether a tone is more than a long note.
constexpr Seconds kShortestNoise = 1;
constexpr Seconds kShortestWhine = 5;

/// The edges of the bands in which noise is measured. Each has bins enough for its median to be steady.
constexpr std::array<Hertz, 11> kNoiseEdges{100, 800, 1600, 2600, 3800, 5400, 7400, 10000, 13000, 16000, 20000};
constexpr int kFewestNoiseBins = 40;
/// The quantiles over time of a quiet moment, and of the floor's level.
constexpr double kQuietQuantile = 0.04;
constexpr double kFloorQuantile = 0.2;
/// A band has a floor if its `Floor::scatter` is under this. Recorded noise is less steady than white noise.
constexpr Decibels kMostScatter = 0.5;
/// In noise, half the bins change threefold between windows that do not overlap. A floor in which fewer than this share
/// do is the dense harmonics of a low note.
constexpr float kNoiseChange = 3;
constexpr double kLeastChanging = 0.4;

/// A whine is a peak of this quantile over time, so far above the median of so many bins on either side...
constexpr double kWhineQuantile = 0.1;
constexpr Decibels kWhineLead = 15;
constexpr int kWhineReach = 20;
/// ...whose level at this higher quantile is no more than so much higher.
constexpr double kWhineUpperQuantile = 0.4;
constexpr Decibels kWhineSpread = 3;
/// More lines than this are a chord or a buzz, and a lower one is a note or hum.
constexpr size_t kMostWhines = 3;
constexpr Hertz kLowestWhine = 400;

Decibels powerRatio(double power, double reference) {
    return 10 * std::log10(power / reference);
}

} // namespace

Background::Background(const Snapshot& audio, int channel, FrameRange range)
    : map_(audio, channel, range, kBackgroundWindow), time_{map_.start, static_cast<Seconds>(range.end) / audio.rate()},
      quietest_(map_.start) {
    constexpr float kSilence = 1e-14F;
    const std::vector<bool> faded = fadedRows(map_.power);
    std::vector<float> powers;
    for (int row = 0; row < map_.power.rows; ++row) {
        const std::span<const float> bins = map_.power[row];
        if (const float power = std::reduce(bins.begin(), bins.end()) * 2 / static_cast<float>(map_.size);
            power > kSilence && !faded[row]) {
            rows_.push_back(row);
            powers.push_back(power);
        }
    }
    if (!rows_.empty()) {
        loudness_ = powerRatio(quantileOf(powers, kLoudQuantile), 1);

        // Not the very quietest, which is the end of a fade.
        const float quiet = quantileOf(powers, kQuietQuantile);
        quietest_ = map_.timeOf(rows_[std::ranges::find(powers, quiet) - powers.begin()]);
    }
}

bool Background::flickers(Range<int> bins, const std::vector<float>& levels, float floor) const {
    int64_t changing = 0;
    int64_t all = 0;
    for (size_t i = 0; i + 2 < rows_.size(); ++i) {
        if (levels[i] <= floor) {
            const std::span<const float> now = map_.power[rows_[i]];
            const std::span<const float> later = map_.power[rows_[i + 2]];
            for (int bin = bins.begin; bin < bins.end; ++bin) {
                changing += now[bin] > kNoiseChange * later[bin] || later[bin] > kNoiseChange * now[bin] ? 1 : 0;
            }
            all += bins.size();
        }
    }
    return static_cast<double>(changing) > kLeastChanging * static_cast<double>(all);
}

std::vector<Finding> Background::noise() const {
    if (static_cast<double>(rows_.size()) * map_.step < kShortestNoise) {
        return {};
    }
    double power = 0;
    FrequencyRange band;
    for (size_t edge = 1; edge < kNoiseEdges.size(); ++edge) {
        const Range<int> bins = Range<int>{static_cast<int>(kNoiseEdges[edge - 1] / map_.spacing),
                                           static_cast<int>(kNoiseEdges[edge] / map_.spacing)}
                                    .within({0, map_.power.columns});
        if (bins.size() < kFewestNoiseBins) {
            break;
        }
        std::vector<float> medians;
        std::vector<float> levels;
        for (const int row : rows_) {
            std::vector<float> cells(map_.power[row].begin() + bins.begin, map_.power[row].begin() + bins.end);
            medians.push_back(noisePowerAmong(cells));
            levels.push_back(10 * std::log10(medians.back()));
        }
        const float floor = quantileOf(medians, kFloorQuantile);
        if (floorOf(levels, bins.size()).scatter < kMostScatter && flickers(bins, medians, floor)) {
            power += 2.0 * floor * bins.size() / map_.size;
            band = band.joined({kNoiseEdges[edge - 1], kNoiseEdges[edge]});
        }
    }
    if (band.empty()) {
        return {};
    }
    return {
        {.kind = FaultKind::Noise, .time = time_, .band = band, .level = powerRatio(power, 1), .clearest = quietest_}};
}

std::vector<Finding> Background::whines(const std::vector<HumLine>& hum) const {
    if (static_cast<double>(rows_.size()) * map_.step < kShortestWhine) {
        return {};
    }
    const auto quantileAt = [&](int bin, double share) {
        std::vector<float> powers(rows_.size());
        std::ranges::transform(rows_, powers.begin(), [&](int row) { return map_.power[row][bin]; });
        return quantileOf(std::move(powers), share);
    };
    const int bins = map_.power.columns;
    std::vector<float> floor(bins);
    for (int bin = 0; bin < bins; ++bin) {
        floor[bin] = quantileAt(bin, kWhineQuantile);
    }
    std::vector<TrackPoint> lines;
    for (int bin = 2; bin + 1 < bins; ++bin) {
        if (floor[bin] <= floor[bin - 1] || floor[bin] < floor[bin + 1]) {
            continue;
        }
        // The higher side counts, so that the edge of a filter is no line.
        const auto side = [&](Range<int> part) {
            part = part.within({0, bins});
            return quantileOf({floor.begin() + part.begin, floor.begin() + part.end}, 0.5);
        };
        const Hertz frequency = peakPlace(floor, bin) * map_.spacing;
        if (powerRatio(floor[bin], std::max(side({bin - kWhineReach, bin}), side({bin + 1, bin + 1 + kWhineReach}))) >
                kWhineLead &&
            std::ranges::none_of(
                hum, [&](const HumLine& line) { return std::abs(line.frequency - frequency) < map_.spacing; })) {
            if (const float upper = quantileAt(bin, kWhineUpperQuantile);
                powerRatio(upper, floor[bin]) < kWhineSpread) {
                lines.push_back({time_.begin, frequency, map_.toneLevel(upper)});
            }
        }
    }
    std::vector<Finding> found;
    for (const TrackPoint& line : lines) {
        const bool overtone = std::ranges::any_of(lines, [&](const TrackPoint& lower) {
            return lower.frequency < line.frequency &&
                   std::abs(std::remainder(line.frequency, lower.frequency)) < map_.spacing;
        });
        if (lines.size() <= kMostWhines && !overtone && line.frequency > kLowestWhine) {
            found.push_back({.kind = FaultKind::Whistle,
                             .time = time_,
                             .band = FrequencyRange{line.frequency, line.frequency}.widened(2 * map_.spacing),
                             .level = line.level,
                             .clearest = quietest_,
                             .frequency = line.frequency,
                             .track = {line, {time_.end, line.frequency, line.level}}});
        }
    }
    return found;
}

} // namespace ab
