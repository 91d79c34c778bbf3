#pragma once

#include "core/transform/grid.h"

#include <algorithm>

/// Order among powers and magnitudes. They are never negative, so their bits compare as integers, and counting those
/// in vectors is several times as quick as `valueAtRank`.
namespace ab {

/// 0 if there are none.
float greatestPower(std::span<const float> powers);

/// The one that `rank` of `powers` would come before in order.
float powerAtRank(std::span<const float> powers, size_t rank);

/// As `quantileOf`.
inline float powerQuantileOf(std::span<const float> powers, double share) {
    return powerAtRank(powers, static_cast<size_t>(share * static_cast<double>(powers.size() - 1)));
}

/// What `measure` makes of each of the first `bins` of `power` over time, in these `rows`. It may change its argument.
template <typename Rows, typename Measure>
std::vector<float> measureOverTime(const Grid<float>& power, const Rows& rows, int bins, Measure measure) {
    constexpr int kBinsInCacheLine = 16;
    std::vector<float> spectrum(bins);
    Grid<float> courses(kBinsInCacheLine, static_cast<int>(rows.size()));
    for (int first = 0; first < bins; first += kBinsInCacheLine) {
        const int count = std::min(kBinsInCacheLine, bins - first);
        for (int column = 0; const int row : rows) {
            for (int i = 0; i < count; ++i) {
                courses[i][column] = power[row][first + i];
            }
            ++column;
        }
        for (int i = 0; i < count; ++i) {
            spectrum[first + i] = measure(courses[i]);
        }
    }
    return spectrum;
}

} // namespace ab
