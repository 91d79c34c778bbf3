#pragma once

#include "core/audio/snapshot.h"

namespace ab {

struct ClickSearch {
    double sensitivity = 0.5; ///< 0 finds only the plainest clicks; 1 also takes the edge off sharp sounds
    Seconds longest = 0.01;   ///< anything longer is taken for part of the sound
    bool mouth = false;       ///< also takes pops that are much fainter than the sound around them
};

struct Click {
    Frames start = 0;
    std::vector<double> samples; ///< the click alone: subtracting them leaves the sound
};

/// The crackle and the pops of one channel that overlap `range`, in order of their starts. They are exactly what
/// `declick` subtracts. The thump of a pop may last beyond the start of the next click.
std::vector<Click> findClicks(const Snapshot& audio, int channel, FrameRange range, const ClickSearch& search);

} // namespace ab
