#pragma once

#include "core/dsp/sinusoids/carrier.h"

namespace ab {

/// Finds where a recording was cut, so that all `lines` of its hum jump by the same time. It lists each such step in
/// the carrier, adds the jump to the phase from there on, and turns the lines to match.
void mendSplices(Carrier& carrier, std::span<Baseband> lines, const ToneHabits& habits);

} // namespace ab
