#pragma once

#include "core/base/file.h"

namespace ab {

/// Whether the environment names a display.
bool hasDisplay();

/// Opens the window on `file`, or on the demonstration if it is empty, and returns the exit status.
int runWindow(char* program, const Path& file);

} // namespace ab
