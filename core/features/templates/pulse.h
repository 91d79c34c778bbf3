#pragma once

#include "core/audio/units.h"

#include <optional>
#include <span>
#include <vector>

/// The steady rhythm of a clock, a tap or a scratched record, which tells where its covered occurrences lie.
namespace ab {

struct Pulse {
    Seconds period = 0;
    Seconds jitter = 0; ///< the standard deviation of an interval

    Seconds tolerance() const { return 2 * jitter; }
};

/// The rhythm that the `sure` times keep, if chance cannot account for it. Its period is halved if the `doubtful` ones
/// gather between its beats, as a faint tock does between loud ticks. Both lists ascend, and sounds last `length`.
std::optional<Pulse> pulseOf(std::span<const Seconds> sure, std::span<const Seconds> doubtful, Seconds length);

/// A beat of a pulse at which no sure time lies.
struct Beat {
    Seconds time = 0;
    size_t neighbour = 0; ///< the sure time that it follows from
    bool enclosed = true; ///< between two sure times that are in step; otherwise it lies just beyond the end of a run
    int span = 0;         ///< the periods between those two, or from the end
};

/// The most certain come first.
std::vector<Beat> missingBeats(std::span<const Seconds> sure, const Pulse& pulse);

} // namespace ab
