#pragma once

#include "core/audio/splice.h"

namespace ab {

/// `range` of a channel and a little around it, in its place in a recording of one channel that is otherwise silent.
/// Its rate is as low as a band of 4 kHz allows, which is all that rumble and reverberation are judged by.
Excerpt lowBandOf(const Snapshot& audio, int channel, FrameRange range);

} // namespace ab
