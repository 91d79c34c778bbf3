#pragma once

#include "ui/workbench.h"

namespace ab {

/// Adds "Meld with…" and "Cut with Seamless Join", and has the view, selection and matches follow when sound moves.
void addMeldCommands(const Workbench& bench);

} // namespace ab
