#pragma once

#include "app/command.h"

namespace ab {

/// Runs a recipe on one file, or as a batch on many.
Command applyCommand();

} // namespace ab
