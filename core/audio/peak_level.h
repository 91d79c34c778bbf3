#pragma once

#include "core/audio/snapshot.h"

namespace ab {

/// The largest sample that 16 bits hold. One as large may have been clipped.
constexpr float kFullScale = 1 - 1.0F / 32768;

/// Of the largest sample, against full scale.
Decibels peakLevel(const Snapshot& audio);
Decibels peakLevel(const Snapshot& audio, FrameRange range);

/// How far that is over full scale, rounded up to a tenth; 0 if it is not.
Decibels overloadOf(const Snapshot& audio);

/// No sample is larger. It reads none, and is exact unless sound has been cut away.
float peakBoundOf(const Snapshot& audio);

} // namespace ab
