#include "core/features/denoise/floor_features.h"

#include "core/base/quick_math.h"

#include <algorithm>
#include <cmath>

namespace ab {
namespace {

/// Reaches in steps: of a syllable, of the time from one pause to the next, and of a long note.
constexpr int kBriefReach = 4;
constexpr int kShortReach = 15;
constexpr int kLongReach = 47;
constexpr double kLargestFeature = 4;
/// Noise lies at most this, over the root of a band's bins, above the short minimum on its louder side. Where there is
/// little but noise the network guesses higher, which would dull sibilants and cymbals under hiss.
constexpr double kCeilingBels = 0.7;
/// Noise with lines or chatter in it is less flat than hiss, and needs the higher guess to leave clean pauses. The
/// ceiling rises by so many times the difference.
constexpr double kHissFlatness = -0.26;
constexpr double kCeilingPerUnevenness = 8;

/// A value for each step and band. Inverse squares of powers need the range of doubles.
using Plane = Grid<double>;

template <typename Value>
Plane planeLike(const Plane& shape, Value valueAt) {
    Plane plane(shape.rows, shape.columns);
    for (size_t i = 0; i < plane.values.size(); ++i) {
        plane.values[i] = valueAt(i);
    }
    return plane;
}

Range<int> stepsAround(int step, int before, int after, int steps) {
    return Range<int>{step - before, step + after + 1}.within({0, steps});
}

/// The mean over the steps around each. Running sums would lose small terms after large ones, so each is the sum of the
/// end of one block of the window's length and the start of the next (van Herk).
Plane meanOver(const Plane& plane, int before, int after) {
    const int length = before + after + 1;
    Plane starts(plane.rows + length, plane.columns);
    std::ranges::copy(plane.values, starts[before].begin());
    Plane ends = starts;
    for (int row = 1, back = starts.rows - 2; row < starts.rows; ++row, --back) {
        if (row % length != 0) {
            std::ranges::transform(starts[row], starts[row - 1], starts[row].begin(), std::plus());
        }
        if ((back + 1) % length != 0) {
            std::ranges::transform(ends[back], ends[back + 1], ends[back].begin(), std::plus());
        }
    }
    Plane means(plane.rows, plane.columns);
    for (int step = 0; step < plane.rows; ++step) {
        const double share = 1.0 / stepsAround(step, before, after, plane.rows).size();
        const double next = step % length != 0 ? 1 : 0;
        std::ranges::transform(ends[step], starts[step + length - 1], means[step].begin(),
                               [=](double end, double start) { return share * (end + next * start); });
    }
    return means;
}

double belsOf(double power) {
    return quickDecibels(static_cast<float>(power)) / 10;
}

/// The level of the power mean of order -2.
Plane softMinimum(const Plane& inverseSquares, int before, int after) {
    const Plane means = meanOver(inverseSquares, before, after);
    return planeLike(means, [&](size_t i) { return -belsOf(std::sqrt(means.values[i])); });
}

Plane weightedMean(const Plane& plane, const Plane& weights, int reach) {
    const Plane sums =
        meanOver(planeLike(plane, [&](size_t i) { return plane.values[i] * weights.values[i]; }), reach, reach);
    const Plane totals = meanOver(weights, reach, reach);
    return planeLike(plane, [&](size_t i) { return sums.values[i] / totals.values[i]; });
}

Plane stepMeans(const Grid<BandReading>& readings, float BandReading::*field) {
    Plane plane(readings.rows / 2, readings.columns);
    for (int step = 0; step < plane.rows; ++step) {
        std::ranges::transform(
            readings[2 * step], readings[2 * step + 1], plane[step].begin(),
            [](double a, double b) { return (a + b) / 2; }, field, field);
    }
    return plane;
}

} // namespace

std::vector<Range<int>> floorBands(int bins) {
    std::vector<Range<int>> bands;
    for (int begin = 0; begin < bins; begin = bands.back().end) {
        const int width = std::max(2, begin / 6);
        bands.push_back({begin, begin + width + width / 2 <= bins ? begin + width : bins});
    }
    return bands;
}

FloorFeatures floorFeaturesOf(const Grid<BandReading>& readings, const std::vector<Range<int>>& bands) {
    const Plane power = stepMeans(readings, &BandReading::power);
    const Plane geometric = stepMeans(readings, &BandReading::geometric);
    const Plane flicker = stepMeans(readings, &BandReading::flicker);
    const int steps = power.rows;
    const int pooled = std::min(kPooledBands, power.columns);
    const auto plane = [&](auto valueAt) { return planeLike(power, valueAt); };
    const Plane level = plane([&](size_t i) { return belsOf(power.values[i]); });
    const Plane flatness = plane([&](size_t i) { return geometric.values[i] - level.values[i]; });
    const Plane inverse = plane([&](size_t i) { return 1 / power.values[i]; });
    const Plane inverseSquares = plane([&](size_t i) { return inverse.values[i] * inverse.values[i]; });

    // Minima that look one way tell a step in the noise's level from a slope.
    std::vector<Plane> levels{softMinimum(inverseSquares, kShortReach, 0), softMinimum(inverseSquares, 0, kShortReach),
                              softMinimum(inverseSquares, kLongReach, 0), softMinimum(inverseSquares, 0, kLongReach)};
    const Plane reference = plane([&](size_t i) {
        return (levels[0].values[i] + levels[1].values[i] + levels[2].values[i] + levels[3].values[i]) / 4;
    });
    std::vector<double> activity(steps);
    Plane total(steps, 1);
    Plane pauseWeights(steps, power.columns);
    for (int step = 0; step < steps; ++step) {
        for (int band = 0; band < pooled; ++band) {
            activity[step] += std::clamp(level[step][band] - reference[step][band], 0.0, 3.0) / pooled;
            total.values[step] += power[step][band] * bands[band].size();
        }
        std::ranges::fill(pauseWeights[step], std::pow(1000, -activity[step]));
    }
    levels.push_back(softMinimum(inverseSquares, kBriefReach, kBriefReach));
    levels.push_back(
        softMinimum(plane([&](size_t i) { return std::pow(100, -geometric.values[i]); }), kShortReach, kShortReach));
    levels.push_back(meanOver(level, kShortReach, kShortReach));
    levels.push_back(weightedMean(level, pauseWeights, kPooledSteps));
    const Plane quietFlatness = weightedMean(flatness, inverse, kLongReach);
    const Plane quietFlicker = weightedMean(flicker, inverse, kLongReach);
    const Plane loudness = meanOver(total, kLongReach, kLongReach);

    FloorFeatures features{{steps, power.columns, kFloorFeatures}, {steps, power.columns}, {steps, power.columns}};
    std::ranges::copy(reference.values, features.reference.values.begin());
    for (int step = 0; step < steps; ++step) {
        const double seen = stepsAround(step, kLongReach, kLongReach, steps).size();
        for (int band = 0; band < power.columns; ++band) {
            const double base = reference[step][band];
            features.ceiling[step][band] = static_cast<float>(
                std::max(levels[0][step][band], levels[1][step][band]) + kCeilingBels / std::sqrt(bands[band].size()) +
                kCeilingPerUnevenness * std::max(0.0, kHissFlatness - quietFlatness[step][band]));
            auto put = [next = features.map.at(step, band).data()](double value) mutable {
                *next++ = static_cast<float>(std::clamp(value, -kLargestFeature, kLargestFeature));
            };
            for (const Plane& one : levels) {
                put(one[step][band] - base);
            }
            put(belsOf(readings[2 * step][band].power) - base);
            put(belsOf(readings[2 * step + 1][band].power) - base);
            put(reference[step][std::max(band - 1, 0)] - base);
            put(reference[step][std::min(band + 1, power.columns - 1)] - base);
            // The rest are scaled and shifted to lie around 0.
            put(4 * flatness[step][band] + 1);
            put(4 * flicker[step][band] - 2.4);
            put(8 * quietFlatness[step][band] + 2);
            put(8 * quietFlicker[step][band] - 4.8);
            put((base + belsOf(bands[band].size() / loudness.values[step])) / 2 + 1.5);
            put(2.0 * std::min(band, kPooledBands) / kPooledBands - 1);
            put(seen / kLongReach - 1);
            put(activity[step] - 1);
        }
    }
    return features;
}

} // namespace ab
