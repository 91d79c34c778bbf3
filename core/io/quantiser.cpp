#include "core/io/quantiser.h"

#include "core/base/hash.h"
#include "core/base/vectorised.h"

#include <bit>

namespace ab::io {
namespace {

/// Samples converted at a time: few enough to stay in the processor's cache, enough to keep system calls rare.
constexpr size_t kQuantiserStride = 8192;

/// Adding 1.5 * 2^52 leaves the nearest integer in the low bits. Unlike `lrint`, it vectorises on every processor.
int32_t nearestInteger(double value) {
    return static_cast<int32_t>(std::bit_cast<uint64_t>(value + 0x1.8p52));
}

} // namespace

int64_t countNonFinite(const Snapshot& audio, FrameRange range) {
    int64_t count = 0;
    const Range<int64_t> indices = audio.blocksIn(range);
    for (int channel = 0; channel < audio.channels(); ++channel) {
        for (int64_t index = indices.begin; index < indices.end; ++index) {
            if (const BlockPtr& block = audio.block(channel, index); block && !block->summary().finite) {
                const FrameRange piece = range.within({index * kBlockFrames, (index + 1) * kBlockFrames});
                std::vector<double> samples(piece.size());
                audio.readExact(channel, piece.begin, samples);
                count += std::ranges::count_if(samples, [](double x) { return !std::isfinite(static_cast<float>(x)); });
            }
        }
    }
    return count;
}

template <typename Real>
void Quantiser::readClamped(int channel, Frames start, std::span<Real> samples) {
    audio_.read(channel, start, samples);
    if (audio_.peakBound(channel, {start, start + std::ssize(samples)}) >= 1) {
        clamped_ += std::ranges::count_if(samples, [](Real sample) { return std::abs(sample) > 1; });
        std::ranges::for_each(samples, [](Real& sample) { sample = std::clamp<Real>(sample, -1, 1); });
    }
}

void Quantiser::readFloats(int channel, Frames start, std::span<float> samples) {
    readClamped(channel, start, samples);
}

void Quantiser::readIntegers(int channel, Frames start, int bits, std::span<int32_t> integers) {
    const double scale = std::ldexp(1.0, bits - 1);
    std::array<double, kQuantiserStride> buffer;
    while (!integers.empty()) {
        const auto samples = std::span(buffer).first(std::min(buffer.size(), integers.size()));
        readClamped(channel, start, samples);
        if (dither_) {
            for (Frames i = 0; i < std::ssize(samples); ++i) {
                const double noise = (noiseAt(2 * channel, start + i) + noiseAt(2 * channel + 1, start + i)) / 2;
                samples[i] = samples[i] == 0 ? 0 : std::max(samples[i] + noise / scale, -1.0);
            }
        }
        const double largest = scale - 1;
        if (dither_ || audio_.peakBound(channel, {start, start + std::ssize(samples)}) * scale >= largest) {
            std::ranges::for_each(samples, [&](double& sample) { sample = std::min(sample, largest / scale); });
        }
        vectorisedFor(samples.size(), [=](size_t i) { integers[i] = nearestInteger(samples[i] * scale); });
        start += std::ssize(samples);
        integers = integers.subspan(samples.size());
    }
}

} // namespace ab::io
