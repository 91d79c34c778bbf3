#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"
#include "core/dsp/power_map.h"
#include "core/features/checkup/finding.h"

/// Noise that lies under most of `range` of a channel. Each gives one finding or none.
namespace ab {

/// What `denoise` would take above 100 Hz. `map` is that of the range, through `kNoiseWindow`.
std::vector<Finding> noiseIn(const Snapshot& audio, int channel, FrameRange range, const PowerMap& map,
                             Progress& progress);

/// Noise that reaches down below the lowest notes. Its band ends where a high-pass filter would begin to take other
/// sound. The same map tells rumble from drums, and is asked for only then.
std::vector<Finding> rumbleIn(const Snapshot& audio, int channel, FrameRange range,
                              const std::function<const PowerMap&()>& beatMap);

} // namespace ab
