#pragma once

#include "core/dsp/matrix.h"

#include <functional>

/// Lift's two U-Nets. scripts/lift/model.py defines the same layers, and scripts/lift/train.py makes their weights.
namespace ab {

/// Some numbers for each cell of a spectrogram: a row for each cell, step by step, and a column for each feature.
struct FeatureMap {
    int steps = 0;
    int bands = 0;
    Matrix cells;

    FeatureMap(int stepCount, int bandCount, int features)
        : steps(stepCount), bands(bandCount), cells(stepCount * bandCount, features) {}

    std::span<float> at(int step, int band) { return cells[step * bands + band]; }
    std::span<const float> at(int step, int band) const { return cells[step * bands + band]; }
};

/// It may run on several threads at once. The steps of its input are a multiple of `kStepMultiple`.
using Network = std::function<FeatureMap(FeatureMap)>;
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
