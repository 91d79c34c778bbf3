#pragma once

#include "app/command.h"

namespace ab {

Command reviseCommand();

} // namespace ab
