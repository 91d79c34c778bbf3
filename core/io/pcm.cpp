#include "core/io/pcm.h"

#include "core/base/hash.h"
#include "core/base/parallel.h"
#include "core/base/system.h"
#include "core/base/vectorised.h"

#include <bit>
#include <cstring>

namespace ab::io {
namespace {

/// Bytes in one write. Larger pieces save system calls; smaller ones stay in the processor's cache.
constexpr int64_t kWriteBytes = 256 << 10;
/// The disk is set to work after this many pieces, so that the final flush has little left to wait for.
constexpr int64_t kPiecesPerWriteBack = 32;

/// Calls `use` with a sample's width in bytes as a constant, so that the loops over samples are specialised.
template <typename Use>
void withWidth(int bytes, Use use) {
    switch (bytes) {
    case 1:
        return use(std::integral_constant<size_t, 1>());
    case 2:
        return use(std::integral_constant<size_t, 2>());
    case 3:
        return use(std::integral_constant<size_t, 3>());
    case 4:
        return use(std::integral_constant<size_t, 4>());
    default:
        return use(std::integral_constant<size_t, 8>());
    }
}

/// Turns little-endian, signed samples into those of the layout, or back.
void flipForLayout(Bytes& bytes, const PcmLayout& layout) {
    if (layout.unsignedBytes && layout.encoding == "pcm8") {
        std::ranges::for_each(bytes, [](std::byte& sample) { sample ^= std::byte{0x80}; });
    } else if (layout.order.big) {
        withWidth(encodingNamed(layout.encoding).bytes, [&](auto width) {
            for (auto sample = bytes.begin(); sample != bytes.end(); sample += width()) {
                std::reverse(sample, sample + width());
            }
        });
    }
}

/// One channel of interleaved frames, each sample in the top `Width` bytes of a `Value`.
template <typename Value, size_t Width = sizeof(Value)>
std::vector<Value> gatherChannel(ByteView frames, size_t channel, size_t channels) {
    std::vector<Value> values(frames.size() / Width / channels);
    const auto copy = [&](auto stride) {
        const std::byte* from = frames.data() + channel * Width;
        auto* to = reinterpret_cast<std::byte*>(values.data()) + sizeof(Value) - Width;
        vectorisedFor(values.size(),
                      [=](size_t i) { std::memcpy(to + i * sizeof(Value), from + i * stride * Width, Width); });
    };
    // A constant stride lets the commonest case vectorise.
    channels == 2 ? copy(std::integral_constant<size_t, 2>()) : copy(channels);
    return values;
}

/// Puts the low `width` bytes of each value in its place among interleaved frames.
template <typename Value>
void scatterChannel(const std::vector<Value>& values, int width, size_t channel, size_t channels, Bytes& frames) {
    withWidth(width, [&](auto size) {
        if constexpr (size() <= sizeof(Value)) {
            std::byte* to = frames.data() + channel * size();
            const size_t stride = channels * size();
            const Value* from = values.data();
#pragma GCC unroll 4
            for (size_t i = 0, count = values.size(); i < count; ++i) {
                std::memcpy(to + i * stride, from + i, size());
            }
        }
    });
}

/// ITU-T G.711. The second zero of µ-law becomes -0, so that it too is written back as it was.
float expandG711(uint8_t code, SampleKind law) {
    const unsigned bits = code ^ (law == SampleKind::ALaw ? 0xd5U : 0xffU);
    const unsigned segment = (bits >> 4U) & 7U;
    const unsigned step = bits & 15U;
    const unsigned magnitude = law == SampleKind::MuLaw ? ((step * 8 + 132) << segment) - 132
                               : segment == 0           ? step * 16 + 8
                                                        : (step * 16 + 264) << (segment - 1);
    return static_cast<float>(magnitude) * (bits >= 128 ? -0x1p-15F : 0x1p-15F);
}

uint8_t compressG711(float sample, SampleKind law) {
    const bool muLaw = law == SampleKind::MuLaw;
    const unsigned magnitude = std::min(static_cast<unsigned>(std::abs(sample) * 32768) + (muLaw ? 132 : 0), 32767U);
    const unsigned segment = std::bit_width(magnitude >> 8U);
    const unsigned step = (magnitude >> (muLaw || segment > 0 ? segment + 3 : 4)) & 15U;
    return ((std::signbit(sample) ? 128U : 0U) | segment << 4U | step) ^ (muLaw ? 0xffU : 0xd5U);
}

template <typename To, typename From, typename Convert>
std::vector<To> converted(const std::vector<From>& values, Convert convert) {
    std::vector<To> result(values.size());
    std::ranges::transform(values, result.begin(), convert);
    return result;
}

/// Calls `use` with one channel as floats, doubles or 16-bit integers, whichever holds it exactly.
template <typename Use>
auto withChannel(ByteView frames, int channel, const PcmLayout& layout, Use use) {
    const Encoding& encoding = encodingNamed(layout.encoding);
    const int channels = layout.channels;
    if (encoding.kind == SampleKind::Float) {
        return encoding.bytes == 4 ? use(gatherChannel<float>(frames, channel, channels))
                                   : use(gatherChannel<double>(frames, channel, channels));
    }
    if (encoding.kind != SampleKind::Integer) {
        return use(converted<float>(gatherChannel<uint8_t>(frames, channel, channels),
                                    [&](uint8_t code) { return expandG711(code, encoding.kind); }));
    }
    if (encoding.bytes == 4) {
        return use(converted<double>(gatherChannel<int32_t>(frames, channel, channels),
                                     [](int32_t value) { return value * 0x1p-31; }));
    }
    if (encoding.bytes == 3) {
        return use(converted<float>(gatherChannel<int32_t, 3>(frames, channel, channels),
                                    [](int32_t value) { return static_cast<float>(value) * 0x1p-31F; }));
    }
    return use(encoding.bytes == 2 ? gatherChannel<int16_t>(frames, channel, channels)
                                   : gatherChannel<int16_t, 1>(frames, channel, channels));
}

BlockPtr storeChannel(ByteView frames, int channel, const PcmLayout& layout, BlockStore& store) {
    return withChannel(frames, channel, layout, [&store]<typename Value>(std::vector<Value> values) -> BlockPtr {
        if constexpr (std::same_as<Value, int16_t>) {
            values.resize(kBlockFrames);
            const ByteView bytes = std::as_bytes(std::span(values));
            return allZero(bytes) ? nullptr : store.addEncoded(BlockEncoding::Int16, bytes);
        } else {
            return store.add(values);
        }
    });
}

AudioShape shapeOf(ByteRange range, const PcmLayout& layout) {
    const AudioShape shape{layout.rate, layout.channels, range.size() / std::max<int64_t>(layout.frameBytes(), 1)};
    checkLimits(shape);
    return shape;
}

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
        Bytes frames(samples.size() * layout.frameBytes());
        source_->file->readSome(position_ + offset * layout.frameBytes(), frames);
        flipForLayout(frames, layout);
        withChannel(frames, channel_, layout, [samples]<typename Value>(const std::vector<Value>& values) {
            vectorisedFor(samples.size(), [samples, from = values.data()](size_t i) {
                samples[i] = static_cast<Real>(from[i]) * (std::same_as<Value, int16_t> ? 0x1p-15F : 1);
            });
        });
    }

    std::shared_ptr<const Source> source_;
    int64_t position_;
    int channel_;
};

Bytes packFrames(Quantiser& source, FrameRange range, const PcmLayout& layout) {
    const Encoding& encoding = encodingNamed(layout.encoding);
    Bytes frames(range.size() * layout.frameBytes());
    for (int channel = 0; channel < layout.channels; ++channel) {
        const auto scatter = [&](const auto& values) {
            scatterChannel(values, encoding.bytes, channel, layout.channels, frames);
        };
        if (encoding.kind == SampleKind::Integer) {
            std::vector<int32_t> integers(range.size());
            source.readIntegers(channel, range.begin, encoding.bits, integers);
            scatter(integers);
        } else if (encoding.kind == SampleKind::Float) {
            std::vector<double> samples(range.size());
            source.audio().readExact(channel, range.begin, samples);
            encoding.bytes == 8 ? scatter(samples)
                                : scatter(converted<float>(samples, [](double x) { return static_cast<float>(x); }));
        } else {
            std::vector<float> samples(range.size());
            source.readFloats(channel, range.begin, samples);
            scatter(converted<uint8_t>(samples, [&](float sample) { return compressG711(sample, encoding.kind); }));
        }
    }
    flipForLayout(frames, layout);
    return frames;
}

} // namespace

Snapshot readPcm(const File& file, ByteRange range, const PcmLayout& layout, BlockStore& store, Progress& progress) {
    const int64_t frameBytes = layout.frameBytes();
    const AudioShape shape = shapeOf(range, layout);
    const Snapshot silence(shape);
    std::vector<PlacedBlock> blocks(silence.blockCount() * shape.channels);
    parallelFor(silence.blockCount(), progress, [&](int64_t index) {
        const Frames start = index * kBlockFrames;
        Bytes frames(std::min(kBlockFrames, shape.frames - start) * frameBytes);
        file.read(range.begin + start * frameBytes, frames);
        flipForLayout(frames, layout);
        for (int channel = 0; channel < shape.channels; ++channel) {
            blocks[index * shape.channels + channel] = {channel, index, storeChannel(frames, channel, layout, store)};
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
    const Frames pieceFrames =
        std::min<Frames>(std::bit_floor<uint64_t>(kWriteBytes / layout.frameBytes()), kBlockFrames);
    parallelFor(ceilDiv(range.size(), pieceFrames), progress, [&](int64_t index) {
        const Frames start = range.begin + index * pieceFrames;
        const int64_t place = position + index * pieceFrames * layout.frameBytes();
        file.write(place, packFrames(samples, range.within({start, start + pieceFrames}), layout));
        if ((index + 1) % kPiecesPerWriteBack == 0) {
            startWriteBack(file, place);
        }
    });
}

} // namespace ab::io
