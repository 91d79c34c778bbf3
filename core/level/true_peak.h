#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"

/// The peaks of the curve that a converter draws through the samples, as in annex 2 of ITU-R BS.1770. libebur128 tells
/// only the highest, and a limiter must know where each one lies.
namespace ab {

struct TruePeak {
    Frames nearest = 0;
    float height = 0;
};

/// Those in `range` of a channel that are higher than `least`, in order. Quiet blocks are not read.
std::vector<TruePeak> truePeaksOver(float least, const Snapshot& audio, int channel, FrameRange range);

/// Of the highest in any channel, in dBTP.
Decibels truePeakLevel(const Snapshot& audio, FrameRange range, Progress& progress);

} // namespace ab
