#pragma once

#include "core/base/progress.h"

#include <thread>

namespace ab {

/// Both write a line. Control characters, which a file name or label may hold, are shown as "?" and not obeyed.
void printLine(const std::string& line);
void printError(const std::string& line);

/// While it lives, Ctrl+C and SIGTERM cancel `progress`, and a bar shows it if standard error is a terminal.
class TerminalProgress {
public:
    explicit TerminalProgress(Progress& progress);
    TerminalProgress(const TerminalProgress&) = delete;
    TerminalProgress& operator=(const TerminalProgress&) = delete;
    ~TerminalProgress();

private:
    std::jthread bar_;
};

} // namespace ab
