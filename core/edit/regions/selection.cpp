#include "core/edit/regions/selection.h"

namespace ab {
namespace {

/// 1 inside `range`, falling to 0 at `feather` outside it.
float nearness(double value, Range<double> range, double feather) {
    const double outside = std::max(range.begin - value, value - range.end);
    return outside <= 0 ? 1.0F : static_cast<float>(smoothStep(1 - outside / feather));
}

} // namespace

Selection::Selection(std::vector<Shape> shapes, Feather feather, bool inverted)
    : shapes_(std::move(shapes)), feather_(feather), inverted_(inverted) {}

Feather Selection::featherOn(const Cell& cell) const {
    return {std::max(feather_.time, cell.duration), std::max(feather_.band, cell.height)};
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
        for (size_t i = reached.begin; i < reached.end; ++i) {
            const float weight = now * nearness(frequencies[i], shape.box.band, feather.band);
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
