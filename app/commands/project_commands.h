#pragma once

#include "app/command.h"

/// What a project holds besides sound.
namespace ab {

Command labelsCommand();
Command historyCommand();
Command recoverCommand();

} // namespace ab
