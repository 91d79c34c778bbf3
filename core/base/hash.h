#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace ab {

/// XXH3, 64 bits. Projects store it, so it must never change.
uint64_t checksum(std::span<const std::byte> bytes);

/// Folds `value` into `seed` with SplitMix64's finaliser. It makes cache keys, and noise that depends on position
/// alone.
constexpr uint64_t mix(uint64_t seed, uint64_t value) {
    uint64_t bits = seed * 0x2545f4914f6cdd1dU + (value + 1) * 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31U);
}

/// Sample `index` of the white noise numbered `seed`, uniform in [-1, 1).
constexpr double noiseAt(uint64_t seed, int64_t index) {
    return static_cast<double>(mix(seed, static_cast<uint64_t>(index)) >> 11U) * 0x1p-52 - 1;
}

} // namespace ab
