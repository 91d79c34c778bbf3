#pragma once

#include "core/features/denoise/floor_features.h"

#include <cstdint>

/// A small network that tells how much of a band's floor is noise, and how much is notes that ring on.
/// scripts/training/train_floor.py defines the same layers, and makes their weights.
namespace ab {

/// The steps on either side that bear on one level.
constexpr int kFloorReach = 124;

/// The power of the noise at each step and band.
Grid<float> floorPowersOf(FloorFeatures features);

/// resources/floor.weights: half-precision numbers. The build defines this.
std::span<const uint16_t> floorWeights();

} // namespace ab
