#pragma once

#include "core/audio/units.h"

namespace ab {

enum class FrequencyScale { Linear, Log, Mel };

/// Below about this frequency the logarithmic scale turns linear, so that it can reach 0 Hz.
constexpr Hertz kLogKnee = 20;
constexpr Hertz kMelKnee = 700;

/// A coordinate in which equal steps are equal distances on an axis of that scale. It is 0 at 0 Hz.
inline double warp(FrequencyScale scale, Hertz frequency) {
    if (scale == FrequencyScale::Mel) {
        return std::copysign(std::log1p(std::abs(frequency) / kMelKnee), frequency);
    }
    return scale == FrequencyScale::Log ? std::asinh(frequency / kLogKnee) : frequency;
}

inline Hertz unwarp(FrequencyScale scale, double position) {
    if (scale == FrequencyScale::Mel) {
        return std::copysign(kMelKnee * std::expm1(std::abs(position)), position);
    }
    return scale == FrequencyScale::Log ? kLogKnee * std::sinh(position) : position;
}

/// Hertz for each unit of `warp` around `frequency`.
inline Hertz hertzPerUnit(FrequencyScale scale, Hertz frequency) {
    if (scale == FrequencyScale::Mel) {
        return kMelKnee + std::abs(frequency);
    }
    return scale == FrequencyScale::Log ? std::sqrt(kLogKnee * kLogKnee + frequency * frequency) : 1;
}

/// The frequency that is reached after `step` of `steps` that are equal in mels and lead from 0 Hz to `top`.
inline Hertz melStep(double step, int steps, Hertz top) {
    return unwarp(FrequencyScale::Mel, warp(FrequencyScale::Mel, top) * step / steps);
}

} // namespace ab
