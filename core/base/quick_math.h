#pragma once

#include <bit>
#include <cstdint>

/// Logarithms and powers in forms that vectorise, as the standard library's do not.
namespace ab {

/// To 0.0002. Of 0 it is -127.
inline float quickLog2(float value) {
    const auto bits = std::bit_cast<int32_t>(value);
    const float x = std::bit_cast<float>((bits & 0x007fffff) | 0x3f800000) - 1;
    const float fraction = x * (1.4380676F + x * (-0.6746666F + x * (0.3179700F + x * -0.0813710F)));
    return static_cast<float>((bits >> 23) - 127) + fraction;
}

/// 10 log10, to 0.001 dB.
inline float quickDecibels(float power) {
    return 3.0103F * quickLog2(power);
}

/// 2 to the power of minus `x`, which is from 0 to 1.
inline float quickHalvedOnce(float x) {
    return 1 + x * (-0.6930440F + x * (0.2393060F + x * (-0.0531070F + x * 0.0068450F)));
}

/// 2 to the power of minus `halvings`, to 0.003%. `halvings` is not negative; from 60 on, or for NaN, it gives 0.
inline float quickHalved(float halvings) {
    const float limited = halvings < 60 ? halvings : 60;
    const auto whole = static_cast<int32_t>(limited);
    const float x = limited - static_cast<float>(whole);
    const float fraction = quickHalvedOnce(x);
    return limited < 60 ? fraction * std::bit_cast<float>((127 - whole) << 23) : 0;
}

/// 2 to the power of `octaves`, from 2^-120 to 2^120.
inline float quickExp2(float octaves) {
    const float limited = octaves > -120 ? (octaves < 120 ? octaves : 120) : -120;
    const auto whole = static_cast<int32_t>(limited + 128) - 127;
    const float x = static_cast<float>(whole) - limited;
    const float fraction = quickHalvedOnce(x);
    return fraction * std::bit_cast<float>((127 + whole) << 23);
}

} // namespace ab
