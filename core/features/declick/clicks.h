#pragma once

#include "core/audio/snapshot.h"

namespace ab {

struct ClickSearch {
    double sensitivity = 0.5; ///< 0 finds only the plainest clicks; 1 also takes the edge off sharp sounds
    Seconds longest = 0.003;  ///< anything longer is taken for part of the sound
};

struct Click {
    Frames start = 0;
    std::vector<double> samples; ///< the click alone: subtracting them leaves the sound
};

/// The clicks of one channel that overlap `range`, in order.
///
/// A click is what an autoregressive model can predict from neither side, and what has no equal just before and
/// after it, as the pulses of a voice have and the start of a drum has. It is then estimated, not cut out: the model's
/// expectation given the damaged samples, with the click's own envelope learned along the way.
std::vector<Click> findClicks(const Snapshot& audio, int channel, FrameRange range, const ClickSearch& search);

} // namespace ab
