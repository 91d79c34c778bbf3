#pragma once

#include "core/display/pyramid/view.h"
#include "core/dsp/tonalness.h"
#include "core/features/denoise/shrinkage.h"

/// The Gabor spectrogram with each coefficient weighted by an analysis.
namespace ab {

/// Weighted by tonalness, so that tones stay and noise and attacks fade.
ViewPtr tonalnessView(const GaborFrame& frame, const TonalnessMeasure& measure = {});

/// What survives the weighted group Lasso against this noise, with the neighbourhood and threshold of `settings`.
ViewPtr sparseView(const GaborFrame& frame, const NoiseProfile& profile, const Shrinkage& settings);

} // namespace ab
