#pragma once

#include "core/document/document.h"

namespace ab {

/// Throws `Error` if the file cannot be read, and `UsageError`, naming it, if it is not a valid recipe.
std::vector<Edit> readRecipeFile(const Path& path);

/// The edits that lead from the original to the current step.
void writeRecipeFile(const Path& path, const History& history);

} // namespace ab
