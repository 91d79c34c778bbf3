#pragma once

#include "core/audio/splice.h"

namespace ab {

/// The frames at `place` are those of `origin` from `start` on.
struct Run {
    uint64_t origin = 0;
    Frames start = 0;
    FrameRange place;

    bool operator==(const Run&) const = default;
};

/// Which sound lies where in a recording, whatever has been cut or inserted. The runs are in order of place.
using Provenance = std::vector<Run>;

/// That of a recording as it was opened. The silence beyond each end has a run too, as an edit may reach into it.
Provenance firstProvenance(Frames frames);

/// The parts of the runs that lie in `range`.
Provenance runsWithin(const Provenance& runs, FrameRange range);

/// `added` has the runs of what the splice adds, at places of their own.
Provenance splicedProvenance(const Provenance& runs, const Splice& splice, const Provenance& added);

/// Takes times in one state of a recording to where the same sound lies in another.
class TimeMap {
public:
    /// `from` need only cover the times that will be asked for.
    TimeMap(const Provenance& from, const Provenance& to, int rate);

    /// Sound that both states have.
    struct Piece {
        TimeRange time;
        Seconds shift = 0;

        TimeRange moved() const { return {time.begin + shift, time.end + shift}; }
    };
    /// What is left of `time`, in order. A moment goes with the sound after it, or else with that before it.
    std::vector<Piece> piecesOf(TimeRange time) const;

    /// From the first to the last of what is left; none if it is all gone. An endless edge stays endless.
    std::optional<TimeRange> moved(TimeRange time) const;

private:
    std::vector<Piece> pieces_;
    Seconds slack_;
};

} // namespace ab
