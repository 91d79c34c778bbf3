#pragma once

#include "core/features/declick/clicks.h"

namespace ab {

/// The sound that `findCrackle` needs on either side of its range.
constexpr Seconds kCrackleContext = 0.12;

/// The clicks of up to 3 ms that overlap `range`, in order. `samples` begin at `origin`, at a rate of up to 64 kHz.
///
/// Such a click is what a short autoregressive model can predict from neither side, and what has no equal just before
/// and after it, as the pulses of a voice have and the start of a drum has. It is then estimated, not cut out: the
/// model's expectation given the damaged samples, with the click's own envelope learned along the way.
std::vector<Click> findCrackle(std::span<const float> samples, Frames origin, int rate, FrameRange range,
                               const ClickSearch& search);

} // namespace ab
