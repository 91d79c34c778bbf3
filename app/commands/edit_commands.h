#pragma once

#include "app/command.h"

namespace ab {

/// Opens a file, runs one edit of this kind, and writes the result.
Command editCommand(const EditKind& kind);
/// The same for all the edits of a recipe.
Command applyCommand();

} // namespace ab
