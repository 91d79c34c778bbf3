#pragma once

#include "core/dsp/power_map.h"
#include "core/features/checkup/finding.h"
#include "core/features/hum/hum.h"

#include <functional>

namespace ab {

/// A lower line is a note or hum, and more lines than this are a chord or a buzz.
constexpr Hertz kLowestWhine = 400;
constexpr size_t kMostWhines = 3;

/// The tones that never stop in the `time` of `map`, stand alone, and are not among the lines of the `hum`, which is
/// asked for only if there are any. The map's window must be long enough to see between the harmonics of a low voice,
/// and short enough to fit between its words.
std::vector<Finding> whinesIn(const PowerMap& map, TimeRange time,
                              const std::function<const std::vector<HumLine>&()>& hum);

} // namespace ab
