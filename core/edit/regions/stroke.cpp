#include "core/edit/regions/stroke.h"

namespace ab {

Stroke::Stroke(const BrushTip& tip, const std::vector<PathPoint>& path)
    : tip_(tip), heightRadius_(tip.frequencyRadius / hertzPerUnit(tip.scale, BrushTip::kReferenceFrequency)) {
    for (const PathPoint& point : path) {
        nodes_.push_back({point.time, warp(tip.scale, point.frequency), point.pressure});
    }
    if (nodes_.size() == 1) {
        nodes_.push_back(nodes_.front());
    }
    constexpr size_t kSegmentsInRun = 32;
    for (size_t first = 0; first + 1 < nodes_.size(); first += kSegmentsInRun) {
        const size_t last = std::min(first + kSegmentsInRun, nodes_.size() - 1);
        const auto [earliest, latest] =
            std::ranges::minmax(std::span(nodes_).subspan(first, last - first + 1), {}, &Node::time);
        runs_.push_back({{first, last}, {earliest.time, latest.time}});
    }
}

FrequencyRange Stroke::bandAround(double lowest, double highest, const Cell& cell) const {
    return FrequencyRange{unwarp(tip_.scale, lowest - heightRadius_), unwarp(tip_.scale, highest + heightRadius_)}
        .widened(2 * cell.height);
}

Box Stroke::extent(const Cell& cell) const {
    const auto [earliest, latest] = std::ranges::minmax(nodes_, {}, &Node::time);
    const auto [lowest, highest] = std::ranges::minmax(nodes_, {}, &Node::height);
    return {TimeRange{earliest.time, latest.time}.widened(std::max(tip_.timeRadius, cell.duration)),
            bandAround(lowest.height, highest.height, cell)};
}

void Stroke::weigh(Seconds time, std::span<const Hertz> frequencies, const Cell& cell, std::span<float> weights) const {
    std::ranges::fill(weights, 0.0F);
    const Seconds radius = std::max(tip_.timeRadius, cell.duration);
    for (const Run& run : runs_) {
        if (!run.time.widened(radius).contains(time)) {
            continue;
        }
        for (size_t i = run.segments.begin; i < run.segments.end; ++i) {
            const auto [begin, end] = std::minmax(nodes_[i].time, nodes_[i + 1].time);
            if (TimeRange{begin, end}.widened(radius).contains(time)) {
                sweep(nodes_[i], nodes_[i + 1], time, frequencies, cell, weights);
            }
        }
    }
}

void Stroke::sweep(const Node& from, const Node& to, Seconds time, std::span<const Hertz> frequencies, const Cell& cell,
                   std::span<float> weights) const {
    // Distances are in radii, in which the tip is the unit circle.
    const Seconds timeRadius = std::max(tip_.timeRadius, cell.duration);
    const double x = (time - from.time) / timeRadius;
    const double runX = (to.time - from.time) / timeRadius;
    // Only the part of the segment that lies within a radius of this time can reach a cell.
    const auto heightAt = [&](double offset, double otherwise) {
        return std::lerp(from.height, to.height, runX == 0 ? otherwise : std::clamp((x + offset) / runX, 0.0, 1.0));
    };
    const auto [lowest, highest] = std::minmax({heightAt(-1, 0), heightAt(1, 1)});
    const Range<size_t> reached = indicesIn(frequencies, bandAround(lowest, highest, cell));
    for (size_t i = reached.begin; i < reached.end; ++i) {
        if (weights[i] >= std::max(from.pressure, to.pressure)) { // an earlier segment has given it all that this could
            continue;
        }
        const double radius = std::max(heightRadius_, cell.height / hertzPerUnit(tip_.scale, frequencies[i]));
        const double y = (warp(tip_.scale, frequencies[i]) - from.height) / radius;
        const double runY = (to.height - from.height) / radius;
        const double length = runX * runX + runY * runY;
        const double along = length > 0 ? std::clamp((x * runX + y * runY) / length, 0.0, 1.0)
                                        : static_cast<double>(to.pressure > from.pressure);
        const double offX = x - along * runX;
        const double offY = y - along * runY;
        const double distance = std::sqrt(offX * offX + offY * offY);
        if (distance < 1) {
            const double edge = distance <= tip_.hardness ? 1 : smoothStep((1 - distance) / (1 - tip_.hardness));
            weights[i] = std::max(weights[i], static_cast<float>(edge * std::lerp(from.pressure, to.pressure, along)));
        }
    }
}

} // namespace ab
