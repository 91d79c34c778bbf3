#pragma once

#include "core/features/tones/seam_edits.h"
#include "ui/canvas/overlays.h"

namespace ab {

/// The course of a seam, along time or up the spectrum.
std::vector<PathPoint> courseOf(const FoundSeam& seam);

/// A line along the partial, dotted where it bridges a gap.
void paintPartial(QPainter& painter, const Lane& lane, const Partial& partial, const QColor& colour);

void paintSeam(QPainter& painter, const Lane& lane, const FoundSeam& seam, const QColor& colour);

/// Stands out against every colour map.
inline const QColor kSeamColour(0x3ff5ff);

} // namespace ab
