#pragma once

#include "core/base/file.h"

#include <string>

namespace ab {

/// Reads a recipe or label file as UTF-8 with "\n" line ends and no byte-order mark, however it was saved.
/// Throws `Error` naming the file and cause if it is too large or its encoding cannot be told.
std::string readTextFile(const Path& path);

/// The same for bytes in memory: UTF-8, UTF-16 or UTF-32. An `Error` gives only the line and the cause.
std::string decodeText(std::span<const std::byte> bytes);

} // namespace ab
