#pragma once

#include "tests/support/chirps.h"

/// A sound that is never the same twice, at `kChirpRate`.
namespace ab::test {

constexpr Seconds kBarkLength = 0.22;

struct Bark {
    Seconds from = 0;
    double gain = 1;
    Hertz formant = 1100; ///< another makes it another animal
};

/// Rough cries that rise and fall, each with a length, pitch and grain of its own, in `length` seconds of silence.
Signal barks(const std::vector<Bark>& all, Seconds length, unsigned seed);
/// `dry` in a room that takes `decay` seconds to fall by 60 dB, and returns as much as it is given.
Signal reverberant(const Signal& dry, Seconds decay);

} // namespace ab::test
