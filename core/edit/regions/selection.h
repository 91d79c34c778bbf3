#pragma once

#include "core/edit/regions/stroke.h"

#include <vector>

namespace ab {

/// One part of a selection.
struct Shape {
    Box box;
    bool subtract = false;
    /// If there is one, the shape is the inside of this polygon, by the even-odd rule, and `box` is its bounds.
    std::vector<PathPoint> outline;

    bool operator==(const Shape&) const = default;
};

/// The shape inside a polygon of at least one corner.
Shape shapeWithin(std::vector<PathPoint> outline, bool subtract = false);

/// How far outside a shape its weight takes to fall to 0.
struct Feather {
    Seconds time = 0;
    Hertz band = 0;

    bool operator==(const Feather&) const = default;
};

/// Shapes added and subtracted in order. Each has its full effect inside its outline and is feathered outside.
class Selection final : public Region {
public:
    Selection(std::vector<Shape> shapes, Feather feather, bool inverted = false);

    const std::vector<Shape>& shapes() const { return shapes_; }
    /// Everything that this selection leaves.
    Selection inverse() const { return {shapes_, feather_, !inverted_}; }

    /// Stretches of time, with the feather, outside which nothing is selected.
    std::vector<TimeRange> spans() const;

    Box extent(const Cell& cell) const override;
    void weigh(Seconds time, std::span<const Hertz> frequencies, const Cell& cell,
               std::span<float> weights) const override;

private:
    Feather featherOn(const Cell& cell) const;

    std::vector<Shape> shapes_;
    Feather feather_;
    bool inverted_;
};

/// The box around the shapes that add, without their feather. It is empty if there are none.
Box boundsOf(const std::vector<Shape>& shapes);

} // namespace ab
