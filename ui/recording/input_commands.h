#pragma once

#include "ui/workbench.h"

namespace ab {

/// Listening and recording in the Play menu, and the marks on a live picture.
void addInputCommands(const Workbench& bench);

} // namespace ab
