#pragma once

#include "core/dsp/autoregression.h"

namespace ab {

/// How long after its `body` a pop may go on as a thump.
constexpr Seconds kLongestThump = 0.08;

/// Where a pop is sought.
enum class PopExtent {
    UpperBand, ///< in its body, above the low partials of a voice
    Body,
    WithTail, ///< and in the few milliseconds in which it dies away
    WithThump
};

/// Whether the lowest frequencies swing far more after `body` than around. `clean` lacks the pop's sharp part, and
/// reaches `kLongestThump` before it and twice that after it.
bool thumpFollows(std::span<const double> clean, Range<int> body, int rate);

/// What was added to a sound that follows `model`, by a pop whose sharp part lies in `body`, from there on. `heard`
/// reaches a model's order before the body, and that and `kLongestThump` after it.
///
/// The pop is a sum of impulses in its body, and of ever broader bumps that last ever longer. Their weights are
/// Gaussian, with variances that change smoothly in time and are learned by MacKay's update (sparse Bayesian
/// learning). So each scale takes only what the model cannot account for, and the sound beneath stays.
std::vector<double> estimatePop(std::span<const double> heard, Range<int> body, const Autoregression& model, int rate,
                                PopExtent extent);

} // namespace ab
