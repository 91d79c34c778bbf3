#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"
#include "core/features/checkup/finding.h"

/// Noise that lies under most of `range` of a channel. Each gives one finding or none.
namespace ab {

/// What `denoise` would take above 100 Hz.
std::vector<Finding> noiseIn(const Snapshot& audio, int channel, FrameRange range, Progress& progress);

/// Noise that reaches down below the lowest notes. Its band ends where a high-pass filter would begin to take other
/// sound.
std::vector<Finding> rumbleIn(const Snapshot& audio, int channel, FrameRange range);

} // namespace ab
