#pragma once

#include "core/dsp/power_map.h"
#include "core/features/checkup/finding.h"
#include "core/features/hum/hum.h"

namespace ab {

/// What is there all the time in a piece of one channel. Something steady shows as a floor: the level comes down to it
/// again and again, and never goes below. The quiet moments of speech and music scatter instead.
class Background {
public:
    Background(const Snapshot& audio, int channel, FrameRange range);

    /// The root mean square of the loud moments.
    Decibels loudness() const { return loudness_; }
    Seconds quietest() const { return quietest_; }

    /// One finding or none.
    std::vector<Finding> noise() const;
    /// Steady tones that stand alone, and are not among the lines of the `hum`.
    std::vector<Finding> whines(const std::vector<HumLine>& hum) const;

private:
    /// Whether `bins` behave like noise in those rows whose `levels` are down at `floor`.
    bool flickers(Range<int> bins, const std::vector<float>& levels, float floor) const;

    PowerMap map_;
    TimeRange time_;
    std::vector<int> rows_; ///< those that are neither digital silence nor a fade
    Decibels loudness_ = -200;
    Seconds quietest_ = 0;
};

} // namespace ab
