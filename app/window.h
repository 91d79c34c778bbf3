#pragma once

#include "core/base/file.h"

#include <QString>

#include <vector>

namespace ab {

/// Opens the window on `files`, or on the demonstration if there are none, and returns the exit status.
/// Without a `language`, it has the one chosen in its menu, or the system's.
int runWindow(char* program, const std::vector<Path>& files, QString language);

} // namespace ab
