#pragma once

#include "app/command.h"

namespace ab {

/// Opens a file, runs one edit of this kind, and writes the result.
Command editCommand(const EditKind& kind);

/// -o, --encoding, --dither and --removed.
Parameters editOutputParameters();
/// Runs `edits` on the first file, writes what those options ask for, and returns each edit's report.
Json runEdits(Invocation& invocation, const std::vector<Edit>& edits);

} // namespace ab
