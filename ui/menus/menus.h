#pragma once

#include "ui/workbench.h"

/// The actions that belong to no tool or panel.
namespace ab {

void fillSelectMenu(const Workbench& bench);
void fillViewMenu(const Workbench& bench);
void fillPlayMenu(const Workbench& bench);
void fillHelpMenu(const Workbench& bench);

} // namespace ab
