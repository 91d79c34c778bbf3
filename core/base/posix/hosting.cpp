#include "core/base/system.h"

#include <dlfcn.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

#ifdef __linux__
#include <sys/prctl.h>
#endif

namespace ab {

Path ownProgram() {
    return "/proc/self/exe"; // it leads to the running program even after an upgrade has replaced its file
}

std::FILE* takeStandardOutput() {
    std::FILE* own = ::fdopen(duplicateDescriptor(STDOUT_FILENO), "wb");
    ::dup2(STDERR_FILENO, STDOUT_FILENO);
    return own;
}

void* functionInLibrary(const Path& library, const char* name) {
    void* handle = ::dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL);
    return handle != nullptr ? ::dlsym(handle, name) : nullptr;
}

void dieWithParent() {
    const rlimit none{};
    ::setrlimit(RLIMIT_CORE, &none);
#ifdef __linux__
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
}

} // namespace ab
