#pragma once

#include "core/audio/block_store.h"
#include "core/audio/snapshot.h"

namespace ab {

/// Turns a stream of interleaved frames of unknown length into a snapshot, holding one block a channel in memory.
/// `Real` is float or double, and sets the snapshot's precision.
template <typename Real>
class SnapshotBuilder {
public:
    /// This and `append` throw as `checkLimits` does.
    SnapshotBuilder(int rate, int channels, BlockStore& store);

    void append(std::span<const Real> interleaved);
    Frames frames() const { return shape_.frames; }
    Snapshot finish();

private:
    void storePending(Frames count);

    AudioShape shape_;
    BlockStore& store_;
    std::vector<Real> pending_; ///< one block for each channel in turn
    std::vector<PlacedBlock> blocks_;
};

} // namespace ab
