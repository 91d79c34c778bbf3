#pragma once

#include "core/audio/snapshot.h"
#include "core/features/checkup/finding.h"

namespace ab {

struct Spots {
    std::vector<Finding> findings;
    std::vector<TimeRange> clicks; ///< all that begin in the range, even those too faint to be worth a finding
};

/// The clipping, dropouts and clicks in `range` of a channel, at least as far as they are among `kinds`. Clicks are
/// judged against the `loudness` of its loud moments, and the corners of the first two do not count as such.
Spots spotsIn(const Snapshot& audio, int channel, FrameRange range, Decibels loudness, const FaultKinds& kinds);

} // namespace ab
