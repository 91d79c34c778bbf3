#pragma once

#include "app/command.h"

namespace ab {

Command newSoundCommand();
Command lessonCommand();

} // namespace ab
