#pragma once

#include "core/edit/edit.h"
#include "core/io/audio_export.h"

/// Running one recipe on many files. The command line and the window share it; docs/batch.md gives the rules.
namespace ab {

constexpr int kMostJobs = 64;

/// A few files at once keep the cores busy while one of them is decoded or encoded, and each costs memory.
int usualJobs();

struct BatchRequest {
    std::vector<Path> inputs; ///< files and folders
    Path outDir;
    Path baseDir; ///< optional; results lie in `outDir` as their inputs lie in this
    std::string
        format; ///< an extension without its dot; empty for each input's own, or WAV for M4A, video and the like
    ExportOptions options;
    bool overwrite = false; ///< also files in `outDir` that are not this input's result, but never an input
    int jobs = usualJobs();
};

struct BatchFile {
    enum class State { Pending, Working, Done, AlreadyDone, Skipped, Failed };

    Path input;
    Path place; ///< of the result, within the output folder; empty if there is to be none
    State state = State::Pending;
    std::string message; ///< why it failed or was skipped, or else what the edits found
    std::vector<std::string> warnings;
    std::string details; ///< of a result: a JSON object, kept as text, which takes far less memory
    double fraction = 0; ///< while it is worked on
};

/// Lists the files and names their results, and writes nothing. Throws `UsageError` for options that suit no file.
std::vector<BatchFile> planBatch(const BatchRequest& request, const Progress& progress);

/// Called on any thread, but never on two at once.
using BatchWatcher = std::function<void(size_t index, const BatchFile& file)>;

/// Works on the pending files, and throws `Error` only if the output folder cannot be made. After a cancel it returns
/// with the unfinished ones still pending. Other processes may work on the same output folder meanwhile.
void runBatch(const BatchRequest& request, const std::vector<Edit>& edits, std::vector<BatchFile>& files,
              Progress& progress, const BatchWatcher& changed);

} // namespace ab
