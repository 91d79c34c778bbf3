#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

namespace ab {

using Seconds = double;
using Hertz = double;
using Decibels = double;

/// A position or length in sample frames: one sample of every channel.
using Frames = int64_t;

/// From `begin` up to but not including `end`.
template <typename Value>
struct Range {
    Value begin{};
    Value end{};

    bool empty() const { return !(begin < end); }
    Value size() const { return empty() ? Value{} : end - begin; }
    bool contains(Value value) const { return begin <= value && value < end; }
    bool covers(const Range& other) const { return begin <= other.begin && other.end <= end; }
    Range within(const Range& other) const { return {std::max(begin, other.begin), std::min(end, other.end)}; }
    Range widened(Value margin) const { return {begin - margin, end + margin}; }
    /// The smallest range that covers both.
    Range joined(const Range& other) const {
        if (empty() || other.empty()) {
            return empty() ? other : *this;
        }
        return {std::min(begin, other.begin), std::max(end, other.end)};
    }
    bool operator==(const Range&) const = default;
};

using FrameRange = Range<Frames>;
using TimeRange = Range<Seconds>;
using FrequencyRange = Range<Hertz>;

/// Divisions that round the same way on both sides of zero. `divisor` is positive.
constexpr int64_t floorDiv(int64_t value, int64_t divisor) {
    return value / divisor - (value % divisor < 0 ? 1 : 0);
}
constexpr int64_t ceilDiv(int64_t value, int64_t divisor) {
    return -floorDiv(-value, divisor);
}

inline double amplitudeOf(Decibels level) {
    return std::pow(10.0, level / 20);
}
inline Decibels decibelsOf(double amplitude) {
    return 20 * std::log10(amplitude);
}

/// Rises from 0 at `x <= 0` to 1 at `x >= 1` with no corner at either end.
inline double smoothStep(double x) {
    x = std::clamp(x, 0.0, 1.0);
    return x * x * (3 - 2 * x);
}

/// Where `value` lies in `range`, from 0 to 1.
inline double shareOf(double value, Range<double> range) {
    return std::clamp((value - range.begin) / range.size(), 0.0, 1.0);
}

} // namespace ab
