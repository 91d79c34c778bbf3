#pragma once

#include "core/features/hum/looks.h"

#include <optional>

namespace ab {

/// The harmonics that take part in finding and following the fundamental.
constexpr int kSearchedHarmonics = 40;

/// Whether it is as near to 50 or 60 Hz as the mains keeps.
bool isOnTheGrid(Hertz fundamental);

/// The carrier of a hum whose fundamental lies in one of `ranges`, or none if no steady series is there. `looks` cover
/// their harmonics. With `vouched`, the user says that there is one, and less proof will do.
std::optional<Carrier> findMains(const HumCells& cells, const Looks& looks, const std::vector<FrequencyRange>& ranges,
                                 bool vouched);

} // namespace ab
