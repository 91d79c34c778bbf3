#pragma once

#include "core/base/file.h"
#include "core/base/progress.h"

#include <string>
#include <vector>

namespace ab {

/// Another program, found on the PATH and started with no shell. Destruction ends it.
class ChildProcess {
public:
    /// It can read `input` as its standard input, and `second` as descriptor 3. `variables`, each NAME=VALUE, go before
    /// this program's environment.
    explicit ChildProcess(std::vector<std::string> arguments, const File* input = nullptr, const File* second = nullptr,
                          std::vector<std::string> variables = {});
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess();

    /// False if there is no such program.
    bool started() const { return id_ > 0; }
    /// The pipe that carries its standard output.
    int output() const { return output_; }
    /// Waits until there is output or its end, and meanwhile heeds a cancel.
    void awaitOutput(const Progress& progress) const;
    /// The same for at most so many seconds. Returns whether there is.
    bool awaitOutput(const Progress& progress, double seconds) const;
    /// What it writes next; nothing at the end.
    std::string readSome(const Progress& progress) const;
    /// Its output to the end, or none if that is longer than `limit` bytes.
    std::vector<std::byte> readOutput(size_t limit, const Progress& progress) const;
    /// Stops listening, waits for it to end, and tells whether it succeeded.
    bool finish();
    /// The first line of its standard error, in whatever encoding it wrote.
    std::string complaint() const;

private:
    File errors_ = File::scratch();
    int output_ = -1;
    int id_ = 0;
};

} // namespace ab
