#pragma once

#include "core/analysis/noise/noise_profile.h"
#include "core/analysis/noise/shrinkage.h"
#include "core/edit/edit.h"

namespace ab {

EditKind healKind();
EditKind declickKind();
EditKind declipKind();
EditKind denoiseKind();
EditKind separateKind();
EditKind repairFoundKind();

/// Rebuilds `region` from its surroundings. `holes` are the stretches of time that its parts span.
Outcome heal(const Region& region, const std::vector<TimeRange>& holes, const Arguments& arguments,
             const EditContext& context);

/// The profile that the completed arguments of `denoise` ask for: given, learned from a stretch, or estimated.
NoiseProfile noiseProfileOf(const Arguments& arguments, const Snapshot& audio, Progress& progress);
Shrinkage shrinkageOf(const Arguments& arguments);

/// Repairs `range` of some channels, and leaves the rest of the recording.
using Repair =
    std::function<Snapshot(FrameRange range, const std::vector<int>& channels, BlockStore& store, Progress& progress)>;

/// Runs `repair` over the time that the selection in `arguments` reaches, and keeps of its change what lies under it.
Snapshot repairUnder(const Repair& repair, const Arguments& arguments, const EditContext& context);

} // namespace ab
