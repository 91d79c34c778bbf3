#pragma once

#include "core/base/file.h"

#include <functional>
#include <string>
#include <vector>

/// To add a target, write NAME_fuzz.cpp in this folder with one line like
///
///     const bool addedName = addTarget("NAME", {parse, seeds});
namespace ab::fuzz {

struct Target {
    /// May throw `Error`, the right answer to bad input. Any other exception is a finding.
    void (*run)(const std::string& input);
    /// Small valid inputs to start from.
    std::vector<std::string> (*seeds)();
};

bool addTarget(const std::string& name, Target target);

/// Stops the run with a finding unless `condition` holds.
void require(bool condition, const char* claim);

/// A file in memory, for parsers that take a path.
class MemoryFile {
public:
    explicit MemoryFile(const std::string& content = {});
    MemoryFile(const MemoryFile&) = delete;
    MemoryFile& operator=(const MemoryFile&) = delete;
    ~MemoryFile();

    Path path() const { return "/proc/self/fd/" + std::to_string(descriptor_); }

private:
    int descriptor_;
};

/// The content of the file that `write` makes at a temporary path with that name, for seeds.
std::string writtenBytes(const std::string& name, const std::function<void(const Path&)>& write);

} // namespace ab::fuzz
