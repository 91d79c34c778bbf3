#pragma once

#include "core/features/meld/fade_seam.h"
#include "core/features/meld/overlap.h"

namespace ab {

/// Both songs at the pace of the transition and at their own pitch. The leaving side begins with its song's own
/// waveform and the entering side ends with its own, so that both can be butted against the untouched samples.
Sides alignedSides(const Snapshot& leaving, const Snapshot& entering, const Overlap& overlap, const Progress& progress);

} // namespace ab
