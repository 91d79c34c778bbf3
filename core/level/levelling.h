#pragma once

#include "core/audio/block_store.h"
#include "core/level/limiter.h"
#include "core/level/loudness.h"

namespace ab {

/// A loudness in LUFS under a ceiling for true peaks, or else a level for the largest sample.
struct LevelTarget {
    std::optional<Decibels> loudness;
    Decibels peak = 0;
};

/// How a stretch is brought to a target.
struct Levelling {
    LimitedGain change;   ///< it has a ceiling only if the gain needs one
    Decibels limited = 0; ///< the most that the limiter takes off
    Decibels reached = 0; ///< in the target's measure; under it only if the limiter cannot give so much
};

/// None if the stretch has no level in the target's measure.
std::optional<Levelling> levellingFor(const Snapshot& audio, Speakers speakers, FrameRange range,
                                      const LevelTarget& target, Progress& progress);

/// A sentence on how the plan misses the target's loudness; empty if it does not.
std::string shortfallOf(const Levelling& plan, const LevelTarget& target);

/// The change has its full effect in `range`, and fades outside it as `EdgeRamp` does.
Snapshot withLevelChanged(const Snapshot& audio, FrameRange range, const LimitedGain& change, BlockStore& store,
                          Progress& progress);

} // namespace ab
