#pragma once

#include "core/audio/block_store.h"
#include "core/base/hash.h"
#include "core/base/vectorised.h"

#include <algorithm>
#include <bit>
#include <cstring>

/// How samples become the bytes of a block.
namespace ab {

static_assert(std::endian::native == std::endian::little, "blocks are stored little-endian");

constexpr float kInt16Scale = 32768;

/// Calls `use` with a zero of the encoding's sample type.
template <typename Use>
auto withSampleType(BlockEncoding encoding, Use use) {
    if (encoding == BlockEncoding::Int16) {
        return use(int16_t{});
    }
    return encoding == BlockEncoding::Float32 ? use(float{}) : use(double{});
}

/// Converts between sample types. Signalling NaNs aside, float to double and back keeps every bit.
template <typename To, typename From>
To convertSample(From sample) {
    if constexpr (std::same_as<From, int16_t>) {
        return static_cast<To>(sample) * (1 / kInt16Scale);
    } else if constexpr (std::same_as<To, int16_t>) {
        // Adding 1.5 * 2^23 leaves the nearest integer in the low bits, with no undefined case and no branch.
        return static_cast<int16_t>(std::bit_cast<uint32_t>(static_cast<float>(sample) * kInt16Scale + 0x1.8p23F));
    } else {
        return static_cast<To>(sample);
    }
}

/// Fills `stored` from `samples` and tells whether every bit survived.
template <typename Stored, typename Real>
bool narrow(std::span<const Real> samples, std::vector<Stored>& stored) {
    using Bits = std::conditional_t<sizeof(Real) == 4, uint32_t, uint64_t>;
    stored.resize(kBlockFrames);
    return vectorised([samples, to = stored.data()] {
        Bits lost = 0;
        for (size_t i = 0; i < samples.size(); ++i) {
            to[i] = convertSample<Stored>(samples[i]);
            lost |= std::bit_cast<Bits>(convertSample<Real>(to[i])) ^ std::bit_cast<Bits>(samples[i]);
        }
        return lost == 0;
    });
}

inline Block::Summary summarise(BlockEncoding encoding, std::span<const std::byte> bytes) {
    return withSampleType(encoding, [bytes, key = checksum(bytes)]<typename Stored>(Stored) {
        return vectorised([=] {
            if constexpr (std::same_as<Stored, int16_t>) {
                uint16_t greatest = 0;
                for (Frames i = 0; i < kBlockFrames; ++i) {
                    int16_t sample = 0;
                    std::memcpy(&sample, bytes.data() + i * sizeof sample, sizeof sample);
                    greatest = std::max(greatest, static_cast<uint16_t>(sample < 0 ? -sample : sample));
                }
                return Block::Summary{key, static_cast<float>(greatest) / kInt16Scale};
            }
            // Magnitudes are compared as integers, which order as floats do and let the loop vectorise.
            constexpr int32_t kInfinity = 0x7f800000;
            int32_t peak = 0;
            int32_t faults = 0;
            for (Frames i = 0; i < kBlockFrames; ++i) {
                Stored sample{};
                std::memcpy(&sample, bytes.data() + i * sizeof(Stored), sizeof(Stored));
                const int32_t magnitude = std::bit_cast<int32_t>(convertSample<float>(sample)) & 0x7fffffff;
                const int32_t fault = magnitude >= kInfinity ? -1 : 0;
                peak = std::max(peak, magnitude & ~fault);
                faults |= fault;
            }
            return Block::Summary{key, std::bit_cast<float>(peak), faults == 0};
        });
    });
}

/// What `use(encoding, bytes)` gives for up to `kBlockFrames` samples in the smallest encoding that keeps every bit.
/// It is null for digital silence. 16-bit integers stand for fractions of full scale.
template <typename Sample, typename Use>
BlockPtr withSmallestEncoding(std::span<const Sample> samples, Use use) {
    const auto useIntegers = [&](std::span<const int16_t> stored) -> BlockPtr {
        const bool silent = std::ranges::all_of(stored, [](int16_t sample) { return sample == 0; });
        return silent ? nullptr : use(BlockEncoding::Int16, std::as_bytes(stored));
    };
    if constexpr (std::same_as<Sample, int16_t>) {
        if (std::ssize(samples) == kBlockFrames) {
            return useIntegers(samples);
        }
        std::vector<int16_t> padded(kBlockFrames);
        std::ranges::copy(samples, padded.begin());
        return useIntegers(padded);
    } else {
        if (std::vector<int16_t> stored; narrow(samples, stored)) {
            return useIntegers(stored);
        }
        if (std::vector<float> stored; narrow(samples, stored)) {
            return use(BlockEncoding::Float32, std::as_bytes(std::span(stored)));
        }
        std::vector<double> stored;
        narrow(samples, stored);
        return use(BlockEncoding::Float64, std::as_bytes(std::span(stored)));
    }
}

} // namespace ab
