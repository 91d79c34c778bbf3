#pragma once

#include "core/base/progress.h"
#include "core/features/lift/lift_region.h"
#include "core/features/templates/template.h"

namespace ab {

/// Where a sound is known to occur in a recording, and so what Lift is to take and what it may learn from.
class Occurrences {
public:
    /// It keeps `examples`.
    Occurrences(const std::vector<Template>& examples, const std::vector<Placement>& placements);

    /// The time that a match covers, with a margin for the ways in which it differs from its example.
    TimeRange spanOf(const Placement& placement) const;
    /// The same with up to `tail` more, as far as no other occurrence has begun.
    TimeRange spanOf(const Placement& placement, Seconds tail) const;
    /// That span, with surroundings that are as free of the sound as they can be. There may be none.
    LiftRegion regionOf(const Snapshot& audio, const std::vector<int>& channels, const Placement& placement,
                        Seconds tail, const Progress& progress) const;

private:
    const std::vector<Template>& examples_;
    std::vector<TimeRange> spans_; ///< in order of their starts
};

} // namespace ab
