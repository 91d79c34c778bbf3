#pragma once

#include <QFontMetricsF>
#include <QRectF>

#include <vector>

namespace ab {

/// Where the lanes, rulers and colour scale of one pane lie, for the canvas and for exported pictures alike.
/// Lanes are all of one size and begin and end on device pixels, so that nothing in them is scaled.
struct PlotLayout {
    PlotLayout() = default;
    /// With `unlike`, the panes' frequency rulers differ, so each has room for its own labels.
    PlotLayout(QSizeF size, int laneCount, double pixelRatio, const QFontMetricsF& metrics, int pane = 0,
               int paneCount = 1, bool unlike = false, double waveformShare = 0);

    QRectF plot; ///< around all lanes
    std::vector<QRectF> lanes;
    QSize lanePixels;              ///< in device pixels
    QRectF waveform;               ///< between the time ruler and the lanes; empty if there is none
    std::vector<QRectF> waveforms; ///< one for each lane, or one for all if those would be too low
    QRectF timeRuler;
    QRectF frequencyRuler; ///< unless `labelled`, only a gap with ticks
    QRectF colourScale;    ///< empty but for the last pane
    QRectF caption;        ///< empty unless the view is split
    bool labelled = true;

    /// The lane nearest to this height.
    int laneAt(double y) const;
};

} // namespace ab
