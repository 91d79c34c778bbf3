#pragma once

#include "core/audio/snapshot.h"
#include "core/features/checkup/finding.h"

namespace ab {

/// The whistles in `range` of a channel: lines that tower over the sound beside them for half a second or more, and
/// that are not notes. A note has a harmonic family, dies away from its start, or keeps to the pitches of the scale.
std::vector<Finding> whistlesIn(const Snapshot& audio, int channel, FrameRange range);

} // namespace ab
