#pragma once

#include "core/features/meld/rhythm.h"

namespace ab {

enum class TempoMatch { Matched, TooShort, NoBeat, TooFarApart, NotWanted };

/// How the end of one song lies over the start of the next. Through the transition both speed up or slow down
/// together, from the leaving song's own pace to the entering song's.
struct Overlap {
    Frames frames = 0;       ///< of the transition
    Frames leavingStart = 0; ///< where it begins in the leaving song
    Frames enteringEnd = 0;  ///< and ends in the entering song
    TempoMatch match = TempoMatch::Matched;
    double tempoRatio = 1;      ///< the entering pulse's rate over the leaving one's; 1 unless matched
    bool crossRhythm = false;   ///< a matched pulse is not its song's beat, nor half or double that
    double paceRatio = 1;       ///< the same as `tempoRatio`, but within the overlap
    Range<double> change{0, 1}; ///< the shares of the transition between which the pace changes
    std::optional<Seconds> leavingBeat;
    std::optional<Seconds> enteringBeat;
    std::vector<Frames> leavingAttacks;
    std::vector<Frames> enteringAttacks;

    /// The place in each song that plays so many frames into the transition.
    double leavingAt(double frame) const;
    double enteringAt(double frame) const;
    /// The reverse, for any place; the result lies within the transition.
    double frameOfLeaving(double place) const;
    double frameOfEntering(double place) const;
};

struct OverlapOptions {
    std::optional<Seconds> length;
    int nudge = 0; ///< beats by which the entering song comes later
    bool matchTempo = true;
};

/// Trims the silence, pairs the tempos and lines up the beats, after the appendix of Covell and Baluja. Unless it is
/// nudged earlier, the overlap takes at most half of either song. Throws `Error` for a nudge that leaves no overlap.
Overlap overlapOf(const Snapshot& leaving, const Snapshot& entering, const OverlapOptions& options,
                  const Progress& progress);

} // namespace ab
