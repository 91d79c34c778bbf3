#pragma once

#include "app/command.h"

namespace ab {

/// -o, with this help.
Parameter outputParameter(Text help);

/// -o, --encoding and --dither, for a command that writes sound.
Parameters soundOutputParameters();

/// Throws before any work is done if `path` has no known extension or cannot be written.
void checkSoundOutput(const Invocation& invocation, const Path& path);

/// Writes the document's current audio, or `range` of it, to -o, and describes the file in the result.
void writeOutput(Invocation& invocation, const Document& document, Progress& progress,
                 std::optional<FrameRange> range = std::nullopt);

} // namespace ab
