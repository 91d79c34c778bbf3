#pragma once

#include "core/base/file.h"

#include <string>

namespace ab {

/// Reads a recipe or label file as UTF-8 with "\n" line ends and no byte-order mark, however it was saved.
/// Throws `Error` naming the file and cause if it is too large or its encoding cannot be told.
std::string readTextFile(const Path& path);

} // namespace ab
