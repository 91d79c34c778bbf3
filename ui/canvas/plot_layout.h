#pragma once

#include <QFontMetricsF>
#include <QRectF>

#include <vector>

namespace ab {

/// Where the lanes, rulers and colour scale lie, for the canvas and for exported pictures alike.
/// Lanes are all of one size and begin and end on device pixels, so that nothing in them is scaled.
struct PlotLayout {
    PlotLayout() = default;
    PlotLayout(QSizeF size, int laneCount, double pixelRatio, const QFontMetricsF& metrics);

    QRectF plot; ///< around all lanes
    std::vector<QRectF> lanes;
    QSize lanePixels; ///< in device pixels
    QRectF timeRuler;
    QRectF frequencyRuler;
    QRectF colourScale;

    /// The lane nearest to this height.
    int laneAt(double y) const;
};

} // namespace ab
