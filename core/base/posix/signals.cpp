#include "core/base/posix/signals.h"

#include "core/base/system.h"

#include <unistd.h>

#include <array>
#include <csignal>

namespace ab {
namespace {

/// More than a batch ever writes at once.
std::array<std::atomic<const char*>, 256> doomedFiles;
std::atomic<int> deferrals = 0;
std::atomic<int> deferredSignal = 0;
std::atomic<Progress*> interruptible = nullptr;

void tidyUpAndDie(int number) {
    for (const std::atomic<const char*>& slot : doomedFiles) {
        if (const char* path = slot) {
            ::unlink(path);
        }
    }
    std::signal(number, SIG_DFL);
    std::raise(number);
}

void dieWhenSafe(int number) {
    deferredSignal = number;
    if (deferrals == 0) {
        tidyUpAndDie(number);
    }
}

void cancelOnSignal(int number) {
    if (Progress* progress = interruptible) {
        progress->cancel();
    }
    std::signal(number, dieWhenSafe);
}

/// One that is ignored, as under nohup, or that a sanitizer handles stays so.
void handleIfFatal(int number, void (*handler)(int)) {
    struct sigaction present {};
    if (::sigaction(number, nullptr, &present) == 0 && present.sa_handler == SIG_DFL) {
        std::signal(number, handler);
    }
}

void replaceDoomed(const char* held, const char* with) {
    for (std::atomic<const char*>& slot : doomedFiles) {
        if (const char* expected = held; slot.compare_exchange_strong(expected, with)) {
            return;
        }
    }
}

} // namespace

void deleteOnSignal(const char* path) {
    replaceDoomed(nullptr, path);
}

void forgetOnSignal(const char* path) {
    replaceDoomed(path, nullptr);
}

SignalsDeferred::SignalsDeferred() {
    ++deferrals;
}

SignalsDeferred::~SignalsDeferred() {
    if (--deferrals == 0 && deferredSignal != 0) {
        tidyUpAndDie(deferredSignal);
    }
}

void tidyUpOnFatalSignals() {
    for (const int number : {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM, SIGVTALRM, SIGPROF, SIGXCPU,
                             SIGIO, SIGPWR, SIGSTKFLT}) {
        handleIfFatal(number, dieWhenSafe);
    }
    for (int number = SIGRTMIN; number <= SIGRTMAX; ++number) {
        handleIfFatal(number, dieWhenSafe);
    }
    for (const int number : {SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP}) {
        handleIfFatal(number, tidyUpAndDie);
    }
}

void surviveFailedWrites() {
    std::signal(SIGXFSZ, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN);
}

void cancelOnInterrupt(Progress* progress) {
    interruptible = progress;
    std::signal(SIGINT, cancelOnSignal);
    std::signal(SIGTERM, cancelOnSignal);
}

} // namespace ab
