#pragma once

#include "core/audio/provenance.h"
#include "core/edit/edit.h"

/// The times that an edit names, and how they move with their sound.
namespace ab {

/// Whether a parameter names a place in the recording's time.
bool namesTime(const Parameter& parameter);

/// Around all the times that an edit names in the sound that it works on. Empty if it names none.
TimeRange timesNamedBy(const Edit& edit);

/// What an insertion copies from an earlier state, in that state's time.
std::optional<TimeRange> copiedTime(const Edit& edit);

/// The edit for the same sound in another state. What is partly gone is shortened. None if sound that it needs is all
/// gone.
std::optional<Edit> movedEdit(const Edit& edit, const TimeMap& map);

/// A line is cut where its sound is. With `lifting`, a brush leaves the picture from one part to the next.
std::vector<PathPoint> movedLine(std::vector<PathPoint> line, const TimeMap& map, bool lifting);

/// Those that are left, shortened where they are partly gone.
std::vector<Shape> movedShapes(const std::vector<Shape>& shapes, const TimeMap& map);

} // namespace ab
