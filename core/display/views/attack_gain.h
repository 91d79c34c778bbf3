#pragma once

#include "core/audio/units.h"

#include <span>
#include <vector>

namespace ab {

/// What a short window knows that a long one does not: how much louder a moment is than the time around it.
///
/// The long window's power, blurred in frequency to the short one's band, is the short one's power blurred in time.
/// Their ratio, times the long window's power, keeps tones as thin as that one has them and clicks as thin as the short
/// one has them. A ratio that noise could give counts as 1, so that hiss is as even as in the long window alone.
class AttackGain {
public:
    /// The long window is `ratio` times the short one, and its bins are `padding` times closer than its lattice's.
    /// The short one's power will be the most of about `spectra` steps.
    AttackGain(int ratio, int padding, double spectra);

    /// Both spectra begin at 0 Hz. Returns a gain for each of the `bins` of the short one, in octaves of power.
    std::span<const float> of(std::span<const float> shortPower, std::span<const float> longPower, Range<int> bins);

private:
    int stride_;
    std::vector<float> blur_;
    float idle_; ///< the mean gain in noise
    std::vector<float> mirrored_;
    std::vector<float> blurred_;
    std::vector<float> ratios_;
    std::vector<float> sums_; ///< of the ratios before each
    std::vector<float> gains_;
};

} // namespace ab
