#pragma once

#include "core/display/pyramid/raster.h"
#include "core/edit/regions/region.h"

#include <QRectF>

namespace ab {

/// One lane of a canvas. Positions are relative to its top left corner, in device-independent pixels.
struct Lane {
    int index = 0;
    Raster raster;
    std::vector<int> channels;
    int pane = 0; ///< of a split view; every pane has the same lanes and raster

    QPointF pointOf(Seconds time, Hertz frequency) const { return {raster.xOf(time), raster.yOf(frequency)}; }

    /// Edges far off the lane, endless ones too, come to lie a little outside it.
    QRectF rectOf(const Box& box) const {
        const auto x = [&](Seconds time) { return std::clamp(raster.xOf(time), -20.0, raster.width + 20); };
        const auto y = [&](Hertz frequency) { return std::clamp(raster.yOf(frequency), -20.0, raster.height + 20); };
        return {QPointF(x(box.time.begin), y(box.band.end)), QPointF(x(box.time.end), y(box.band.begin))};
    }

    /// Whether it shows any of `others`; none stands for all.
    bool shows(const std::vector<int>& others) const {
        return others.empty() || std::ranges::find_first_of(others, channels) != others.end();
    }
};

/// The mouse or pen over a lane. During a drag it stays with the lane where the drag began, and may lie outside it.
struct Pointer {
    Lane lane;
    QPointF position;
    double pressure = 1;
    Qt::KeyboardModifiers modifiers;

    Seconds time() const { return lane.raster.timeAt(position.x()); }
    Hertz frequency() const { return lane.raster.frequencyAt(position.y()); }
};

} // namespace ab
