#pragma once

#include "core/dsp/matrix.h"

/// Semi-supervised non-negative matrix factorisation with the Kullback-Leibler cost (Smaragdis, Raj and Shashanka,
/// 2007). scripts/training/lift_analysis.py computes the same, and the networks are trained on it: change both or
/// neither.
namespace ab {

/// Magnitudes are factorised at this power.
constexpr float kFactorExponent = 1.5F;
/// A magnitude far below that of the region, which is about 1, and its power of `kFactorExponent`.
constexpr float kFloorMagnitude = 1e-3F;
constexpr float kFloorCell = 3.1623e-5F;

/// Each has a row for each step and a column for each band, at the power of `kFactorExponent`.
struct Factors {
    Matrix kept;      ///< what the exemplars explain
    Matrix foreign;   ///< what needs spectra of its own
    Matrix continued; ///< what the exemplars make of each step when they are fitted to what lies outside the region
};

/// Explains `magnitudes` by the rows of `exemplars`, which are fixed, and by free spectra that sound in `region` alone.
Factors factorise(const Matrix& magnitudes, const Matrix& exemplars, const Matrix& region);

} // namespace ab
