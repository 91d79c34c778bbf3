#pragma once

#include "app/command.h"

namespace ab {

std::string programHelp();
std::string commandHelp(const Command& command);

} // namespace ab
