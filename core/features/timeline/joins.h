#pragma once

#include "core/edit/edit.h"

namespace ab {

/// length and method.
Parameters joinParameters(Seconds usualLength);

/// Sounds that lie end to end, and the same for the original, which may be the very same state.
struct Butted {
    Snapshot audio;
    Snapshot original;
    std::vector<Frames> joins; ///< where they meet, in order; those at an end of the recording are none
};

/// The frames that are made anew to hide the join at `place`. They never reach those of another.
FrameRange reachOfJoin(const Butted& sounds, Frames place, const Arguments& arguments);

/// All that the joins at both ends of `place` look at, or store along with them in the same blocks.
FrameRange heardAround(FrameRange place, const Arguments& arguments, int rate);

/// At each join, both sides are carried on by linear prediction and meet along a seam, so nothing that was cut away
/// can be heard in the fade. All other samples keep their bits.
Butted withJoinsHidden(Butted sounds, const std::vector<int>& channels, const Arguments& arguments, BlockStore& store,
                       Progress& progress);

} // namespace ab
