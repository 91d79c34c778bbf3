#pragma once

#include "core/audio/snapshot.h"

namespace ab {

struct Dropout {
    FrameRange span;
    Decibels level = 0; ///< the root mean square of the sound just before it
};

/// Where the sound of one channel stops dead, at zero or at a held value, and goes on as abruptly. They overlap
/// `range`, and are in order.
std::vector<Dropout> dropoutsIn(const Snapshot& audio, int channel, FrameRange range);

} // namespace ab
