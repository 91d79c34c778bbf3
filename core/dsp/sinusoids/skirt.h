#pragma once

#include "core/dsp/sinusoids/carrier.h"

/// The spectrum on either side of a line, in frames of 32 steps.
namespace ab {

/// At each step, the power that `samples` would have if all their spectrum lay at the floor between its peaks.
std::vector<float> floorPower(const Envelope& samples);

/// Whether the line spreads to both sides faster than its track moves, as a referee's trill does.
/// If its track is `unsteady`, narrow valleys in its spectrum are taken for those between a regular trill's sidebands.
bool isRough(const Envelope& samples, bool unsteady);

/// The part of `samples` that is the breath and flutter of a rough tone, which no smooth amplitude and phase describe.
/// It is told by a spectrum that stays the same against the carrier's level, and taken by a Wiener filter, so that
/// whatever is louder stays. Empty if there is none.
Envelope skirtOf(const Envelope& samples, const Carrier& carrier);

} // namespace ab
