#pragma once

#include "ui/workbench.h"

/// The Edit menu's commands that copy, move and fade stretches of time.
namespace ab {

/// Cut, Copy and Paste.
void addClipboardCommands(const Workbench& bench);
/// Delete, Trim, Insert and Fade. From then on, the view follows the sound when that moves.
void addTimelineCommands(const Workbench& bench);

} // namespace ab
