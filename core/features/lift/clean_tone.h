#pragma once

#include "core/base/progress.h"
#include "core/features/lift/lift_region.h"
#include "core/features/lift/passage.h"

#include <optional>

/// A mask takes some of what shares a cell with a tone, and a fitted waveform misses its breath and reverberation. The
/// waveform, with what a second lift finds in the rest, errs in other places than one lift does, so the two are
/// blended.
namespace ab {

/// `foreign`, an estimate from `foreignSound`, improved if it is mainly one clean tone.
Passage withCleanTone(const ScaledSource& source, const LiftRegion& region, Passage foreign, const Progress& progress);

/// The whole of a tone whose `waveform` is what `source` has more than `rest`. None if the waveform is all there is to
/// it, or if the tone is not foreign to the surroundings.
std::optional<Passage> wholeOfTone(const ScaledSource& source, const Snapshot& rest, const Passage& waveform,
                                   const LiftRegion& region, const Progress& progress);

/// Silences `remains` except where, with `waveform`, they make one unbroken sound: a dry tone has no tail to take.
void confineToTone(Passage& remains, const Passage& waveform, int rate);

} // namespace ab
