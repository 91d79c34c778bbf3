#pragma once

#include "core/document/document.h"

namespace ab {

/// Throws `Error` if the file cannot be read, and `UsageError`, naming it, if it is not a valid recipe.
std::vector<Edit> readRecipeFile(const Path& path);

/// The files that `edits` would read, each once and with links followed.
std::vector<Path> filesReadBy(const std::vector<Edit>& edits);
/// Whether such a file lies in `folder` or below it.
bool liesWithin(const Path& file, const Path& folder);
/// Whether a song or a noise profile that it names is gone.
bool lacksAFile(const Edit& edit);

/// `history` with the files that its steps name given as seen from `folder`, so that a project tells nothing of the
/// machine. One that lies far from there keeps only its name.
History withPathsFrom(const Path& folder, const History& history);
/// The reverse.
History withWholePathsFrom(const Path& folder, const History& history);

/// The edits that lead from the original to the current step.
void writeRecipeFile(const Path& path, const History& history);

} // namespace ab
