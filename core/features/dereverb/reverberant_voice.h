#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"

namespace ab {

/// Whether `range` of a channel is a voice in a strongly reverberant room: its sounds never stop at once, as those of a
/// dry voice do, and yet it holds no notes, as music does.
bool isReverberantVoice(const Snapshot& audio, int channel, FrameRange range, Progress& progress);

} // namespace ab
