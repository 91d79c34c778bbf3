#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"
#include "core/edit/parameter.h"

namespace ab {

/// tolerance, harmonics.
Parameters wandParameters();

/// The outline of the sound at `point`: all that touches it and is at most "tolerance" quieter, with its harmonics if
/// they are asked for. It stays within `time` and within 2,000 steps of the point. Empty in digital silence.
std::vector<Shape> wandShapes(const Snapshot& audio, const std::vector<int>& channels, const GaborFrame& frame,
                              const PathPoint& point, TimeRange time, const Arguments& arguments, Progress& progress);

} // namespace ab
