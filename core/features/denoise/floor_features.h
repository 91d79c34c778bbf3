#pragma once

#include "core/audio/units.h"
#include "core/dsp/network_layers.h"

/// What the noise floor's network sees. scripts/training/floor_analysis.py computes the same. A step is two windows
/// that overlap by half, with bins about 12 Hz apart, and levels are in bels.
namespace ab {

constexpr int kFloorFeatures = 20;
/// Only the bands below 7 kHz speak for the whole sound, so that every rate is judged alike.
constexpr int kPooledBands = 32;
/// The steps on either side over which the network averages.
constexpr int kPooledSteps = 24;

/// Bands of two bins, or a sixth of their lower edge if that is more.
std::vector<Range<int>> floorBands(int bins);

/// What one window shows in one band.
struct BandReading {
    float power = 0;     ///< the mean over its bins
    float geometric = 0; ///< the mean of their levels, which passes over tones
    float flicker = 0;   ///< how far those levels are from the ones two windows before: 0.6 in noise, less in notes
};

struct FloorFeatures {
    FeatureMap map;
    Grid<float> reference; ///< the level that the features and the network's answer are relative to
    Grid<float> ceiling;   ///< the highest level that the quiet moments nearby leave room for
};

/// `readings` has two rows for each step, and a column for each of `bands`.
FloorFeatures floorFeaturesOf(const Grid<BandReading>& readings, const std::vector<Range<int>>& bands);

} // namespace ab
