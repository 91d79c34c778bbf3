#pragma once

#include "core/edit/edit.h"

namespace ab {

/// Brings a recording or a stretch to a loudness or a peak.
EditKind normalizeKind();

} // namespace ab
