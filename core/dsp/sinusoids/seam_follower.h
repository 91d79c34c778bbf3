#pragma once

#include "core/dsp/sinusoids/ridges.h"

namespace ab {

struct MapCell {
    int64_t step = 0;
    int bin = 0;
};

/// The seam through `pins`, which are in order of time, continued both ways to where the tone ends.
std::vector<TrackPoint> followSeam(RidgeMap& map, const std::vector<MapCell>& pins);

} // namespace ab
