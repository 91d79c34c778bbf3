#pragma once

#include "core/base/file.h"

#include <QString>

namespace ab {

/// Opens the window on `file`, or on the demonstration if it is empty, and returns the exit status.
/// Without a `language`, it has the one chosen in its menu, or the system's.
int runWindow(char* program, const Path& file, QString language);

} // namespace ab
