#pragma once

#include "core/audio/snapshot.h"
#include "core/features/checkup/finding.h"

namespace ab {

/// The clipping, dropouts and clicks in `range` of a channel whose loud moments are at `loudness`. The corners of the
/// first two are not counted as clicks.
std::vector<Finding> spotsIn(const Snapshot& audio, int channel, FrameRange range, Decibels loudness);

} // namespace ab
