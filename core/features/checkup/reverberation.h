#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"

namespace ab {

/// `isReverberantVoice`, judged at a low rate, which holds all the band that it looks at.
bool hasReverberantVoice(const Snapshot& audio, int channel, FrameRange range, Progress& progress);

} // namespace ab
