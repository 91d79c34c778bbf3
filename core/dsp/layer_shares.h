#pragma once

#include "core/dsp/tonalness.h"

namespace ab {

/// Splits each coefficient of some steps among a tonal, a transient and a noise layer.
///
/// What lasts and is narrow is tonal: medians over time against medians over frequency (Fitzgerald), with what
/// tonalness is sure of added. Of the rest, what rises broadly above its own background is transient.
class LayerShares {
public:
    /// The band that it is tuned for.
    static constexpr Hertz kBand = 45;

    /// The two channels of stereo get the same shares, so that the image holds.
    LayerShares(const Snapshot& audio, int channel, const GaborFrame& frame, StepRange steps);

    /// How far beyond the window of a step its shares are read from.
    static Seconds spreadIn(const GaborFrame& frame);

    /// For each bin, 0 to 1. Noise has what these two leave.
    struct Shares {
        std::vector<float> tonal;
        std::vector<float> transient;
    };
    Shares at(int64_t step) const;

private:
    int64_t firstStep_;
    Grid<float> magnitudes_;
    Grid<float> broad_; ///< the median over frequency
};

} // namespace ab
