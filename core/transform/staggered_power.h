#pragma once

#include "core/transform/complex_fft.h"
#include "core/transform/gabor_transform.h"

namespace ab {

/// The most power that each bin has in many steps, at half the cost: even steps give the even bins, and odd steps the
/// odd ones. A tone is still seen in every bin and a click in every step. Only a blip as small as the atom can fall
/// between, and then shows 5.5 dB low at worst, where the whole lattice would lose 2.7 dB. For one thread.
class StaggeredPower {
public:
    static bool suits(const GaborFrame& frame) { return frame.size() % 4 == 0; }

    StaggeredPower(const GaborFrame& frame, SampleSource<float> source);

    /// Raises each of `power`, whose first is `firstBin`, to its most in `steps`.
    void raise(StepRange steps, int firstBin, std::span<float> power);

private:
    void takeEven(const float* samples);
    void takeOdd(const float* samples);

    GaborFrame frame_;
    GaborAnalyser<float> source_;
    RealFft<float> even_;
    ComplexFft<float> odd_;
    std::vector<float> cosines_;
    std::vector<float> sines_;
    std::vector<float> evenPower_;
    std::vector<float> oddPower_; ///< of bins 1, 5, 9 and so on, through the mirrored half as well
};

} // namespace ab
