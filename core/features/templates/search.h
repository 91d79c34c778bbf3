#pragma once

#include "core/base/progress.h"
#include "core/features/templates/ranking.h"

#include <functional>

namespace ab {

/// Looks for `clip` in `audio` at both scales. The result does not depend on the threads. `news` is given all that is
/// found so far, from any thread but one at a time. Throws as `Template` does.
Findings searchFor(const Snapshot& audio, const Clip& clip, const SearchOptions& options, Progress& progress,
                   const std::function<void(const Findings&)>& news = {});

/// The same for each of several examples of one sound.
std::vector<Findings> searchFor(const Snapshot& audio, const std::vector<Clip>& examples, const SearchOptions& options,
                                Progress& progress);

} // namespace ab
