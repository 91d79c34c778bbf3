#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"
#include "core/features/checkup/finding.h"

#include <map>
#include <mutex>

namespace ab {

/// Looks for faults, a piece of one channel at a time. It remembers what it found in each piece, so that looking again
/// after an edit or an undo costs only what has changed. One call at a time.
class Checkup {
public:
    /// By kind, and within a kind by time.
    std::vector<Finding> findingsIn(const Snapshot& audio, const std::vector<int>& channels, FrameRange range,
                                    Progress& progress, const FaultKinds& kinds = allFaultKinds());

private:
    struct Piece;

    /// Adds to `piece` what it holds of `kinds`.
    static void examine(const Snapshot& audio, int channel, FrameRange range, FrameRange seen, const FaultKinds& kinds,
                        Piece& piece, Progress& progress);

    std::mutex guard_;
    std::map<uint64_t, std::shared_ptr<Piece>> pieces_;
    int64_t calls_ = 0;
};

} // namespace ab
