#pragma once

#include <array>
#include <cstdint>

namespace ab {

/// A bit for each channel's loudspeaker, in order, as in WAV's channel mask. Channels beyond those have no position.
using Speakers = uint32_t;

constexpr Speakers kLowFrequencySpeaker = 0x8;

/// The one bit of a channel, or 0.
Speakers speakerOf(int channel, Speakers speakers);

/// How much of a channel goes left and right when it is folded down to stereo.
std::array<float, 2> panOf(int channel, int channels, Speakers speakers);

} // namespace ab
