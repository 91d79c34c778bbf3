#pragma once

#include "core/audio/block_store.h"
#include "core/base/progress.h"
#include "core/edit/regions/mask.h"

#include <complex>
#include <functional>

namespace ab {

/// What an edit does to the Gabor coefficients under a mask. Both functions are called from several threads at once.
struct Operation {
    /// Sets `change` to c' - c for one step. Steps come in ascending order, from one thread.
    using StepChange =
        std::function<void(int64_t step, std::span<const float> weights, std::span<std::complex<double>> change)>;

    /// Prepares to change some of `steps` of one channel.
    std::function<StepChange(const Mask& mask, int channel, StepRange steps)> prepare;

    /// Optional: the same result worked out on the samples from `start` on, for stretches where every weight is 1.
    /// It needs no transform and is exact, so that erasing leaves digital silence.
    std::function<void(int channel, Frames start, std::span<double> samples)> whole;
};

/// y = x + expand(c' - c), in place, for the samples of one channel from `start` on.
void resynthesise(const Operation& operation, const Mask& mask, int channel, Frames start, std::span<double> samples);

/// How far from a sample its analysis and expansion together read.
Frames spreadOfAtoms(const GaborFrame& frame);

/// How many samples to work on at once.
Frames pieceFramesFor(const GaborFrame& frame);

/// Applies `operation` to the `channels` of `audio`. Samples beyond the mask's reach are left as they are.
Snapshot applyOperation(const Snapshot& audio, const std::vector<int>& channels, const Operation& operation,
                        const Mask& mask, BlockStore& store, Progress& progress);

} // namespace ab
