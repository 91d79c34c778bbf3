#pragma once

#include "core/edit/regions/selection.h"
#include "core/features/tones/vertical_seam.h"

/// Seams as shapes, to be shown and selected.
namespace ab {

/// The outline of a partial's main lobe at `resolution`, or of that multiple of it, and `spread` more.
Shape outlineOf(const Partial& partial, Hertz resolution, int multiple = 1, Hertz spread = 0);
Shape outlineOf(const std::vector<TransientSlice>& slices);

/// The outlines of a partial, as wide as it flutters, and of those overtones that sound with it if they are wanted.
std::vector<Shape> outlinesOf(const Partial& partial, const Snapshot& audio, const SeamScope& scope, bool overtones,
                              const Progress& progress);

} // namespace ab
