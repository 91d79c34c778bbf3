#pragma once

#include "core/base/file.h"

namespace ab {

/// From the root and with links followed, as far as the path exists. An empty one stays empty.
Path resolved(const Path& path);
/// Creates it and those above it. Throws `Error` naming the cause.
void makeFolder(const Path& folder);

} // namespace ab
