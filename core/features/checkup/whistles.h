#pragma once

#include "core/audio/snapshot.h"
#include "core/features/checkup/finding.h"

namespace ab {

/// The whistles and beeps in `range` of a channel: lines that tower over the sound beside them, and that are not notes.
/// A note has a harmonic family, dies away from its start, or keeps to the pitches of the scale. A line of less than
/// half a second must also be far louder than what the recording has there at other times. A beep, whose
/// level and pitch are perfectly even, may have overtones.
std::vector<Finding> whistlesIn(const Snapshot& audio, int channel, FrameRange range);

} // namespace ab
