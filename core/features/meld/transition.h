#pragma once

#include "core/edit/edit.h"
#include "core/features/meld/crossfade.h"
#include "core/features/meld/overlap.h"

/// The steps of a meld, which the edit and the window's preview both take.
namespace ab {

/// length, nudge, keep_tempo, method, starts and ends.
Parameters transitionParameters();
Parameter methodParameter();
Inversion inversionOf(const Arguments& arguments);
/// The starts and ends that give this very seam.
Arguments seamArguments(const FadeSeam& seam);

/// A transition that is ready to be mixed.
struct Meeting {
    Sides sides;
    FadeSeam seam;
    float ceiling = 1;
};

OverlapOptions overlapOptionsOf(const Arguments& arguments);
/// Aligns the sides, and carves the seam as far as `arguments` do not give it.
Meeting meetingOf(const Snapshot& leaving, const Snapshot& entering, const Overlap& overlap, const Arguments& arguments,
                  const Progress& progress);
Snapshot soundOf(const Meeting& meeting, Inversion inversion, BlockStore& store, const Progress& progress);
Snapshot storedPlanes(const Planes& planes, int rate, BlockStore& store);

/// Full scale, or the highest of these samples if that is more.
float ceilingOver(const Planes& one, const Planes& other);

/// A sentence on the tempos that were found, and whether they were matched.
std::string tempoSummary(const Overlap& overlap);

/// What the edit's `Rearrangement::original` is made from. A resynthesis may have left the original another length.
const Snapshot& originalOf(const EditContext& context);

} // namespace ab
