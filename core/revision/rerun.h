#pragma once

#include "core/document/document.h"

/// How much of a step has to be run again after a revision. In all three, `was` leads up to the step as it stood, and
/// it is now to follow the current step of `history`.
namespace ab {

/// Whether its change holds as it is, as far as that can be told without reading its edit.
bool stillHolds(Steps was, const History& history);

/// The same for a step that is placed as `edit`, after sound has moved elsewhere in the recording.
bool holdsInPlace(Steps was, const Edit& edit, const History& history);

/// Runs `edit` on the document, if it can be only near the changes of its input. Blocks that come out as they were are
/// shared with the old step. `was` may be empty.
Document::Trial rerun(const Edit& edit, Steps was, const Document& document, BlockStore& store, Progress& progress);

} // namespace ab
