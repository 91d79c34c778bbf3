#pragma once

#include "app/command.h"

namespace ab {

/// What --help prints.
std::string programHelp();
std::string commandHelp(const Command& command);

/// The rest is their parts, from which the manual page and the completions are made too.
struct HelpRow {
    std::string name;
    std::string description;
};

/// The ways to call the program.
std::vector<HelpRow> programRows();
std::vector<HelpRow> optionRows(const Command& command);
/// The command with its files and required options.
std::string usageOf(const Command& command);
/// Its parameters, and --json.
Parameters optionsOf(const Command& command);
/// The key of such a parameter ends in "_dir".
bool namesFolder(const Parameter& parameter);

} // namespace ab
