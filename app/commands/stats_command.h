#pragma once

#include "app/command.h"

namespace ab {

Command statsCommand();

} // namespace ab
