#pragma once

#include "core/base/vectorised.h"

#include <complex>
#include <span>

/// The loops that turn spectra into power.
namespace ab {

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

} // namespace ab
