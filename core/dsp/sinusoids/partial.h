#pragma once

#include "core/audio/units.h"

#include <optional>
#include <span>
#include <vector>

namespace ab {

struct TrackPoint {
    Seconds time = 0;
    Hertz frequency = 0;
    Decibels level = 0;   ///< of the sinusoid's amplitude against full scale
    bool bridged = false; ///< the tone was hidden or absent here, and the point lies between its neighbours
};

/// One sinusoidal component of a sound.
struct Partial {
    std::vector<TrackPoint> track; ///< at even steps, and never empty
    Hertz frequency = 0;           ///< the median, weighted by power
    Decibels level = 0;            ///< at its loudest
    double energy = 0;             ///< what "strongest" compares
    std::optional<Seconds> t60;    ///< none if it does not die away

    TimeRange time() const { return {track.front().time, track.back().time}; }
};

/// Measures a track. The decay time is a line fitted to Schroeder's backward integral from the loudest point on.
Partial partialOf(std::vector<TrackPoint> track);

/// Interpolated linearly, and held beyond the ends. `track` is in order of time.
TrackPoint pointAt(std::span<const TrackPoint> track, Seconds time);

} // namespace ab
