#pragma once

#include "app/command.h"

namespace ab {

constexpr int kExitFailed = 1;
constexpr int kExitWrongUsage = 2;

/// Null if there is none of this name.
const Command* findCommand(std::string_view name);

/// Runs `command` with the words that follow its name, prints its result or failure, and returns the exit status.
int runCommand(const Command& command, const std::vector<std::string>& words);

/// "--feather-s" for the key "feather_s".
std::string optionOf(const Parameter& parameter);

} // namespace ab
