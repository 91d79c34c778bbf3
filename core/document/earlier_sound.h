#pragma once

#include "core/document/history.h"
#include "core/edit/edit.h"
#include "core/level/levelling.h"

/// What the current sound is compared with, and restored from. Steps that change only labels or templates are no edits.
namespace ab {

/// How many edits lead up to the step at `position`.
int editsUpTo(const History& history, int position);

/// The step that so many edits lead to. For `kBeforeLastEdit` it is the one before the last edit, not counting those
/// that restore, so that several strokes bring back the same sound. Throws `Error` if there have not been that many.
int stepAfter(const History& history, int edits);

/// The sound of that step with the cuts and joins that have followed it, so that it lines up with the current one.
Snapshot soundAfter(const History& history, int edits);

/// The last step before so many edits. Throws `Error` if there have not been that many.
EarlierState stateBefore(const History& history, int editsAgo);
/// The reverse, for a step that has this very sound. None unless one leads up to the current step.
std::optional<int> editsSince(const History& history, const Snapshot& audio);

/// What the whole recording was last normalised to, if it has been.
std::optional<LevelTarget> levelTargetOf(const History& history);

/// The time that a step's edit was aimed at, as it was then; endless where it has no edge. None if it is no edit.
std::optional<TimeRange> timeOf(const Step& step);
TimeRange timeOf(const Edit& edit, const Snapshot& audio);

} // namespace ab
