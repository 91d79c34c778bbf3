#pragma once

#include "app/command.h"

namespace ab {

Command recordCommand();

} // namespace ab
