#pragma once

#include "core/base/progress.h"
#include "core/edit/regions/mask.h"
#include "core/transform/gabor_transform.h"

namespace ab {

/// The band at which holes are filled: fine enough for the partials of low notes, short enough to look close to a hole.
constexpr Hertz kHoleBand = 18;

/// Sound for a hole, in three parts that add up to it.
struct HoleFilling {
    std::vector<double> offset;
    std::vector<double> noise;
    std::vector<double> partials;
};

/// Sound for `hole` of a channel, true wherever `mask`, on a frame of `kHoleBand`, covers it. Partials that run into
/// the mask are joined across it in phase (McAulay and Quatieri), and `unitNoise` is shaped to the noise floor,
/// inpainted. A `balance` below a half makes the sound before the hole last longer, and one above it that after.
HoleFilling fillHole(const Snapshot& audio, int channel, FrameRange hole, const Mask& mask,
                     const SampleSource<double>& unitNoise, double balance, const Progress& progress);

/// Unit noise to fill one channel. It is as like the first channel's as the sound around the hole is.
SampleSource<double> fillingNoise(const Snapshot& audio, int channel, FrameRange hole);

} // namespace ab
