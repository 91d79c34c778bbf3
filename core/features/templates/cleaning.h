#pragma once

#include "core/base/progress.h"
#include "core/features/templates/template.h"

/// Freeing a template that is cut from a recording of the other sound under it.
namespace ab {

/// The template as its `matches` agree on it. If their phases agree it is their average, in which each counts less
/// where it is covered. Otherwise it keeps its phases, and loses the power that the others lack.
Clip cleanedByMatches(const Snapshot& audio, const Template& sought, const std::vector<Match>& matches,
                      const Progress& progress);

} // namespace ab
