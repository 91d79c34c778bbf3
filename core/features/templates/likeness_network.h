#pragma once

#include "core/audio/units.h"
#include "core/dsp/network_layers.h"

/// The network that judges whether a patch of a recording holds a sound like a template.
/// scripts/training/train_likeness.py defines the same layers, and makes their weights.
namespace ab {

constexpr int kPatchSteps = 32;
constexpr int kPatchBands = 48;
constexpr int kPatchFeatures = 16;
/// The template's body begins after so many steps of a patch, and lasts at most so many.
constexpr int kPatchLead = 5;
constexpr int kPatchBody = 22;

struct Likeness {
    double logOdds = 0;
    Range<double> offsets; ///< the steps by which the sound starts and ends later than the template's body
};

Likeness likenessOf(const FeatureMap& patch);

/// resources/likeness.weights: half-precision numbers. The build defines this.
std::span<const uint16_t> likenessWeights();

} // namespace ab
