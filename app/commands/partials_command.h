#pragma once

#include "app/command.h"

namespace ab {

Command partialsCommand();

} // namespace ab
