#pragma once

#include "core/transform/gabor_transform.h"

namespace ab {

/// Every `factor`th sample of a channel, for a power of two, after a filter that keeps the lower half of the new band
/// flat and lets nothing fold into it above -130 dB. Sample n lies at n times `factor`. For one thread.
SampleSource<float> decimated(const Snapshot& audio, int channel, int factor);

/// A decimated sample depends on no sample further away than this.
constexpr Frames decimationReach(int factor) {
    return Frames{20} * factor;
}

} // namespace ab
