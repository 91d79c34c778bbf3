#pragma once

#include <cstdint>

namespace ab {

/// A bit for each channel's loudspeaker, in order, as in WAV's channel mask. Channels beyond those have no position.
using Speakers = uint32_t;

} // namespace ab
