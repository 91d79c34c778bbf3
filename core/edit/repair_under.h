#pragma once

#include "core/edit/edit.h"

namespace ab {

/// Repairs `range` of some channels, and leaves the rest of the recording.
using Repair =
    std::function<Snapshot(FrameRange range, const std::vector<int>& channels, BlockStore& store, Progress& progress)>;

/// Runs `repair` over the time that the selection in `arguments` reaches, and keeps of its change what lies under it.
Snapshot repairUnder(const Repair& repair, const Arguments& arguments, const EditContext& context);
/// The same under any region.
Snapshot repairUnder(const Region& region, const Repair& repair, const Arguments& arguments,
                     const EditContext& context);

} // namespace ab
