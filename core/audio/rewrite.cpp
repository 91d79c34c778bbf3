#include "core/audio/rewrite.h"

#include "core/audio/watch.h"
#include "core/base/parallel.h"
#include "core/base/vectorised.h"

#include <mutex>

namespace ab {
namespace {

/// Copies into `block` those of `after` that differ from what `Snapshot::read` gave. Tells whether any did.
bool mergeChanges(std::span<double> block, std::span<const double> after, Precision precision) {
    return vectorised([block, after, single = precision == Precision::Single] {
        int64_t changed = 0;
        for (size_t i = 0; i < block.size(); ++i) {
            const double before =
                std::abs(static_cast<float>(block[i])) <= std::numeric_limits<float>::max() ? block[i] : 0;
            // Adding 0 makes a negative zero positive, so that it is stored as silence.
            const double rounded = (single ? static_cast<float>(after[i]) : after[i]) + 0.0;
            changed |= rounded != before ? 1 : 0;
            block[i] = rounded != before ? rounded : block[i];
        }
        return changed != 0;
    });
}

/// The blocks of one channel that differ once `piece` of it holds `samples`.
std::vector<PlacedBlock> storeChanges(const Snapshot& audio, int channel, FrameRange piece,
                                      std::span<const double> samples, BlockStore& store) {
    std::vector<PlacedBlock> stored;
    std::vector<double> block(kBlockFrames);
    for (int64_t index = piece.begin / kBlockFrames; index * kBlockFrames < piece.end; ++index) {
        const Frames start = index * kBlockFrames;
        const FrameRange part = piece.within({start, start + kBlockFrames});
        audio.readExact(channel, start, block);
        if (mergeChanges(std::span(block).subspan(part.begin - start, part.size()),
                         samples.subspan(part.begin - piece.begin), audio.shape().precision)) {
            stored.push_back({channel, index, store.add(std::span<const double>(block))});
        }
    }
    return stored;
}

using GroupRewrite =
    std::function<void(const std::vector<int>& group, FrameRange range, std::vector<std::vector<double>>& samples)>;

Snapshot rewriteGroups(const Snapshot& audio, const std::vector<std::vector<int>>& groups, FrameRange range,
                       Frames pieceFrames, const GroupRewrite& change, BlockStore& store, Progress& progress) {
    range = range.within(audio.whole());
    const Range<int64_t> blocks = audio.blocksIn(range);
    const int64_t pieceBlocks = std::max<int64_t>(1, ceilDiv(pieceFrames, kBlockFrames));
    std::mutex guard;
    std::vector<PlacedBlock> replacements;
    parallelFor(ceilDiv(blocks.size(), pieceBlocks) * std::ssize(groups), progress, [&](int64_t task) {
        const std::vector<int>& group = groups[task % groups.size()];
        const int64_t first = blocks.begin + task / std::ssize(groups) * pieceBlocks;
        const FrameRange piece = range.within({first * kBlockFrames, (first + pieceBlocks) * kBlockFrames});
        if (!isNeeded(audio, piece)) {
            return;
        }
        std::vector<std::vector<double>> samples(group.size());
        for (size_t i = 0; i < group.size(); ++i) {
            samples[i].resize(piece.size());
            audio.read(group[i], piece.begin, std::span(samples[i]));
        }
        change(group, piece, samples);
        for (size_t i = 0; i < group.size(); ++i) {
            const std::vector<PlacedBlock> stored = storeChanges(audio, group[i], piece, samples[i], store);
            const std::scoped_lock lock(guard);
            replacements.insert(replacements.end(), stored.begin(), stored.end());
        }
    });
    return audio.with(replacements);
}

} // namespace

Snapshot rewrite(const Snapshot& audio, const std::vector<int>& channels, FrameRange range, Frames pieceFrames,
                 const SampleRewrite& change, BlockStore& store, Progress& progress) {
    std::vector<std::vector<int>> singles(channels.size());
    std::ranges::transform(channels, singles.begin(), [](int channel) { return std::vector{channel}; });
    return rewriteGroups(
        audio, singles, range, pieceFrames,
        [&](const std::vector<int>& group, FrameRange piece, auto& samples) {
            change(group.front(), piece, samples.front());
        },
        store, progress);
}

Snapshot rewriteTogether(const Snapshot& audio, const std::vector<int>& channels, FrameRange range, Frames pieceFrames,
                         const JointRewrite& change, BlockStore& store, Progress& progress) {
    return rewriteGroups(
        audio, {channels}, range, pieceFrames,
        [&](const std::vector<int>&, FrameRange piece, auto& samples) { change(piece, samples); }, store, progress);
}

} // namespace ab
