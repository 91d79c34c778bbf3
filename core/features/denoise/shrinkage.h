#pragma once

#include "core/features/denoise/noise_profile.h"

#include <functional>

namespace ab {

/// Denoising by structured sparsity, after Dörfler: a coefficient survives if its neighbourhood
/// stands out of the noise.
struct Shrinkage {
    enum class Method {
        Combined,  ///< neighbourhood shrinkage at two resolutions, then a Wiener pass
        Lasso,     ///< soft thresholding of each coefficient alone
        GroupLasso ///< the weighted group Lasso
    };
    /// Weights over time. A one-sided tent that looks ahead keeps what leads into an attack; one that looks back
    /// keeps decaying tails and leaves the time before an attack clean.
    enum class Neighbourhood { Rectangle, Tent, Attacks, Tails };

    Method method = Method::Combined;
    Neighbourhood neighbourhood = Neighbourhood::Tent; ///< of the group Lasso
    int iterations = 1;                                ///< of either Lasso
    Decibels threshold = 0;                            ///< added to the noise's level
};

/// Steps on either side that a neighbourhood reaches.
constexpr int kNeighbourhoodReach = 4;

/// From `kNeighbourhoodReach` steps before to as many after. They add up to 1.
std::vector<float> neighbourhoodWeights(Shrinkage::Neighbourhood neighbourhood);

/// Turns the mean powers of neighbourhoods, over that of the noise, into what the group Lasso leaves of their middles.
void toGroupLassoGains(std::span<float> powers);

/// The noise of one signal, as a spectrum at each multiple of `spacing` frames. Steady noise has a spacing of 0.
struct NoiseSpectra {
    Frames spacing = 0;
    /// The power on `bins` equal steps from 0 Hz to half the rate. Several threads call it at once.
    std::function<std::vector<float>(int64_t index, int bins)> at;

    bool isSteady() const { return spacing == 0; }
};

/// What is left of `range` of one signal once the noise is gone. It reads up to a second more on either side.
std::vector<float> withoutNoise(const Snapshot& audio, int signal, FrameRange range, const NoiseSpectra& noise,
                                const Shrinkage& settings, const Progress& progress);

} // namespace ab
