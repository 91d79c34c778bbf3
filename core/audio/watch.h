#pragma once

#include "core/audio/snapshot.h"

#include <atomic>
#include <limits>
#include <optional>
#include <vector>

namespace ab {

/// Follows one run of an edit through the snapshots that it is set on. It tells which blocks the result rests on, so
/// that a revision knows whether to run the edit again, and can keep that run to the places that need it.
class Watch {
public:
    Watch() = default;
    /// The result then has to be right only in these ranges, which are in order.
    explicit Watch(std::vector<FrameRange> wanted) : wanted_(std::move(wanted)) {}

    void noteRead(int64_t block) {
        for (int64_t seen = first_; block < seen && !first_.compare_exchange_weak(seen, block);) {
        }
        for (int64_t seen = last_; block > seen && !last_.compare_exchange_weak(seen, block);) {
        }
    }
    /// From the first to the last.
    Range<int64_t> blocksRead() const { return last_ < 0 ? Range<int64_t>{} : Range<int64_t>{first_, last_ + 1}; }

    /// Whether any of a piece is wanted, so that it has to be worked out.
    bool needs(FrameRange piece) const {
        return !wanted_ ||
               std::ranges::any_of(*wanted_, [piece](FrameRange range) { return !range.within(piece).empty(); });
    }
    /// From the first to the last wanted frame of `range`.
    FrameRange wantedOf(FrameRange range) const {
        return !wanted_           ? range
               : wanted_->empty() ? FrameRange{}
                                  : range.within({wanted_->front().begin, wanted_->back().end});
    }
    /// For an edit of two stages, whose second reads this far around in the result of the first.
    void wantAround(Frames margin) {
        if (wanted_) {
            std::ranges::for_each(*wanted_, [margin](FrameRange& range) { range = range.widened(margin); });
        }
    }

private:
    std::atomic<int64_t> first_ = std::numeric_limits<int64_t>::max();
    std::atomic<int64_t> last_ = -1;
    std::optional<std::vector<FrameRange>> wanted_;
};

/// False if a revision keeps the old result in all of `piece`. `rewrite` asks this itself; an edit asks before other
/// work that is worth saving.
inline bool isNeeded(const Snapshot& audio, FrameRange piece) {
    return audio.watch() == nullptr || audio.watch()->needs(piece);
}

} // namespace ab
