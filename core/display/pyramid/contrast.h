#pragma once

#include "core/base/progress.h"
#include "core/display/pyramid/colour_map.h"

#include <optional>

namespace ab {

struct Contrast {
    Range<Decibels> levels; ///< from the darkest colour to the brightest
    Decibels tilt = 0;
};

/// What suits a recording: its background level and nearly dark, and its loudest sounds at the top. It moves with the
/// recording's own level. None for silence. It reads a few hundred places, however long the recording is.
std::optional<Contrast> contrastOf(const Snapshot& audio, const Progress& progress);

/// `colouring` with that contrast, and with even noise.
Colouring withContrast(Colouring colouring, const std::optional<Contrast>& contrast);

} // namespace ab
