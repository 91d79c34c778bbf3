#include "core/edit/regions/selection.h"

#include <utility>

namespace ab {
namespace {

/// 1 inside `range`, falling to 0 at `feather` outside it.
float nearness(double value, Range<double> range, double feather) {
    const double outside = std::max(range.begin - value, value - range.end);
    return outside <= 0 ? 1.0F : static_cast<float>(smoothStep(1 - outside / feather));
}

/// Sets `weights` to 1 inside `outline`, falling to 0 at `feather` from its nearest edge.
void weighOutline(const std::vector<PathPoint>& outline, Seconds time, std::span<const Hertz> frequencies,
                  Feather feather, std::span<float> weights) {
    std::vector<Hertz> crossings;
    for (size_t corner = 0; corner < outline.size(); ++corner) {
        const PathPoint& from = outline[corner];
        const PathPoint& to = outline[(corner + 1) % outline.size()];
        // In units of the feather, from the moment asked for.
        const double x = (from.time - time) / feather.time;
        const double run = (to.time - from.time) / feather.time;
        if (std::min(x, x + run) >= 1 || std::max(x, x + run) <= -1) {
            continue;
        }
        if ((from.time <= time) != (to.time <= time)) {
            crossings.push_back(std::lerp(from.frequency, to.frequency, -x / run));
        }
        const double rise = (to.frequency - from.frequency) / feather.band;
        const FrequencyRange spanned{std::min(from.frequency, to.frequency), std::max(from.frequency, to.frequency)};
        const Range<size_t> near = indicesIn(frequencies, spanned.widened(feather.band));
        for (size_t i = near.begin; i < near.end; ++i) {
            const double y = (from.frequency - frequencies[i]) / feather.band;
            const double along = std::clamp(-(x * run + y * rise) / (run * run + rise * rise + 1e-30), 0.0, 1.0);
            const double distance = std::hypot(x + along * run, y + along * rise);
            weights[i] = std::max(weights[i], static_cast<float>(smoothStep(1 - distance)));
        }
    }
    std::ranges::sort(crossings);
    for (size_t i = 0; i + 1 < crossings.size(); i += 2) {
        const Range<size_t> inside = indicesIn(frequencies, {crossings[i], crossings[i + 1]});
        std::ranges::fill(weights.subspan(inside.begin, inside.size()), 1.0F);
    }
}

} // namespace

Shape shapeWithin(std::vector<PathPoint> outline, bool subtract) {
    const auto [first, last] = std::ranges::minmax(outline, {}, &PathPoint::time);
    const auto [lowest, highest] = std::ranges::minmax(outline, {}, &PathPoint::frequency);
    return {{{first.time, last.time}, {lowest.frequency, highest.frequency}}, subtract, std::move(outline)};
}

Selection::Selection(std::vector<Shape> shapes, Feather feather, bool inverted)
    : shapes_(std::move(shapes)), feather_(feather), inverted_(inverted) {}

Feather Selection::featherOn(const Cell& cell) const {
    return {std::max(feather_.time, cell.duration), std::max(feather_.band, cell.height)};
}

std::vector<TimeRange> Selection::spans() const {
    std::vector<TimeRange> spans(inverted_ ? 1 : 0, Box().time);
    for (const Shape& shape : shapes_) {
        const TimeRange time = shape.box.time;
        if (shape.subtract == inverted_) {
            spans.push_back(time.widened(feather_.time));
        } else if (shape.outline.empty() && shape.box.band.covers({0, kEndless})) { // it frees that time altogether
            for (const TimeRange span : std::exchange(spans, {})) {
                spans.push_back(span.within({-kEndless, time.begin}));
                spans.push_back(span.within({time.end, kEndless}));
            }
            std::erase_if(spans, [](TimeRange span) { return span.empty(); });
        }
    }
    return spans;
}

Box Selection::extent(const Cell& cell) const {
    const Box bounds = boundsOf(shapes_);
    const Feather feather = featherOn(cell);
    return inverted_ ? Box{} : Box{bounds.time.widened(feather.time), bounds.band.widened(feather.band)};
}

void Selection::weigh(Seconds time, std::span<const Hertz> frequencies, const Cell& cell,
                      std::span<float> weights) const {
    const Feather feather = featherOn(cell);
    std::ranges::fill(weights, 0.0F);
    for (const Shape& shape : shapes_) {
        const float now = nearness(time, shape.box.time, feather.time);
        if (now == 0) {
            continue;
        }
        const Range<size_t> reached = indicesIn(frequencies, shape.box.band.widened(feather.band));
        const Range<size_t> inside = indicesIn(frequencies, shape.box.band);
        std::vector<float> outlined(shape.outline.empty() ? 0 : frequencies.size());
        weighOutline(shape.outline, time, frequencies, feather, outlined);
        for (size_t i = reached.begin; i < reached.end; ++i) {
            const float weight = !outlined.empty()    ? outlined[i]
                                 : inside.contains(i) ? now
                                                      : now * nearness(frequencies[i], shape.box.band, feather.band);
            weights[i] = shape.subtract ? std::min(weights[i], 1 - weight) : std::max(weights[i], weight);
        }
    }
    if (inverted_) {
        std::ranges::transform(weights, weights.begin(), [](float weight) { return 1 - weight; });
    }
}

Box boundsOf(const std::vector<Shape>& shapes) {
    Box bounds{{}, {}};
    for (const Shape& shape : shapes) {
        if (!shape.subtract) {
            bounds = {bounds.time.joined(shape.box.time), bounds.band.joined(shape.box.band)};
        }
    }
    return bounds;
}

} // namespace ab
