#pragma once

#include "core/edit/operations/operation.h"
#include "core/transform/adaptive_frame.h"
#include "core/transform/constant_q_frame.h"

/// Operations under a region in the frames that adapt: y = x + expand(w * analyse(d)), where w is the region on the
/// frame's lattice and d is the change that the operation makes at full weight. Samples beyond the reach of the atoms
/// under the region are left as they are.
///
/// An operation that can work on samples gives d exactly. Any other works it out at the Gabor level whose atom is that
/// of the frame in the middle of the region.
namespace ab {

Snapshot applyOperation(const Snapshot& audio, const std::vector<int>& channels, const Operation& operation,
                        const Region& region, const ConstantQFrame& frame, BlockStore& store, Progress& progress);

/// Each channel has the windows that its own onsets give it.
Snapshot applyOperation(const Snapshot& audio, const std::vector<int>& channels, const Operation& operation,
                        const Region& region, const AdaptiveFrame& frame, BlockStore& store, Progress& progress);

} // namespace ab
