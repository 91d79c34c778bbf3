#pragma once

#include "core/audio/snapshot.h"
#include "core/features/checkup/finding.h"

namespace ab {

struct Spots {
    std::vector<Finding> findings;
    std::vector<TimeRange> clicks; ///< all that begin in the range, even those too faint to be worth a finding
};

/// The clipping and dropouts in `range` of a channel, and if asked the clicks, which are judged against the `loudness`
/// of its loud moments. The corners of the first two are not counted as clicks.
Spots spotsIn(const Snapshot& audio, int channel, FrameRange range, Decibels loudness, bool withClicks);

} // namespace ab
