#pragma once

#include "core/display/pyramid/view.h"
#include "core/transform/staggered_power.h"

#include <optional>

namespace ab {

/// The power of one Gabor level of one channel, as tiles ask for it. For one thread.
class LevelPower {
public:
    /// There are `padding` times more bins than the level has. With a `decimation`, which divides its hop, only the
    /// lowest of them are there, and only the lower half of those is true.
    LevelPower(const GaborFrame& frame, const Snapshot& audio, int channel, double columnFrames, int padding = 1,
               int decimation = 1);

    int bins() const { return frame_.size() * padding_ / 2 + 1; }
    Hertz binSpacing() const { return frame_.cell().height / (padding_ * decimation_); }

    /// Raises each of `power`, whose first is `firstBin`, to its most in the spectra from the sample `first` to `last`.
    /// If they are less than a hop apart, the spectrum between them stands for all.
    void raise(Frames first, Frames last, int firstBin, std::span<float> power);

private:
    int padding_;
    int decimation_;
    GaborFrame frame_; ///< of the decimated samples
    GaborAnalyser<float> analyser_;
    std::optional<StaggeredPower> staggered_;
};

/// The level whose hop is exactly this product of small primes.
GaborFrame levelWithHop(int rate, int hop);

} // namespace ab
