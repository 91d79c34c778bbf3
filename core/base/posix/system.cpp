#include "core/base/system.h"

#include <fcntl.h>
#include <pwd.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <mutex>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace ab {

void lowerThreadPriority() {
#ifdef __linux__ // elsewhere this would lower the whole process
    constexpr int kNiceness = 5;
    const auto thread = static_cast<id_t>(::gettid());
    ::setpriority(PRIO_PROCESS, thread, ::getpriority(PRIO_PROCESS, thread) + kNiceness);
#endif
}

void keepFreedMemory() {
#ifdef __GLIBC__
    ::mallopt(M_MMAP_THRESHOLD, 32 << 20);
    ::mallopt(M_TRIM_THRESHOLD, 64 << 20);
    ::mallopt(M_ARENA_MAX, 2); // or each thread would keep as much
#endif
}

namespace {

Path userFolder(const char* variable, const char* withinHome) {
    if (const char* chosen = std::getenv(variable); chosen != nullptr && *chosen == '/') {
        return Path(chosen) / "audiobrush";
    }
    const char* home = std::getenv("HOME");
    if (home == nullptr || *home != '/') {
        const passwd* user = ::getpwuid(::getuid());
        home = user != nullptr ? user->pw_dir : "/var/tmp";
    }
    return Path(home) / withinHome / "audiobrush";
}

} // namespace

Path stateFolder() {
    return userFolder("XDG_STATE_HOME", ".local/state");
}

Path dataFolder() {
    return userFolder("XDG_DATA_HOME", ".local/share");
}

int duplicateDescriptor(int descriptor) {
    return ::fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
}

bool hasDisplay() {
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}, [](const char* variable) {
        const char* value = std::getenv(variable);
        return value != nullptr && *value != '\0';
    });
}

bool standardErrorIsTerminal() {
    return ::isatty(STDERR_FILENO) != 0;
}

namespace {

std::mutex quietGuard;
int quietCount = 0;
int loudStandardError = -1;

} // namespace

QuietStandardError::QuietStandardError() {
    const std::scoped_lock lock(quietGuard);
    if (quietCount++ > 0) {
        return;
    }
    loudStandardError = duplicateDescriptor(STDERR_FILENO);
    const int nowhere = ::open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (loudStandardError >= 0 && nowhere >= 0) {
        ::dup2(nowhere, STDERR_FILENO);
    }
    ::close(nowhere);
}

QuietStandardError::~QuietStandardError() {
    const std::scoped_lock lock(quietGuard);
    if (--quietCount == 0 && loudStandardError >= 0) {
        ::dup2(loudStandardError, STDERR_FILENO);
        ::close(loudStandardError);
    }
}

} // namespace ab
