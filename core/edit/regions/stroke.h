#pragma once

#include "core/audio/frequency_scale.h"
#include "core/edit/regions/region.h"

#include <vector>

namespace ab {

struct PathPoint {
    Seconds time = 0;
    Hertz frequency = 0;
    double pressure = 1; ///< scales the weight

    bool operator==(const PathPoint&) const = default;
};

/// An ellipse on an axis of the given scale, so that a brush drawn round on a logarithmic axis acts as it looks.
struct BrushTip {
    static constexpr Hertz kReferenceFrequency = 1000;

    Seconds timeRadius = 0;
    Hertz frequencyRadius = 0; ///< at `kReferenceFrequency`
    double hardness = 0;       ///< the share of the radius within which the weight is 1
    FrequencyScale scale = FrequencyScale::Linear;
};

/// A brush tip swept along straight lines between the points of a path. Where it crosses itself it does not build up.
class Stroke final : public Region {
public:
    /// `path` holds at least one point.
    Stroke(const BrushTip& tip, const std::vector<PathPoint>& path);

    Box extent(const Cell& cell) const override;
    void weigh(Seconds time, std::span<const Hertz> frequencies, const Cell& cell,
               std::span<float> weights) const override;

private:
    struct Node {
        Seconds time;
        double height; ///< the warped frequency
        double pressure;
    };
    /// Neighbouring segments with the time they span, so that a long stroke can be skipped through.
    struct Run {
        Range<size_t> segments;
        TimeRange time;
    };

    FrequencyRange bandAround(double lowest, double highest, const Cell& cell) const;
    void sweep(const Node& from, const Node& to, Seconds time, std::span<const Hertz> frequencies, const Cell& cell,
               std::span<float> weights) const;

    BrushTip tip_;
    double heightRadius_;
    std::vector<Node> nodes_;
    std::vector<Run> runs_;
};

} // namespace ab
