#pragma once

#include "core/audio/snapshot.h"

namespace ab {

/// The loud and the quiet moments of a piece of one channel, digital silence aside.
struct Dynamics {
    Decibels loudness = -200; ///< the root mean square that a tenth of the sound exceeds
    Seconds quietest = 0;     ///< where a steady fault is heard best
};

Dynamics dynamicsOf(const Snapshot& audio, int channel, FrameRange range);

} // namespace ab
