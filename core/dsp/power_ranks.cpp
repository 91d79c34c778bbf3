#include "core/dsp/power_ranks.h"

#include "core/base/vectorised.h"

#include <array>
#include <bit>

namespace ab {
namespace {

/// Among so few, each is compared with every other.
constexpr size_t kFewPowers = 32;

int32_t orderOf(float power) {
    return std::bit_cast<int32_t>(power) & INT32_MAX;
}

int32_t greatestUpTo(std::span<const float> powers, int32_t limit) {
    int32_t greatest = 0;
    for (const float power : powers) {
        greatest = std::max(greatest, orderOf(power) & (orderOf(power) <= limit ? -1 : 0));
    }
    return greatest;
}

int32_t rankedByPairs(std::span<const float> powers, int32_t rank) {
    std::array<int32_t, kFewPowers> orders{};
    std::ranges::transform(powers, orders.begin(), orderOf);
    std::array<int32_t, kFewPowers> below{};
    for (const float power : powers) {
#pragma GCC unroll 4
        for (size_t i = 0; i < kFewPowers; ++i) {
            below[i] += orderOf(power) < orders[i] ? 1 : 0;
        }
    }
    int32_t greatest = 0;
#pragma GCC unroll 4
    for (size_t i = 0; i < kFewPowers; ++i) {
        greatest = std::max(greatest, orders[i] & (below[i] <= rank ? -1 : 0));
    }
    return greatest;
}

int32_t rankedByHalving(std::span<const float> powers, int32_t rank) {
    int32_t low = INT32_MAX;
    int32_t high = 0;
    for (const float power : powers) {
        low = std::min(low, orderOf(power));
        high = std::max(high, orderOf(power));
    }
    while (low < high) {
        const int32_t middle = low + (high - low) / 2;
        int32_t count = 0;
        for (const float power : powers) {
            count += orderOf(power) <= middle ? 1 : 0;
        }
        if (count == rank + 1) {
            return greatestUpTo(powers, middle);
        }
        low = count <= rank ? middle + 1 : low;
        high = count <= rank ? high : middle;
    }
    return low;
}

} // namespace

float greatestPower(std::span<const float> powers) {
    return std::bit_cast<float>(vectorised([=] { return greatestUpTo(powers, INT32_MAX); }));
}

float powerAtRank(std::span<const float> powers, size_t rank) {
    return std::bit_cast<float>(vectorised([powers, wanted = static_cast<int32_t>(rank)] {
        return powers.size() <= kFewPowers ? rankedByPairs(powers, wanted) : rankedByHalving(powers, wanted);
    }));
}

} // namespace ab
