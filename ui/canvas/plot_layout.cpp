#include "ui/canvas/plot_layout.h"

#include <algorithm>
#include <cmath>

namespace ab {

PlotLayout::PlotLayout(QSizeF size, int laneCount, double pixelRatio, const QFontMetricsF& metrics, int pane,
                       int paneCount, bool unlike, double waveformShare)
    : labelled(pane == 0 || unlike) {
    const auto pixels = [&](double length) { return static_cast<int>(std::lround(length * pixelRatio)); };
    const int left = pixels(metrics.horizontalAdvance("20000.5") + 10);
    const int right = pixels(metrics.horizontalAdvance("−120") + 32);
    const int between = unlike ? left : pixels(metrics.height());
    const double heading = paneCount > 1 ? metrics.height() + 12 : 0;
    const int rulerEnd = pixels(heading + metrics.height() + 10);
    const int gap = pixels(laneCount > 8 ? 1 : 4);
    const int waveHeight = pixels(waveformShare * size.height());
    const int top = rulerEnd + (waveHeight > 0 ? waveHeight + pixels(6) : 0);
    const int room = pixels(size.height()) - top - pixels(6) + gap;
    lanePixels = {std::max(8, (pixels(size.width()) - left - right + between) / paneCount - between),
                  std::max(2, room / laneCount - gap)};
    for (int lane = 0; lane < laneCount; ++lane) {
        lanes.emplace_back(
            QPointF(left + pane * (lanePixels.width() + between), top + lane * (lanePixels.height() + gap)) /
                pixelRatio,
            QSizeF(lanePixels) / pixelRatio);
    }
    plot = lanes.front().united(lanes.back());
    caption = {plot.left(), 0, plot.width(), heading};
    timeRuler = {plot.left(), heading, plot.width(), rulerEnd / pixelRatio - heading};
    const int strips = waveHeight == 0 ? 0 : waveHeight / laneCount >= pixels(metrics.height()) ? laneCount : 1;
    for (int strip = 0; strip < strips; ++strip) {
        const int each = (waveHeight + pixels(1)) / strips;
        waveforms.emplace_back(plot.left(), (rulerEnd + strip * each) / pixelRatio, plot.width(),
                               (each - pixels(1)) / pixelRatio);
        waveform = waveform.united(waveforms.back());
    }
    const double rulerWidth = (labelled ? left : between) / pixelRatio;
    frequencyRuler = {plot.left() - rulerWidth, plot.top(), rulerWidth, plot.height()};
    if (pane == paneCount - 1) {
        colourScale = {plot.right(), plot.top(), size.width() - plot.right(), plot.height()};
    }
}

int PlotLayout::laneAt(double y) const {
    const auto nearest =
        std::ranges::min_element(lanes, {}, [y](const QRectF& lane) { return std::abs(lane.center().y() - y); });
    return static_cast<int>(nearest - lanes.begin());
}

} // namespace ab
