#pragma once

#include "core/dsp/sinusoids/ridge_map.h"

/// The two trackers that the paper compares seams with. Both pick peaks first, so a noise burst breaks their tracks.
/// They return the `count` strongest tonal tracks in any order.
namespace ab {

/// The modal tracker of the Sound Design Toolkit: peaks over five bins, chained within one bin.
std::vector<Partial> modalPartials(RidgeMap& map, int count, Progress& progress);

/// McAulay and Quatieri: each track takes the nearest peak within the slope limit that no other track is nearer to.
std::vector<Partial> matchedPartials(RidgeMap& map, int count, Progress& progress);

} // namespace ab
