#pragma once

#include "core/audio/snapshot.h"
#include "core/transform/gabor_frame.h"
#include "core/transform/grid.h"

/// How likely each coefficient is to belong to a steady tone: "The Tonalness Spectrum" (DAFx 2013).
///
/// With a Gaussian window the reassigned time and frequency are slopes of the logarithm of the magnitude, so all eight
/// features come from the magnitudes of three neighbouring steps, and need no further FFT.
namespace ab {

enum class Feature {
    AmplitudeContinuity,
    FrequencyContinuity,
    FrequencyDeviation,
    FrequencyCoherence,
    AmplitudeThreshold,
    Peakiness,
    ExtendedPeakiness,
    CentreOfGravity
};
constexpr int kFeatureCount = 8;

struct TonalnessMeasure {
    /// By default, the first three of the paper's forward selection, which tests/core/repairs repeats.
    std::vector<Feature> features = {Feature::CentreOfGravity, Feature::FrequencyDeviation,
                                     Feature::FrequencyContinuity};
    bool geometricMean = false; ///< else the product
};

/// The magnitudes of `count` steps from the one centred on `firstCentre`; of several channels, their root mean square.
Grid<float> magnitudesOf(const Snapshot& audio, const std::vector<int>& channels, const GaborFrame& frame,
                         Frames firstCentre, int count);

/// The magnitudes of a step and its two neighbours.
struct StepMagnitudes {
    std::span<const float> before;
    std::span<const float> now;
    std::span<const float> after;
};

inline StepMagnitudes stepOf(const Grid<float>& magnitudes, int row) {
    return {magnitudes[row - 1], magnitudes[row], magnitudes[row + 1]};
}

/// From each bin to its reassigned frequency, in bins.
std::vector<float> frequencyOffsetsOf(std::span<const float> magnitudes);

/// For each bin, 0 to 1. Each feature is scaled so that the median of noise scores 0.5.
std::vector<float> tonalnessOf(const StepMagnitudes& step, const TonalnessMeasure& measure = {});

} // namespace ab
