#include "core/audio/memory_block.h"

#include "core/audio/block_encoding.h"

namespace ab {
namespace {

class MemoryBlock final : public Block {
public:
    MemoryBlock(std::vector<float> samples, const Summary& summary) : Block(summary), samples_(std::move(samples)) {}

    void read(Frames offset, std::span<float> samples) const override {
        std::copy_n(&samples_[offset], samples.size(), samples.begin());
    }
    void read(Frames offset, std::span<double> samples) const override {
        vectorisedFor(samples.size(), [samples, from = &samples_[offset]](size_t i) { samples[i] = from[i]; });
    }

private:
    std::vector<float> samples_;
};

} // namespace

BlockPtr blockInMemory(std::span<const float> samples) {
    std::vector<float> padded(kBlockFrames);
    std::ranges::copy(samples, padded.begin());
    const Block::Summary summary = summarise(BlockEncoding::Float32, std::as_bytes(std::span(padded)));
    return std::make_shared<MemoryBlock>(std::move(padded), summary);
}

Snapshot heldInMemory(const Snapshot& audio, int channel, FrameRange range) {
    if (audio.shape().precision != Precision::Single) {
        return audio;
    }
    std::vector<PlacedBlock> held;
    const Range<int64_t> indices = audio.blocksIn(range);
    for (int64_t index = indices.begin; index < indices.end; ++index) {
        if (const BlockPtr& block = audio.block(channel, index)) {
            std::vector<float> samples(kBlockFrames);
            block->read(0, std::span(samples));
            held.push_back({channel, index, std::make_shared<MemoryBlock>(std::move(samples), block->summary())});
        }
    }
    return audio.with(held);
}

} // namespace ab
