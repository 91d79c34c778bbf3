#pragma once

#include "app/command.h"

namespace ab {

Command demoCommand();
Command infoCommand();
Command convertCommand();

} // namespace ab
