#pragma once

#include "core/audio/snapshot.h"

namespace ab {

/// Of the largest sample, against full scale.
Decibels peakLevel(const Snapshot& audio);
Decibels peakLevel(const Snapshot& audio, FrameRange range);

/// How far that is over full scale, rounded up to a tenth; 0 if it is not.
Decibels overloadOf(const Snapshot& audio);

/// No sample is larger. It reads none, and is exact unless sound has been cut away.
float peakBoundOf(const Snapshot& audio);

} // namespace ab
