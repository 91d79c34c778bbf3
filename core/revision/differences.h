#pragma once

#include "core/audio/snapshot.h"

/// Where two states of a recording differ.
namespace ab {

bool holdSameSamples(const BlockPtr& one, const BlockPtr& other);

/// The frames of those blocks among `indices` in which any channel differs. It reads no sample.
std::vector<FrameRange> differingBlocks(const Snapshot& one, const Snapshot& other, Range<int64_t> indices);

/// From the first to the last frame of `range` that differs in any bit; empty if none does.
FrameRange differingPart(const Snapshot& one, const Snapshot& other, FrameRange range);

} // namespace ab
