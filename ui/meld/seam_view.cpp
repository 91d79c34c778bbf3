#include "ui/meld/seam_view.h"

#include "ui/canvas/rulers.h"

#include <QMouseEvent>
#include <QPainter>

namespace ab {
namespace {

constexpr double kHandleRadius = 3.5;
constexpr double kHandleReach = 10;
constexpr Seconds kHandleKeyStep = 0.1;
/// Of the fades' starts and ends: apart from each other and from every colour map's middle tones.
constexpr std::array<QRgb, 2> kEdgeColours{0xff5fd4ff, 0xffffffff};

} // namespace

SeamView::SeamView(Colouring colouring) : colouring_(std::move(colouring)) {
    setObjectName("seamView");
    setAccessibleName(tr("Seam"));
    setMinimumSize(520, 300);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setFont(rulerFont(font()));
}

void SeamView::setPictures(Pictures pictures) {
    pictures_ = std::move(pictures);
    update();
}

void SeamView::setSeam(FadeSeam seam) {
    if (!drag_) {
        seam_ = std::move(seam);
        update();
    }
}

void SeamView::setPlain(bool plain) {
    plain_ = plain;
    update();
}

void SeamView::setPlayhead(std::optional<Seconds> time) {
    playhead_ = time;
    update();
}

PlotLayout SeamView::plotLayout() const {
    return {size(), 2, devicePixelRatioF(), QFontMetricsF(font())};
}

Raster SeamView::laneRaster(const PlotLayout& layout) const {
    Raster raster = pictures_.raster;
    raster.width = layout.lanes.front().width();
    raster.height = layout.lanes.front().height();
    return raster;
}

QPointF SeamView::placeOf(Handle handle, int lane) const {
    const PlotLayout layout = plotLayout();
    const Raster raster = laneRaster(layout);
    const BandFade& band = seam_[handle.band];
    return layout.lanes[lane].topLeft() +
           QPointF(raster.xOf(pictures_.transition.begin + (handle.end ? band.time.end : band.time.begin)),
                   raster.yOf(band.centre));
}

void SeamView::paintShade(QPainter& painter, const QRectF& area, const Raster& raster, int lane) const {
    const QColor shade(10, 11, 14, 175);
    for (int y = 0; y < area.height(); ++y) {
        const TimeRange fade =
            plain_ ? TimeRange{0, pictures_.transition.size()} : fadeAt(seam_, raster.frequencyAt(y + 0.5));
        const auto xOf = [&](Seconds time) { return area.left() + raster.xOf(pictures_.transition.begin + time); };
        QLinearGradient ramp(xOf(fade.begin), 0, xOf(fade.end), 0);
        ramp.setColorAt(lane, Qt::transparent);
        ramp.setColorAt(1 - lane, shade);
        painter.fillRect(QRectF(area.left(), area.top() + y, area.width(), 1), ramp);
    }
}

void SeamView::paintSeam(QPainter& painter, const QRectF& area, int lane) const {
    for (const bool end : {false, true}) {
        QPolygonF handles;
        for (int band = 0; band < std::ssize(seam_); ++band) {
            handles << placeOf({band, end}, lane);
        }
        QPolygonF line = handles;
        line.prepend({handles.front().x(), area.bottom()});
        line.append({handles.back().x(), area.top()});
        const QColor colour(kEdgeColours[end ? 1 : 0]);
        painter.setPen(QPen(QColor(0, 0, 0, 140), 3.5));
        painter.drawPolyline(line);
        painter.setPen(QPen(colour, 1.5));
        painter.drawPolyline(line);
        painter.setPen(QPen(Qt::black, 1));
        painter.setBrush(colour);
        for (int band = 0; band < handles.size() && hasHandles(); ++band) {
            const double radius = kHandleRadius * (chosen_ && chosen_->band == band && chosen_->end == end ? 1.7 : 1);
            painter.drawEllipse(handles[band], radius, radius);
        }
    }
}

void SeamView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().shadow());
    if (seam_.empty()) {
        painter.setPen(palette().light().color());
        painter.drawText(rect(), Qt::AlignCenter, tr("Listening for the beats…"));
        return;
    }
    const PlotLayout layout = plotLayout();
    const Raster raster = laneRaster(layout);
    paintRulers(painter, layout, raster, colouring_, ColourMap(colouring_), palette());
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    for (int lane = 0; lane < 2; ++lane) {
        const QRectF& area = layout.lanes[lane];
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.drawImage(area, pictures_.images[lane]);
        paintShade(painter, area, raster, lane);
        const auto rule = [&](Seconds time, const QPen& pen) {
            painter.setPen(pen);
            const double x = area.left() + raster.xOf(time);
            painter.drawLine(QLineF(x, area.top(), x, area.bottom() - 1));
        };
        for (const Seconds edge : {pictures_.transition.begin, pictures_.transition.end}) {
            rule(edge, QPen(palette().light(), 1, Qt::DashLine));
        }
        if (playhead_) {
            rule(*playhead_, QPen(palette().text(), 1));
        }
        // Each title stands in the corner where its song is silent.
        const QString title =
            fontMetrics().elidedText(pictures_.titles[lane], Qt::ElideMiddle, static_cast<int>(area.width() / 3));
        const double left = lane == 0 ? area.right() - fontMetrics().horizontalAdvance(title) - 15 : area.left() + 5;
        paintTag(painter, {left, area.top() + 5}, title, Qt::white);
        painter.setRenderHint(QPainter::Antialiasing);
        if (!plain_) {
            paintSeam(painter, area, lane);
        }
    }
}

std::optional<SeamView::Handle> SeamView::handleAt(QPointF position) const {
    std::optional<Handle> nearest;
    double least = kHandleReach;
    const int lane = plotLayout().laneAt(position.y());
    for (int band = 0; band < std::ssize(seam_) && hasHandles(); ++band) {
        for (const bool end : {false, true}) {
            if (const double distance = QLineF(position, placeOf({band, end}, lane)).length(); distance < least) {
                least = distance;
                nearest = {band, end};
            }
        }
    }
    return nearest;
}

void SeamView::moveHandle(FadeSeam from, Seconds by, bool allBands) {
    for (int band = 0; band < std::ssize(from); ++band) {
        TimeRange& fade = from[band].time;
        if (band != chosen_->band && !allBands) {
            continue;
        }
        // A handle pushes the other along when they come too near.
        if (chosen_->end) {
            fade = {std::min(fade.begin, fade.end + by - kShortestFade), fade.end + by};
        } else {
            fade.begin += by;
        }
        fade = allowedFade(fade, pictures_.limits);
    }
    seam_ = std::move(from);
    update();
}

void SeamView::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || seam_.empty()) {
        return;
    }
    chosen_ = handleAt(event->position());
    if (chosen_) {
        drag_ = {seam_, event->position().x()};
    } else {
        const PlotLayout layout = plotLayout();
        emit clickedAt(laneRaster(layout).timeAt(event->position().x() - layout.plot.left()));
    }
    update();
}

void SeamView::mouseMoveEvent(QMouseEvent* event) {
    if (drag_) {
        moveHandle(drag_->from, (event->position().x() - drag_->x) * laneRaster(plotLayout()).secondsPerPixel(),
                   event->modifiers().testFlag(Qt::ShiftModifier));
    } else {
        setCursor(handleAt(event->position()) ? Qt::SizeHorCursor : Qt::ArrowCursor);
    }
}

void SeamView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (const std::optional<Drag> drag = std::exchange(drag_, std::nullopt); drag && drag->from != seam_) {
        emit seamEdited();
    }
}

void SeamView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (!hasHandles() || drag_ || key < Qt::Key_Left || key > Qt::Key_Down) {
        QWidget::keyPressEvent(event);
    } else if (!chosen_) {
        chosen_ = Handle{};
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        moveHandle(seam_, key == Qt::Key_Left ? -kHandleKeyStep : kHandleKeyStep,
                   event->modifiers().testFlag(Qt::ShiftModifier));
        emit seamEdited();
    } else { // up the starts, and then up the ends
        const int place =
            (chosen_->band + (chosen_->end ? kSeamBands : 0) + (key == Qt::Key_Up ? 1 : 2 * kSeamBands - 1)) %
            (2 * kSeamBands);
        chosen_ = {place % kSeamBands, place >= kSeamBands};
    }
    update();
}

} // namespace ab
