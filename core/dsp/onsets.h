#pragma once

#include "core/transform/adaptive_frame.h"

namespace ab {

/// The moments in `range` at which a sound starts sharply, in order. They do not depend on how a recording is cut into
/// ranges, nor on samples further than `onsetReach` away.
std::vector<Frames> onsetsIn(const Snapshot& audio, int channel, FrameRange range);

Frames onsetReach(int rate);

/// The windows that the onsets of a channel give to `range`.
std::vector<AdaptiveFrame::Window> windowsOver(FrameRange range, const AdaptiveFrame& frame, const Snapshot& audio,
                                               int channel);

} // namespace ab
