#pragma once

#include "core/features/lift/lift_region.h"
#include "core/features/lift/passage.h"

namespace ab {

/// The strength at which as much is taken as is estimated to be foreign.
constexpr double kUsualStrength = 0.5;

struct Lifted {
    Passage sound;
    Passage filling; ///< background for the holes that taking the sound away would leave
};

/// The foreign part of a cell, if the odds on its magnitude against that of the rest were `odds` times as high.
std::complex<float> withOdds(std::complex<float> mixture, std::complex<float> foreign, float odds);

/// Refines an estimate of the foreign sound across the channels, takes more or less of it by `strength` and the
/// corrections, and confines it to the region. Beyond the region, the sound is `outside`, or else nothing.
Lifted finished(const ScaledSource& source, const LiftRegion& region, const Passage& foreign, double strength,
                const Passage* outside = nullptr);

} // namespace ab
