#pragma once

#include "app/command.h"
#include "core/batch/export_arguments.h"

namespace ab {

/// -o, with this help.
Parameter outputParameter(Text help);

/// -o and the options of an export, for a command that writes sound.
Parameters soundOutputParameters();

/// These throw before any work is done: if `path` cannot be written; if it is an input or is named like a recording,
/// which a text file must not replace; if it cannot be written or has no known extension.
void checkWritable(const Path& path);
void checkIsNotRecording(const Invocation& invocation, const Path& path);
void checkSoundOutput(const Invocation& invocation, const Path& path);

/// Writes the document's current audio, or `range` of it, to -o, and describes the file in the result.
/// If -o names a project, it writes the whole document.
void writeOutput(Invocation& invocation, const Document& document, Progress& progress,
                 std::optional<FrameRange> range = std::nullopt);

} // namespace ab
