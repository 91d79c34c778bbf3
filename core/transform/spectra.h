#pragma once

#include "core/base/numbers.h"
#include "core/base/vectorised.h"

#include <complex>
#include <span>

/// What every analysis does with coefficients and spectra.
namespace ab {

/// exp(i * angle), for an angle of any size.
inline std::complex<float> phasor(double angle) {
    const auto turns = static_cast<double>(static_cast<int64_t>(angle * (1 / kFullTurn)));
    return std::polar(1.0F, static_cast<float>(angle - turns * kFullTurn));
}

inline float powerOf(std::complex<float> value) {
    return value.real() * value.real() + value.imag() * value.imag();
}

/// Sets each `out[i]` to `combine(out[i], the power of cells[i])`.
template <typename Combine>
void foldPower(const std::complex<float>* cells, std::span<float> out, Combine combine) {
    const auto* parts = reinterpret_cast<const float*>(cells);
    vectorisedFor(out.size(), [=](size_t i) {
        out[i] = combine(out[i], parts[2 * i] * parts[2 * i] + parts[2 * i + 1] * parts[2 * i + 1]);
    });
}

inline void setToPower(const std::complex<float>* cells, std::span<float> power) {
    foldPower(cells, power, [](float, float now) { return now; });
}

inline void raiseToPower(const std::complex<float>* cells, std::span<float> most) {
    foldPower(cells, most, [](float before, float now) { return now > before ? now : before; });
}

/// Continues the spectrum of a real signal for `margin` values beyond either end of its `bins`, where it is mirrored.
inline void mirrorEnds(float* first, int bins, int margin) {
    const int last = bins - 1;
    for (int i = 1; i <= margin; ++i) {
        first[-i] = first[std::min(i, last)];
        first[last + i] = first[std::max(last - i, 0)];
    }
}

} // namespace ab
