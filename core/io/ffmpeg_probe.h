#pragma once

#include "core/base/child_process.h"

#include <map>
#include <optional>

/// Starting the ffmpeg and ffprobe programs on a file, and what the second says of it.
namespace ab::io {

/// What ffprobe says of a stream or of the file: "codec_name", "tags/title", "disposition/attached_pic"...
using ProbeSection = std::map<std::string, std::string>;

struct Probe {
    std::vector<ProbeSection> streams;
    ProbeSection format;
    std::vector<ProbeSection> chapters;
};

/// The words that start `program` on that file alone, followed by `rest`.
std::vector<std::string> commandFor(const char* program, const Path& path, std::initializer_list<std::string> rest);

/// Throws `Error`, with a cause that fits after "Cannot open X: ", if the program is missing.
void requireStarted(const ChildProcess& process);

/// None if it does not know the format. Throws as `requireStarted` does.
std::optional<Probe> probe(const Path& path, const Progress& progress);

/// 0 if there is none.
double probedNumber(ProbeSection& section, const std::string& key);
bool isSound(ProbeSection& stream);
/// A moving one, and no cover.
bool isPicture(ProbeSection& stream);

} // namespace ab::io
