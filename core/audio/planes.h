#pragma once

#include "core/audio/snapshot.h"

namespace ab {

/// A stretch of sound in memory, a vector for each channel.
using Planes = std::vector<std::vector<float>>;

Planes planesOf(const Snapshot& audio, FrameRange range);

/// 0, 1, 2...
std::vector<int> everyChannelOf(const Snapshot& audio);

} // namespace ab
