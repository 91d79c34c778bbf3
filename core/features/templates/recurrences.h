#pragma once

#include "core/base/progress.h"
#include "core/features/templates/template.h"

namespace ab {

/// Where something like `sought` sounds near `mark`, with more than `leastOdds` as its log odds. Such places would
/// teach Lift that the sound belongs, and so are left out of its surroundings. They never take up all of those.
std::vector<FrameRange> recurrencesOf(const Template& sought, const Snapshot& audio, TimeRange mark, double leastOdds,
                                      const std::vector<int>& channels, const Progress& progress);

/// How a sound recurs around a mark.
struct Series {
    bool steady = false;          ///< its matches keep a rhythm that has a beat on the mark
    double evidence = 0;          ///< how clearly they are recognised in all
    std::vector<Seconds> likest;  ///< where the clip would begin at other places, the best first
    std::vector<Seconds> matched; ///< those of them that are matches
};

/// A silent clip has none.
Series seriesAround(const Clip& clip, const Snapshot& audio, TimeRange mark, const std::vector<int>& channels,
                    Progress& progress);

} // namespace ab
