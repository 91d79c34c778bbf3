#pragma once

#include "core/audio/snapshot.h"

namespace ab {

/// x[n] + a[1] x[n-1] + ... + a[p] x[n-p] = e[n], with white e.
struct Autoregression {
    std::vector<double> polynomial{1}; ///< a[0] = 1 first
    double variance = 0;               ///< of e

    int order() const { return static_cast<int>(polynomial.size()) - 1; }
};

/// Of `samples` under a `window` of their length, at lags 0 to `order`.
std::vector<double> autocorrelationOf(std::span<const float> samples, std::span<const float> window, int order);

/// By Levinson's recursion from an autocorrelation at lags 0 to the order.
Autoregression fromAutocorrelation(std::span<const double> correlation);

/// One model for several stretches of a sound, by Burg's method, which resolves tones well enough to carry them on.
/// It is fitted as if they also held white noise of the variance `floor`.
Autoregression fitBurg(const std::vector<std::span<const double>>& stretches, int order, double floor = 0);

/// e[n] for all but the first `order` of `samples`.
std::vector<double> predictionErrors(const Autoregression& model, std::span<const double> samples);

/// The constant offset of `samples`: their mean under a Hann window, which keeps low notes out of it. 0 if there are
/// none.
double offsetOf(std::span<const double> samples);

/// What the sound on one side of a gap says about the gap, from that side inwards.
struct Prediction {
    std::vector<double> samples;
    std::vector<double> uncertainty; ///< the variance of each sample's error
    std::vector<double> texture;     ///< noise with the spectrum and level of that error
};

/// Predicts `length` samples of a channel from `edge` on (`direction` 1) or from just before it backwards (-1),
/// out of the sound within `usable` on the other side. It is empty if there is too little of that.
Prediction predictFrom(const Snapshot& audio, int channel, Frames edge, int direction, Frames length, FrameRange usable,
                       std::span<const double> unitNoise);

} // namespace ab
