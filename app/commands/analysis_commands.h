#pragma once

#include "app/command.h"

namespace ab {

Command keyCommand();
Command profileCommand();

} // namespace ab
