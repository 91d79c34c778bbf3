#pragma once

#include <algorithm>
#include <numbers>
#include <vector>

namespace ab {

constexpr double kFullTurn = 2 * std::numbers::pi;

/// The value that lies `share` of the way up from the least of `values` to the most. There is at least one.
inline float quantileOf(std::vector<float> values, double share) {
    const auto place = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

} // namespace ab
