#pragma once

#include "core/document/history.h"
#include "core/edit/edit.h"

/// From a step to its `Aim`, and from that to what it does in another list of steps.
namespace ab {

/// That of an edit which is to follow the current step.
Aim aimOf(const Edit& edit, const History& before);

/// That of a step in a history: the one that it holds, or else where it stands now.
Aim aimOf(const History& history, int number);

/// The edit for the sound that was aimed at, to follow the current step. None if that sound is gone.
std::optional<Edit> placedEdit(const Edit& aimed, const Aim& aim, const History& before);

/// The current labels with the aim's changes. None if all that these were about is gone.
std::optional<std::vector<Label>> placedLabels(const Aim& aim, const History& before);

/// The current templates with the aim's changes. Throws `Error` if those cannot be read.
std::vector<Clip> placedTemplates(const Aim& aim, const History& before);

} // namespace ab
