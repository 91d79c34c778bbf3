#pragma once

#include "core/base/progress.h"
#include "core/features/templates/template.h"

namespace ab {

/// Where something like `sought` sounds near `mark`, with more than `leastOdds` as its log odds. Such places would
/// teach Lift that the sound belongs, and so are left out of its surroundings. They never take up all of those.
std::vector<FrameRange> recurrencesOf(const Template& sought, const Snapshot& audio, TimeRange mark, double leastOdds,
                                      const std::vector<int>& channels, const Progress& progress);

/// How many matches of `clip` lie around `mark`, if they keep a steady rhythm, and otherwise 0.
size_t beatsAround(const Clip& clip, const Snapshot& audio, TimeRange mark, const std::vector<int>& channels,
                   Progress& progress);

} // namespace ab
