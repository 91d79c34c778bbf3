#pragma once

#include "core/base/progress.h"
#include "core/features/lift/lift_region.h"
#include "core/features/lift/passage.h"

namespace ab {

/// What in `range` of the region is foreign to its surroundings, at the gain of `source`. All channels get one mask.
/// It is the mean of estimates at several lengths of window, each of them a factorisation that two networks correct.
Passage foreignSound(const ScaledSource& source, const LiftRegion& region, FrameRange range, const Progress& progress);

/// What the factorisation alone finds. The networks know that a user points at something, and take the likeliest sound
/// even if the surroundings have it too; this does not.
Passage unexplainedSound(const ScaledSource& source, const LiftRegion& region, FrameRange range);

} // namespace ab
