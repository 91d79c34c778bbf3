#pragma once

#include "core/base/progress.h"
#include "core/features/templates/ranking.h"

namespace ab {

/// A second opinion on a sound that is rare in the recording. A true occurrence is foreign to the time around it, where
/// a syllable or a note that only looks like it is not. So the best few candidates are lifted, and their log odds move
/// by how much comes off with the spectrum of `sought`.
void weighForeignness(Findings& findings, const Snapshot& audio, const Template& sought,
                      const std::vector<int>& channels, Progress& progress);

} // namespace ab
