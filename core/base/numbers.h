#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <vector>

namespace ab {

constexpr double kFullTurn = 2 * std::numbers::pi;

/// The value that `rank` of `values` would come before in order. It shuffles them.
template <typename Values>
auto valueAtRank(Values&& values, size_t rank) {
    const auto place = values.begin() + static_cast<std::ptrdiff_t>(rank);
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

/// The value that lies `share` of the way up from the least of `values` to the most. There is at least one.
inline float quantileOf(std::vector<float> values, double share) {
    return valueAtRank(values, static_cast<size_t>(share * static_cast<double>(values.size() - 1)));
}

/// The sum of the squares.
template <typename Values>
double energyOf(const Values& values) {
    return std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
}

/// The top of a parabola, against the middle one of three evenly spaced points on it.
struct Vertex {
    double offset = 0; ///< in steps, up to a half either way; 0 if the parabola has no top
    double rise = 0;
};

template <typename Real>
Vertex vertexThrough(Real before, Real middle, Real after) {
    const double slope = (after - before) / 2;
    const double bend = 2 * middle - before - after;
    const double offset = bend > 0 ? std::clamp(slope / bend, -0.5, 0.5) : 0;
    return {offset, slope * offset / 2};
}

/// `value` as reports give it: to this many decimals.
inline double roundedTo(int decimals, double value) {
    const double scale = std::pow(10.0, decimals);
    return std::round(value * scale) / scale;
}

} // namespace ab
