#pragma once

#include "core/audio/snapshot.h"

namespace ab {

/// Up to `kBlockFrames` samples, for sound that is held only briefly.
BlockPtr blockInMemory(std::span<const float> samples);

/// The same sound, with `range` of `channel` in memory, for work that reads it many times. A recording of double
/// precision stays where it is.
Snapshot heldInMemory(const Snapshot& audio, int channel, FrameRange range);

} // namespace ab
