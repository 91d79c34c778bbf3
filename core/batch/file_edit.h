#pragma once

#include "core/document/document.h"

namespace ab {

/// Where translated sentences about a file go, as they come up.
struct Remarks {
    std::function<void(const std::vector<std::string>&)> warn;
    std::function<void(const std::string&)> say; ///< what an edit found, or that it changed nothing
};

/// One file's way from the disk, through the edits, and back.
struct FileEdit {
    Path input;
    Path output; ///< a sound file or a project; it may be the input
    ExportOptions options;
    bool fromRecipe = false; ///< a failure then gives the number of its edit
    Path removed;            ///< optional; for what the edits took out
    /// Optional; it is given the files that will be written. It may throw, and then none is.
    std::function<void(const std::vector<Path>&)> beforeWriting;
};

/// All that it reads lives only as long as the call, so several may run at once and nothing passes between them.
/// Returns what `writeDocument` does, with each edit's report under "edits". If it throws, the output is as it was.
Json editFile(const FileEdit& job, const std::vector<Edit>& edits, const Remarks& remarks, Progress& progress);

/// Whether its extension is that of a project, or of a sound file that can be written.
bool canBeWritten(const Path& path);

/// Throws `UsageError` if the extension of `path` names no format, or one that the options do not suit.
void checkOutputOptions(const Path& path, const ExportOptions& options);

/// Writes the current sound, or the whole document if `path` names a project. Returns the fields that describe the file
/// in `--json`.
Json writeDocument(const Path& path, const Document& document, const ExportOptions& options, const Remarks& remarks,
                   Progress& progress);

} // namespace ab
