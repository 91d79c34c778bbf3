#pragma once

#include "core/audio/snapshot.h"

namespace ab {

/// A second with too few clipped samples to tell its ceiling takes that of the range and this much around it.
constexpr Seconds kClippingContext = 2;

/// Successive samples that were cut off at `level`, which is negative for a trough.
struct ClippedRun {
    FrameRange span;
    float level = 0;
};

/// The clipped runs of one channel, cut to `range`, in order.
///
/// Clipping is a pile of samples at the extreme value, far higher than just below it. That holds at any level, so it is
/// also found after the recording was turned down or dithered, but not after filtering or lossy coding.
std::vector<ClippedRun> clippedRuns(const Snapshot& audio, int channel, FrameRange range);

} // namespace ab
