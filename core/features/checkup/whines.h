#pragma once

#include "core/features/checkup/finding.h"
#include "core/features/hum/hum.h"

#include <functional>

namespace ab {

/// A lower line is a note or hum, and more lines than this are a chord or a buzz.
constexpr Hertz kLowestWhine = 400;
constexpr size_t kMostWhines = 3;

/// The tones in `range` of a channel that never stop, stand alone, and are not among the lines of the `hum`, which is
/// asked for only if there are any.
std::vector<Finding> whinesIn(const Snapshot& audio, int channel, FrameRange range,
                              const std::function<const std::vector<HumLine>&()>& hum);

} // namespace ab
