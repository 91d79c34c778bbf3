#pragma once

#include "app/command.h"

namespace ab {

Command pluginsCommand();

} // namespace ab
