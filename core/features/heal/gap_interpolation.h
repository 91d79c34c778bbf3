#pragma once

#include "core/audio/snapshot.h"

namespace ab {

/// Improves `guess`, a first estimate of `gap` in a channel, by the method of Janssen, Veldhuis and Vries (1986): a
/// model is fitted across the gap with the guess in it, and the gap gets the samples that it predicts best. Both sides
/// then bear on every sample at once. It reads nothing outside `usable`, and needs some sound on both sides.
///
/// Long models tell close partials apart and short ones follow a changing sound, so the result is the mean of several.
/// It works below about 4 kHz, where partials last long enough to gain by it.
void refineGap(const Snapshot& audio, int channel, FrameRange gap, FrameRange usable, std::span<double> guess);

} // namespace ab
