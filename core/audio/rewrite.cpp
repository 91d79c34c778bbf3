#include "core/audio/rewrite.h"

#include "core/base/parallel.h"

#include <mutex>

namespace ab {
namespace {

/// Copies into `block` those of `after` that differ from what `Snapshot::read` gave. Tells whether any did.
bool mergeChanges(std::span<double> block, std::span<const double> after, Precision precision) {
    bool changed = false;
    for (size_t i = 0; i < block.size(); ++i) {
        const double before = std::isfinite(static_cast<float>(block[i])) ? block[i] : 0;
        const double rounded = precision == Precision::Single ? static_cast<float>(after[i]) : after[i];
        if (rounded != before) {
            block[i] = rounded == 0 ? 0 : rounded; // never negative zero, which would not be stored as silence
            changed = true;
        }
    }
    return changed;
}

} // namespace

Snapshot rewrite(const Snapshot& audio, const std::vector<int>& channels, FrameRange range, Frames pieceFrames,
                 const SampleRewrite& change, BlockStore& store, Progress& progress) {
    range = range.within(audio.whole());
    const Range<int64_t> blocks = audio.blocksIn(range);
    const int64_t pieceBlocks = std::max<int64_t>(1, ceilDiv(pieceFrames, kBlockFrames));
    std::mutex guard;
    std::vector<PlacedBlock> replacements;

    parallelFor(ceilDiv(blocks.size(), pieceBlocks) * std::ssize(channels), progress, [&](int64_t task) {
        const int channel = channels[task % channels.size()];
        const int64_t first = blocks.begin + task / std::ssize(channels) * pieceBlocks;
        const FrameRange piece = range.within({first * kBlockFrames, (first + pieceBlocks) * kBlockFrames});
        std::vector<double> samples(piece.size());
        audio.read(channel, piece.begin, std::span(samples));
        change(channel, piece, samples);

        std::vector<double> block(kBlockFrames);
        for (int64_t index = first; index * kBlockFrames < piece.end; ++index) {
            const Frames start = index * kBlockFrames;
            const FrameRange part = piece.within({start, start + kBlockFrames});
            audio.readExact(channel, start, block);
            if (mergeChanges(std::span(block).subspan(part.begin - start, part.size()),
                             std::span(samples).subspan(part.begin - piece.begin), audio.shape().precision)) {
                BlockPtr stored = store.add(std::span<const double>(block));
                const std::scoped_lock lock(guard);
                replacements.push_back({channel, index, std::move(stored)});
            }
        }
    });
    return audio.with(replacements);
}

} // namespace ab
