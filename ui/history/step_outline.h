#pragma once

#include "ui/workbench.h"

namespace ab {

/// Outlines on the canvas where the chosen step acts, and brings that into view.
void outlineChosenStep(const Workbench& bench);

} // namespace ab
