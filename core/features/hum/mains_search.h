#pragma once

#include "core/features/hum/hum_cells.h"

#include <optional>

namespace ab {

/// The carrier of a hum whose fundamental lies in one of `ranges`, or none if no steady series is there.
/// With `vouched`, the user says that there is one, and less proof will do.
std::optional<Carrier> findMains(const HumCells& cells, const std::vector<FrequencyRange>& ranges, bool vouched);

/// Whether the peak at `index` of a fine spectrum is far above all but two of the peaks around it. A rhythm that
/// repeats exactly has steady lines too, but a whole comb of them, a beat's frequency apart.
bool standsAlone(std::span<const float> powers, int64_t index, Hertz spacing);

/// The steps in one block of a test for steadiness: half a second, or less in a short recording.
int steadinessBlock(const Carrier& carrier);

} // namespace ab
