#pragma once

#include "core/audio/snapshot.h"

#include <optional>

namespace ab {

/// A gain, and a look-ahead limiter after it that keeps true peaks under a ceiling. All channels take one gain.
struct LimitedGain {
    Decibels gain = 0;
    std::optional<Decibels> ceiling;

    /// The factor for each frame of `range`. It is that of `gain` from 6 ms before a peak back, and from 0.4 s after
    /// one on. It looks at the sound around `range`, so pieces that are worked out apart fit together.
    std::vector<double> factorsFor(const Snapshot& audio, FrameRange range) const;
};

/// The limiter aims this far under its ceiling, as meters differ a little and its own gain bends the curve.
constexpr Decibels kLimiterMargin = 0.06;

} // namespace ab
