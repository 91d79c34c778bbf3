#include "core/io/pcm.h"

#include "core/base/hash.h"
#include "core/base/parallel.h"
#include "core/base/system.h"
#include "core/io/borrowed_pcm.h"
#include "core/io/pcm_frames.h"

namespace ab::io {
namespace {

/// Bytes in one write. Larger pieces save system calls; smaller ones stay in the processor's cache.
constexpr int64_t kWriteBytes = 1 << 20;
/// The disk is set to work after this many pieces, so that the final flush has little left to wait for.
constexpr int64_t kPiecesPerWriteBack = 4;

/// A block that is still in its sound file. Its key only tells it from the others.
class BlockInFile final : public Block {
public:
    struct Source {
        std::shared_ptr<const File> file;
        PcmLayout layout;
        bool finite;
    };

    BlockInFile(std::shared_ptr<const Source> source, int64_t position, int channel)
        : Block({.key = mix(position, channel), .peak = 1, .finite = source->finite}), source_(std::move(source)),
          position_(position), channel_(channel) {}

    void read(Frames offset, std::span<float> samples) const override { decode(offset, samples); }
    void read(Frames offset, std::span<double> samples) const override { decode(offset, samples); }

private:
    template <typename Real>
    void decode(Frames offset, std::span<Real> samples) const {
        const PcmLayout& layout = source_->layout;
        const int64_t position = position_ + offset * layout.frameBytes();
        const FrameBuffer buffer(samples.size() * layout.frameBytes(), position);
        const std::span frames = buffer.bytes();
        std::ranges::fill(frames.subspan(source_->file->readSome(position, frames)), std::byte{});
        flipForLayout(frames, layout);
        readChannel(frames, channel_, layout, samples);
    }

    std::shared_ptr<const Source> source_;
    int64_t position_;
    int channel_;
};

} // namespace

AudioShape shapeOf(ByteRange range, const PcmLayout& layout) {
    const AudioShape shape{layout.rate, layout.channels, range.size() / std::max<int64_t>(layout.frameBytes(), 1)};
    checkLimits(shape);
    return shape;
}

Snapshot readPcm(const File& file, ByteRange range, const PcmLayout& layout, BlockStore& store, Progress& progress) {
    const int64_t frameBytes = layout.frameBytes();
    const AudioShape shape = shapeOf(range, layout);
    const Snapshot silence(shape);
    std::vector<PlacedBlock> blocks(silence.blockCount() * shape.channels);
    const BlockMaker add = std::bind_front(&BlockStore::addEncoded, &store);
    parallelFor(silence.blockCount(), progress, [&](int64_t index) {
        const Frames start = index * kBlockFrames;
        const int64_t position = range.begin + start * frameBytes;
        const FrameBuffer buffer(std::min(kBlockFrames, shape.frames - start) * frameBytes, position);
        const std::span frames = buffer.bytes();
        file.read(position, frames);
        flipForLayout(frames, layout);
        for (int channel = 0; channel < shape.channels; ++channel) {
            blocks[index * shape.channels + channel] = {channel, index, blockOfChannel(frames, channel, layout, add)};
        }
    });
    return silence.with(blocks);
}

Snapshot pcmInPlace(const std::shared_ptr<const File>& file, ByteRange range, const PcmLayout& layout) {
    const Snapshot silence(shapeOf(range, layout));
    const auto source = std::make_shared<const BlockInFile::Source>(
        BlockInFile::Source{file, layout, encodingNamed(layout.encoding).kind != SampleKind::Float});
    std::vector<PlacedBlock> blocks;
    for (int64_t index = 0, stride = kBlockFrames * layout.frameBytes(); index < silence.blockCount(); ++index) {
        for (int channel = 0; channel < layout.channels; ++channel) {
            blocks.push_back(
                {channel, index, std::make_shared<BlockInFile>(source, range.begin + index * stride, channel)});
        }
    }
    return silence.with(blocks);
}

void writePcm(File& file, int64_t position, const PcmLayout& layout, Quantiser& samples, Progress& progress) {
    const FrameRange range = samples.range();
    const int64_t frameBytes = layout.frameBytes();
    const Frames pieceFrames = kBlockFrames * std::max<int64_t>(1, kWriteBytes / (kBlockFrames * frameBytes));
    parallelFor(ceilDiv(range.size(), pieceFrames), progress, [&](int64_t index) {
        const FrameRange piece =
            range.within({range.begin + index * pieceFrames, range.begin + (index + 1) * pieceFrames});
        const int64_t place = position + index * pieceFrames * frameBytes;
        const FrameBuffer buffer(piece.size() * frameBytes, place);
        const std::span all = buffer.bytes();
        for (Frames start = piece.begin; start < piece.end; start += kBlockFrames) {
            const FrameRange part = piece.within({start, start + kBlockFrames});
            const std::span frames = all.subspan((start - piece.begin) * frameBytes, part.size() * frameBytes);
            if (samples.dithers() || !passThrough(samples.audio(), part, layout, frames)) {
                packFrames(samples, part, layout, frames);
            }
        }
        flipForLayout(all, layout);
        file.write(place, all);
        if ((index + 1) % kPiecesPerWriteBack == 0) {
            startWriteBack(file, place);
        }
    });
}

} // namespace ab::io
