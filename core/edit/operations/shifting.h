#pragma once

#include "core/edit/operations/operation.h"

namespace ab {

/// Fills `samples` with one channel of a sound from `start` on. Called from several threads at once.
using ChannelSource = std::function<void(int channel, Frames start, std::span<double> samples)>;

/// Puts `source`, `later` samples later and `higher` hertz higher, under the mask: in place of `audio`, or over it.
///
/// A shift in time reads the source between the steps, so it is exact. A shift in frequency moves the bins and turns
/// each step's phase as a carrier of that frequency would, so that a tone stays one tone.
Operation shiftedInto(const Snapshot& audio, ChannelSource source, Frames later, Hertz higher, bool add);

} // namespace ab
