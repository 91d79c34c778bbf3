#pragma once

#include "core/edit/regions/selection.h"

/// The level at which an edit does most nearly what its region's outline shows: the usual one if that blurs no edge by
/// much against the region's size, the nearest that does not, and else the one whose atom has the region's proportions.
namespace ab {

/// `whole` is the recording. Its ends are no edges.
Hertz bandSuiting(const std::vector<Shape>& shapes, const Feather& feather, const Box& whole);
Hertz bandSuiting(const BrushTip& tip, const std::vector<PathPoint>& path);

/// The frequency that half of a path lies under.
Hertz middleFrequencyOf(const std::vector<PathPoint>& path);

} // namespace ab
