#pragma once

#include "core/audio/units.h"

#include <atomic>
#include <limits>
#include <mutex>
#include <optional>
#include <vector>

namespace ab {

/// Follows one run of an edit through the snapshots that it is set on. It tells which blocks the result rests on, so
/// that a revision knows whether to run the edit again, and can keep that run to the places that need it.
class Watch {
public:
    Watch() = default;
    /// `rewrite` then leaves out the pieces that touch none of these.
    explicit Watch(std::vector<FrameRange> wanted) : wanted_(std::move(wanted)) {}

    void noteRead(int64_t block) {
        for (int64_t seen = first_; block < seen && !first_.compare_exchange_weak(seen, block);) {
        }
        for (int64_t seen = last_; block > seen && !last_.compare_exchange_weak(seen, block);) {
        }
    }
    /// From the first to the last.
    Range<int64_t> blocksRead() const { return last_ < 0 ? Range<int64_t>{} : Range<int64_t>{first_, last_ + 1}; }

    /// Whether a piece is to be worked out. If so, it joins `piecesTaken`.
    bool takes(FrameRange piece) {
        if (!wanted_) {
            return true;
        }
        if (std::ranges::all_of(*wanted_, [piece](FrameRange range) { return range.within(piece).empty(); })) {
            return false;
        }
        const std::scoped_lock lock(guard_);
        taken_.push_back(piece);
        return true;
    }
    const std::vector<FrameRange>& piecesTaken() const { return taken_; }

private:
    std::atomic<int64_t> first_ = std::numeric_limits<int64_t>::max();
    std::atomic<int64_t> last_ = -1;
    std::optional<std::vector<FrameRange>> wanted_;
    std::mutex guard_;
    std::vector<FrameRange> taken_;
};

} // namespace ab
