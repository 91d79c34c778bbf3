#pragma once

#include <bit>
#include <cstdint>

namespace ab {

/// 10 log10, to 0.002 dB, in a form that vectorises. No power gives -382 dB.
inline float quickDecibels(float power) {
    const auto bits = std::bit_cast<int32_t>(power);
    const float x = std::bit_cast<float>((bits & 0x007fffff) | 0x3f800000) - 1;
    const float fraction = x * (1.4380676F + x * (-0.6746666F + x * (0.3179700F + x * -0.0813710F)));
    return 3.0103F * (static_cast<float>((bits >> 23) - 127) + fraction);
}

} // namespace ab
