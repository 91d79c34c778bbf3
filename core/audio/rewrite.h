#pragma once

#include "core/audio/block_store.h"
#include "core/audio/snapshot.h"
#include "core/base/progress.h"

#include <functional>

namespace ab {

/// Changes `samples`, which hold `range` of `channel`, in place. Called from several threads at once.
using SampleRewrite = std::function<void(int channel, FrameRange range, std::span<double> samples)>;

/// The one way that edits change samples. It hands `range` of the `channels` to `change` in pieces of about
/// `pieceFrames` that do not depend on the thread count, and stores the blocks that came back different.
/// A sample that keeps its value keeps its bits. If nothing changed, the result is `sameState` as `audio`.
Snapshot rewrite(const Snapshot& audio, const std::vector<int>& channels, FrameRange range, Frames pieceFrames,
                 const SampleRewrite& change, BlockStore& store, Progress& progress);

/// How far apart two samples of one such piece may lie.
inline Seconds spreadOfPieces(const Snapshot& audio, Frames pieceFrames) {
    return static_cast<Seconds>(ceilDiv(pieceFrames, kBlockFrames) * kBlockFrames) / audio.rate();
}

/// Like `rewrite`, for a change that must see all the `channels` at once; `samples` holds them in that order.
using JointRewrite = std::function<void(FrameRange range, std::vector<std::vector<double>>& samples)>;
Snapshot rewriteTogether(const Snapshot& audio, const std::vector<int>& channels, FrameRange range, Frames pieceFrames,
                         const JointRewrite& change, BlockStore& store, Progress& progress);

} // namespace ab
