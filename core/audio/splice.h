#pragma once

#include "core/audio/label.h"
#include "core/audio/snapshot.h"

namespace ab {

class BlockStore;
class Progress;

/// A change of length: `gone` gives way to `added` new frames, and all that follows it moves.
struct Splice {
    FrameRange gone;
    Frames added = 0;

    Frames shift() const { return added - gone.size(); }
    Splice inverse() const { return {{gone.begin, gone.begin + added}, gone.size()}; }
    /// Where a position comes to lie. One within `gone` goes to the join.
    Frames placeOf(Frames position) const {
        return position <= gone.end ? std::min(position, gone.begin) : position + shift();
    }
    Seconds placeOf(Seconds time, int rate) const;
    /// Whether nothing is left of a stretch. A moment is never lost.
    bool swallows(FrameRange range) const { return !range.empty() && gone.covers(range); }

    bool operator==(const Splice&) const = default;
};

/// Where in a recording's own history the frames that a splice adds come from, so that they need not be stored again.
struct SpliceSource {
    int step = 0;
    Frames start = 0;
};

/// The frames nearest to a label's ends.
FrameRange framesOf(const Label& label, int rate);

/// Labels moved with their sound, less those that `splice` swallows. One that starts where frames are added stays with
/// the sound after them.
std::vector<Label> splicedLabels(std::vector<Label> labels, const Splice& splice, int rate);

/// Labels as far as an excerpt of `time` has them, counted from its start.
std::vector<Label> labelsWithin(std::vector<Label> labels, TimeRange time);

/// Those that lie wholly within `range`, and so go along with a copy of it, counted from its start.
std::vector<Label> labelsCopiedWith(FrameRange range, std::vector<Label> labels, int rate);

/// Part of a recording. Beyond the recording's ends it is silent.
struct Excerpt {
    Snapshot audio;
    FrameRange range;
};

/// One or more excerpts of one rate and channel count, end to end, bit for bit. No sample is copied: a block that
/// does not line up with one of its source borrows from those it straddles.
Snapshot joined(const std::vector<Excerpt>& excerpts, Precision precision);
bool isBorrowed(const BlockPtr& block);

/// `audio` after the splice, with silence for the frames that it adds, or those of `source` from `start` on.
Snapshot spliced(const Snapshot& audio, const Splice& splice, Precision precision);
Snapshot spliced(const Snapshot& audio, const Splice& splice, const Snapshot& source, Frames start,
                 Precision precision);

/// The same samples, with the blocks that hold any of `range` copied into `store`.
Snapshot copiedInto(BlockStore& store, const Snapshot& audio, FrameRange range, Progress& progress);

} // namespace ab
