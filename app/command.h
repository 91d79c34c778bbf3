#pragma once

#include "core/base/json.h"
#include "core/batch/file_edit.h"

namespace ab {

/// One run of a command: what it was given, and where its results go.
class Invocation {
public:
    Invocation(std::vector<Path> files, Arguments arguments, Progress& progress)
        : files_(std::move(files)), arguments_(std::move(arguments)), progress_(progress) {}

    const std::vector<Path>& files() const { return files_; }
    const Arguments& arguments() const { return arguments_; }
    Progress& progress() { return progress_; }
    /// Scratch space for the samples, gone when the command ends.
    BlockStore& store();

    /// Opens a sound file or project and passes on its warnings.
    Document open(const Path& path, Progress& progress);

    /// What `--json` prints.
    Json& result() { return result_; }
    /// Adds a line to what is printed without `--json`.
    void say(const std::string& line) { lines_.push_back(line); }
    const std::vector<std::string>& lines() const { return lines_; }
    /// Prints each on standard error at once, and lists it in the result.
    void warn(const std::vector<std::string>& warnings);
    /// `warn` and `say`, for code in core.
    Remarks remarks();

    /// Makes the exit status that of a failure, though the result is still printed.
    void fail() { failed_ = true; }
    bool failed() const { return failed_; }

private:
    std::vector<Path> files_;
    Arguments arguments_;
    Progress& progress_;
    std::optional<BlockStore> store_;
    Json result_ = Json::object();
    std::vector<std::string> lines_;
    bool failed_ = false;
};

/// To add a command, write it in commands/ and name it in commands/commands.cpp. An `EditKind` is one already.
struct Command {
    std::string name;
    Text help;
    Parameters parameters;
    std::function<void(Invocation&)> run;
    int fewestFiles = 1;
    int mostFiles = 1;
    bool draws = false; ///< it needs fonts, which cost time at the start
};

const std::vector<Command>& commands();

} // namespace ab
