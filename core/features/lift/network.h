#pragma once

#include "core/dsp/network_layers.h"

/// Lift's two U-Nets. In scripts/training, lift_model.py defines the same layers and train_lift.py makes their weights.
namespace ab {

/// The steps of their input are a multiple of this.
constexpr int kStepMultiple = 8;

constexpr int kLongBands = 320;
constexpr int kLongFeatures = 12;
constexpr int kShortBands = 80;
constexpr int kShortFeatures = 10;

struct LiftNetworks {
    Network longFrame;  ///< gives the correction to the logit of the factorisation's mask
    Network shortFrame; ///< gives the logits of two masks: on what the first stage took, and on what it left
};

const LiftNetworks& liftNetworks();

/// resources/lift.weights: half-precision numbers. The build defines this.
std::span<const uint16_t> liftWeights();

} // namespace ab
