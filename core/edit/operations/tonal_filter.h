#pragma once

#include "core/edit/operations/operation.h"

namespace ab {

/// `operation`, weighted so that it acts only on the tonal content of `audio`, or only on the rest.
Operation onTonalOnly(const Operation& operation, const Snapshot& audio, bool tonal);

} // namespace ab
