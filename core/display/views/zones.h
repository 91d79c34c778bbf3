#pragma once

#include "core/display/pyramid/raster.h"

#include <array>

namespace ab {

/// The levels of the pyramid that a multiresolution picture shows, from the lowest frequencies to the highest.
///
/// Each octave gets the level whose atom is about round on screen there. Up to 2 kHz it is kept fine enough to part a
/// voice's harmonics while a second or more is in view, and above that it leans towards time. Hops are powers of two,
/// so that the levels' lattices nest.
class Zones {
public:
    struct Zone {
        FrequencyRange band;
        int hop = 1;
        /// The levels that draw its tones thin and its attacks sharp. Either may be `hop` itself.
        int toneHop = 1;
        int attackHop = 1;

        /// Neighbours are blended over half an octave.
        FrequencyRange reach() const;
        double weightAt(Hertz frequency) const;
        std::array<int, 3> hops() const { return {hop, toneHop, attackHop}; }
    };

    Zones(const Raster& raster, int rate);

    int rate() const { return rate_; }
    const std::vector<Zone>& list() const { return zones_; }
    Hertz bandOf(int hop) const;
    /// Of the zone that a frequency lies in.
    Hertz bandAt(Hertz frequency) const;

private:
    int rate_;
    std::vector<Zone> zones_;
};

} // namespace ab
