#include "app/terminal.h"

#include "core/base/system.h"

#include <algorithm>
#include <condition_variable>
#include <iostream>

namespace ab {
namespace {

constexpr const char* kClearLine = "\r\033[K";

std::string printable(std::string line) {
    std::ranges::replace_if(
        line, [](unsigned char byte) { return byte < ' ' && byte != '\n' && byte != '\t'; }, '?');
    return line;
}

void drawBar(const std::stop_token& stop, const Progress& progress) {
    constexpr int kWidth = 40;
    std::mutex guard;
    std::unique_lock lock(guard);
    std::condition_variable_any sleeper;
    while (!sleeper.wait_for(lock, stop, std::chrono::milliseconds(200), [&] { return stop.stop_requested(); })) {
        const int percent = std::clamp(static_cast<int>(100 * progress.fraction()), 0, 100);
        const int filled = percent * kWidth / 100;
        std::cerr << "\r[" + std::string(filled, '#') + std::string(kWidth - filled, ' ') + "] " +
                         std::to_string(percent) + "%";
    }
    std::cerr << kClearLine;
}

} // namespace

void printLine(const std::string& line) {
    std::cout << printable(line) << '\n';
}

void printError(const std::string& line) {
    std::cerr << (standardErrorIsTerminal() ? kClearLine : "") + printable(line) + '\n';
}

TerminalProgress::TerminalProgress(Progress& progress) {
    cancelOnInterrupt(&progress);
    if (standardErrorIsTerminal()) {
        bar_ = std::jthread(drawBar, std::cref(progress));
    }
}

TerminalProgress::~TerminalProgress() {
    cancelOnInterrupt(nullptr);
}

} // namespace ab
