#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"

#include <optional>

namespace ab {

/// A recording without the silence at its ends. One that is all silence is returned whole.
FrameRange soundingPart(const Snapshot& audio, const Progress& progress);

/// Whether the sound keeps falling quiet within `range`, as speech does.
bool hasPauses(const Snapshot& audio, FrameRange range);

/// A spacing at which the sound repeats.
struct Pulse {
    Seconds period = 0;
    double strength = 0; ///< from 0 to about 1, for a metronome
};

/// With less sound than this, chance repeats as strongly as a beat does.
constexpr Seconds kShortestForTempo = 8;

/// When things begin in a stretch of a recording, and how regularly.
struct Rhythm {
    Frames start = 0;
    int hop = 1;
    /// For each of some bands, how much its level rises at each hop from `start`, less the mean rise.
    std::vector<std::vector<float>> onsets;
    std::vector<Frames> attacks; ///< the sharpest onsets, in order, and at least eight hops apart
    std::vector<Pulse> pulses;   ///< candidate tempos, the strongest first; none without a beat

    double strength() const { return pulses.empty() ? 0 : pulses.front().strength; }
    /// The strongest pulse, halved or doubled to the pace at which one would count.
    std::optional<Seconds> beat() const;
};

/// Finds the pulses by the sub-harmonic differential measure of Covell and Baluja's appendix.
Rhythm rhythmOf(const Snapshot& audio, FrameRange range, const Progress& progress);

} // namespace ab
