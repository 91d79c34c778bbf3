#pragma once

#include "core/io/pcm.h"

#include <functional>

/// Between interleaved frames and the samples of a channel. Frames are little-endian and signed here.
namespace ab::io {

/// Room for frames on their way from or to `position` in a file. It is not cleared.
class FrameBuffer {
public:
    FrameBuffer(size_t size, int64_t position);

    std::span<std::byte> bytes() const { return bytes_; }

private:
    std::unique_ptr<std::byte[]> memory_; // NOLINT(*-avoid-c-arrays)
    std::span<std::byte> bytes_;
};

/// Turns such frames into those of the layout, or back.
void flipForLayout(std::span<std::byte> frames, const PcmLayout& layout);

using BlockMaker = std::function<BlockPtr(BlockEncoding, ByteView)>;

/// What `make` gives for one channel of up to a block of `frames`, encoded as a store would. Null for digital silence.
BlockPtr blockOfChannel(ByteView frames, int channel, const PcmLayout& layout, const BlockMaker& make);

/// `Real` is float or double, and there is a sample for each frame.
template <typename Real>
void readChannel(ByteView frames, int channel, const PcmLayout& layout, std::span<Real> samples);

/// Fills `frames` with `range` of the source.
void packFrames(Quantiser& source, FrameRange range, const PcmLayout& layout, std::span<std::byte> frames);

} // namespace ab::io
