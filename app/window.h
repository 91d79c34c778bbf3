#pragma once

#include "core/base/file.h"

namespace ab {

/// Opens the window on `file`, or on the demonstration if it is empty, and returns the exit status.
int runWindow(char* program, const Path& file);

} // namespace ab
