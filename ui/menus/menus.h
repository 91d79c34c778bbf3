#pragma once

#include "ui/workbench.h"

/// The actions that belong to no tool or panel.
namespace ab {

void fillSelectMenu(const Workbench& bench);
/// It also begins the Teach menu, with the lens and the sweep.
void fillViewMenu(const Workbench& bench);
/// The theme and the language, which end the View menu.
void addAppearance(const Workbench& bench);
void fillPlayMenu(const Workbench& bench);
void fillHelpMenu(const Workbench& bench);

} // namespace ab
