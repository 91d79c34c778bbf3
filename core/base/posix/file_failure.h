#pragma once

#include "core/base/error.h"
#include "core/base/file.h"

#include <sys/stat.h>

#include <cerrno>
#include <system_error>

namespace ab {

using FileStatus = struct stat;

inline std::string systemCause() {
    return std::generic_category().message(errno);
}

[[noreturn]] inline void failReading(const Path& name, const std::string& cause = systemCause()) {
    throw Error(Text::tr("Cannot read “%1”: %2.").with(name, cause));
}

[[noreturn]] inline void failWriting(const Path& name, const std::string& cause = systemCause()) {
    throw Error(Text::tr("Cannot write “%1”: %2.").with(name, cause));
}

inline std::string whyNotRegular(const FileStatus& status) {
    return (S_ISDIR(status.st_mode) ? Text::tr("it is a folder") : Text::tr("it is not a regular file")).str();
}

} // namespace ab
