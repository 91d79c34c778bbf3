#pragma once

#include "core/audio/snapshot.h"

namespace ab {

/// Of the largest sample, against full scale.
Decibels peakLevel(const Snapshot& audio);

} // namespace ab
