#pragma once

#include "core/edit/edit.h"

namespace ab {

/// Fades the start or the end of a recording or a stretch.
EditKind fadeKind();

/// The gain of the curve of this name, at `share` of the way from silence to the full level.
double fadeGain(std::string_view curve, double share);

} // namespace ab
