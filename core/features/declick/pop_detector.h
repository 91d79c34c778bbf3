#pragma once

#include "core/features/declick/clicks.h"

namespace ab {

/// The sound that `popSuspectsIn` needs on either side of a pop.
constexpr Seconds kPopContext = 0.15;

struct PopSuspect {
    FrameRange body; ///< its sharp part
    Decibels evidence = 0;
    Decibels mouthEvidence = 0; ///< that it is a mouth click, if those are wanted
    Decibels crest = 0;         ///< its peak over the level around it
    Decibels peak = 0;
};

/// The bursts with more than the `least` evidence, in order and apart. `samples` begin at `origin`, at a rate near
/// 15 kHz.
///
/// A pop is a burst in the error of a short autoregressive model that is over within `search.longest`. It stands above
/// the sound and the error on both sides, which a drum does not. It has no equal there, which the pulses of a voice or
/// of brass have, and leaves the error as it was before, which a consonant does not. The evidence adds these up.
std::vector<PopSuspect> popSuspectsIn(std::span<const float> samples, Frames origin, int rate,
                                      const ClickSearch& search, Decibels least);

} // namespace ab
