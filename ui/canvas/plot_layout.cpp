#include "ui/canvas/plot_layout.h"

#include <algorithm>
#include <cmath>

namespace ab {

PlotLayout::PlotLayout(QSizeF size, int laneCount, double pixelRatio, const QFontMetricsF& metrics) {
    const auto pixels = [&](double length) { return static_cast<int>(std::lround(length * pixelRatio)); };
    const int left = pixels(metrics.horizontalAdvance("20000.5") + 10);
    const int right = pixels(metrics.horizontalAdvance("−120") + 32);
    const int top = pixels(metrics.height() + 10);
    const int gap = pixels(laneCount > 8 ? 1 : 4);
    const int room = pixels(size.height()) - top - pixels(6) + gap;
    lanePixels = {std::max(8, pixels(size.width()) - left - right), std::max(2, room / laneCount - gap)};
    for (int lane = 0; lane < laneCount; ++lane) {
        lanes.emplace_back(QPointF(left, top + lane * (lanePixels.height() + gap)) / pixelRatio,
                           QSizeF(lanePixels) / pixelRatio);
    }
    plot = lanes.front().united(lanes.back());
    timeRuler = {plot.left(), 0, plot.width(), plot.top()};
    frequencyRuler = {0, plot.top(), plot.left(), plot.height()};
    colourScale = {plot.right(), plot.top(), size.width() - plot.right(), plot.height()};
}

int PlotLayout::laneAt(double y) const {
    const auto nearest =
        std::ranges::min_element(lanes, {}, [y](const QRectF& lane) { return std::abs(lane.center().y() - y); });
    return static_cast<int>(nearest - lanes.begin());
}

} // namespace ab
