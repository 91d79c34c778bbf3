#pragma once

#include "core/features/hum/looks.h"

#include <optional>

/// Finds hum at any frequency, from one line that is there throughout: that of a motor, or of the mains on a tape that
/// runs off speed.
namespace ab {

/// Where such a line is looked for.
constexpr FrequencyRange kAnchorBand{25, 2400};

/// The frequencies at which the looks show a line all the time, the clearest first.
std::vector<Hertz> anchorFrequencies(const Looks& looks);

/// Whether the anchors are the comb of lines that a drum machine makes by repeating exactly.
bool belongToLoop(const HumCells& cells, const std::vector<Hertz>& anchors);

/// The carrier of the harmonic series that the line near `anchor` belongs to, which may be that line alone. None if the
/// line is no steadier than a note can be.
std::optional<Carrier> findFamily(const HumCells& cells, Hertz anchor, bool inMusic);

} // namespace ab
