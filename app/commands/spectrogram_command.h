#pragma once

#include "app/command.h"

namespace ab {

Command spectrogramCommand();

} // namespace ab
