#pragma once

#include "core/edit/operations/operation.h"

namespace ab {

/// Multiplies each coefficient of `audio` by 1 + w (factor - 1), for weight w.
Operation scaleBy(const Snapshot& audio, double factor);

/// Moves each coefficient of `audio` towards that of `target`, by its weight times `strength`.
Operation mixTowards(const Snapshot& audio, const Snapshot& target, double strength);

} // namespace ab
