#pragma once

#include "core/audio/units.h"

#include <optional>
#include <span>
#include <vector>

/// The steady rhythm of a clock, a tap or a scratched record, which tells where its covered occurrences lie.
namespace ab {

/// A place at which the sound may begin. Lists of them ascend in time.
struct Onset {
    Seconds time = 0;
    double probability = 0;
    bool sure = false; ///< it counts as an occurrence without any rhythm
};

struct Pulse {
    Seconds period = 0;
    Seconds jitter = 0; ///< the standard deviation of an interval
};

/// The rhythm that the sure onsets keep, with the help of the others, if chance cannot account for it. Sounds last
/// `length`.
std::optional<Pulse> pulseOf(std::span<const Onset> onsets, Seconds length);

/// The runs of onsets that are in step with `pulse`, as indices, the most certain first. Beats may be missing from one.
std::vector<std::vector<size_t>> runsOf(std::span<const Onset> onsets, const Pulse& pulse);

} // namespace ab
