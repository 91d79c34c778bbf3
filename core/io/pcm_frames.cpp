#include "core/io/pcm_frames.h"

#include "core/audio/block_encoding.h"

namespace ab::io {
namespace {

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
void scatterChannel(const std::vector<Value>& values, int width, size_t channel, size_t channels,
                    std::span<std::byte> frames) {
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

} // namespace

FrameBuffer::FrameBuffer(size_t size, int64_t position) {
    // Some processors copy at a quarter of their speed to just past the source's place in a page, so the buffer takes
    // the same place in a cache line as the file's bytes have.
    constexpr size_t kCacheLine = 64;
    memory_ = std::make_unique_for_overwrite<std::byte[]>(size + kCacheLine); // NOLINT(*-avoid-c-arrays)
    bytes_ = {memory_.get() + (position - reinterpret_cast<uintptr_t>(memory_.get())) % kCacheLine, size};
}

void flipForLayout(std::span<std::byte> frames, const PcmLayout& layout) {
    if (layout.unsignedBytes && layout.encoding == "pcm8") {
        std::ranges::for_each(frames, [](std::byte& sample) { sample ^= std::byte{0x80}; });
    } else if (layout.order.big) {
        withWidth(encodingNamed(layout.encoding).bytes, [&](auto width) {
            for (auto sample = frames.begin(); sample != frames.end(); sample += width()) {
                std::reverse(sample, sample + width());
            }
        });
    }
}

BlockPtr blockOfChannel(ByteView frames, int channel, const PcmLayout& layout, const BlockMaker& make) {
    return withChannel(frames, channel, layout, [&make](const auto& values) {
        return withSmallestEncoding(std::span(values), std::cref(make));
    });
}

template <typename Real>
void readChannel(ByteView frames, int channel, const PcmLayout& layout, std::span<Real> samples) {
    if (layout.channels == 2 && layout.encoding == "pcm16") { // the commonest case, in one pass
        vectorisedFor(samples.size(), [samples, from = frames.data(), shift = channel == 0 ? 16 : 0](size_t i) {
            uint32_t both = 0;
            std::memcpy(&both, from + i * sizeof both, sizeof both);
            samples[i] = static_cast<Real>(static_cast<int32_t>(both << shift) >> 16) * (1 / kInt16Scale);
        });
        return;
    }
    withChannel(frames, channel, layout, [samples](const auto& values) {
        vectorisedFor(samples.size(),
                      [samples, from = values.data()](size_t i) { samples[i] = convertSample<Real>(from[i]); });
    });
}

template void readChannel(ByteView, int, const PcmLayout&, std::span<float>);
template void readChannel(ByteView, int, const PcmLayout&, std::span<double>);

void packFrames(Quantiser& source, FrameRange range, const PcmLayout& layout, std::span<std::byte> frames) {
    const Encoding& encoding = encodingNamed(layout.encoding);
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
}

} // namespace ab::io
