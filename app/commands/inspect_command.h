#pragma once

#include "app/command.h"

namespace ab {

Command inspectCommand();

} // namespace ab
