#include "app/command_line.h"
#include "app/help.h"
#include "app/terminal.h"

#include <csignal>

int main(int argc, char** argv) {
    using namespace ab;
    std::signal(SIGXFSZ, SIG_IGN);
    const std::vector<std::string> words(argv + 1, argv + argc);
    if (const Command* command = words.empty() ? nullptr : findCommand(words.front())) {
        return runCommand(*command, {words.begin() + 1, words.end()});
    }
    printLine(programHelp());
    return 0;
}
