#pragma once

#include "core/display/pyramid/colour_map.h"
#include "core/features/meld/fade_seam.h"
#include "ui/canvas/plot_layout.h"

#include <QWidget>

namespace ab {

/// The two songs of a transition, one above the other, each dimmed as far as it is not heard. The seam lies over
/// both, with a handle at the start and the end of each band's fade.
class SeamView : public QWidget {
    Q_OBJECT

public:
    /// The leaving song comes first.
    struct Pictures {
        std::array<QImage, 2> images;
        std::array<QString, 2> titles;
        Raster raster;        ///< what they show, on the clock of the result
        TimeRange transition; ///< on that clock
        TimeRange limits;     ///< of the fades, from the start of the transition
    };

    explicit SeamView(Colouring colouring);

    void setPictures(Pictures pictures);
    const FadeSeam& seam() const { return seam_; }
    /// It is ignored during a drag.
    void setSeam(FadeSeam seam);
    /// Shows one fade over the whole transition instead, with no handles.
    void setPlain(bool plain);
    void setPlayhead(std::optional<Seconds> time);

    struct Handle {
        int band = 0;
        bool end = false;
    };
    QPointF placeOf(Handle handle, int lane) const;

signals:
    void seamEdited();
    /// A click beside the handles, on the clock of the result.
    void clickedAt(double time);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    PlotLayout plotLayout() const;
    Raster laneRaster(const PlotLayout& layout) const;
    bool hasHandles() const { return !plain_ && !seam_.empty() && pictures_.limits.size() > kShortestFade; }
    std::optional<Handle> handleAt(QPointF position) const;
    /// Sets the seam to `from` with the chosen handle, or that of `allBands`, moved.
    void moveHandle(FadeSeam from, Seconds by, bool allBands);
    void paintShade(QPainter& painter, const QRectF& area, const Raster& raster, int lane) const;
    void paintSeam(QPainter& painter, const QRectF& area, int lane) const;

    struct Drag {
        FadeSeam from;
        double x = 0;
    };

    Colouring colouring_;
    Pictures pictures_;
    FadeSeam seam_;
    bool plain_ = false;
    std::optional<Seconds> playhead_;
    std::optional<Handle> chosen_;
    std::optional<Drag> drag_;
};

} // namespace ab
