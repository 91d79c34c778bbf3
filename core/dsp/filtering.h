#pragma once

#include <span>

namespace ab {

/// Adds `taps[k] * samples[i + direction * k]` to each `out[i]`, tap by tap. `Real` is float or double.
template <typename Real>
void addFiltered(const Real* samples, std::span<const Real> taps, int direction, std::span<Real> out);

} // namespace ab
