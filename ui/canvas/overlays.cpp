#include "ui/canvas/overlays.h"

#include "ui/canvas/picture.h"
#include "ui/canvas/rulers.h"

#include <QCoreApplication>
#include <QPainter>

namespace ab {

QPainterPath outlineOf(const std::vector<Shape>& shapes, const Lane& lane, const Feather& feather) {
    QPainterPath outline;
    for (const Shape& shape : shapes) {
        QPainterPath part = lineThrough(shape.outline, lane);
        part.closeSubpath();
        if (shape.outline.empty()) {
            part.addRect(lane.rectOf(
                shape.subtract ? shape.box
                               : Box{shape.box.time.widened(feather.time), shape.box.band.widened(feather.band)}));
        }
        outline = shape.subtract ? outline.subtracted(part) : outline.united(part);
    }
    return outline;
}

QPainterPath lineThrough(const std::vector<PathPoint>& points, const Lane& lane) {
    constexpr double kFar = 1e6; // beyond any lane, and within what the painter can draw
    QPolygonF line;
    for (const PathPoint& point : points) {
        const QPointF place = lane.pointOf(point.time, std::max(point.frequency, 0.0));
        const QPointF near(std::clamp(place.x(), -kFar, kFar), std::clamp(place.y(), -kFar, kFar));
        if (line.isEmpty() || (near - line.back()).manhattanLength() >= 1) {
            line << near;
        }
    }
    QPainterPath path;
    path.addPolygon(line);
    return path;
}

void paintOutline(QPainter& painter, const QPainterPath& path, const QColor& colour, Qt::PenStyle style) {
    painter.strokePath(path, QPen(QColor(0, 0, 0, colour.alpha() / 2), 3));
    painter.strokePath(path, QPen(colour, 1.2, style));
}

void paintSelection(QPainter& painter, const Lane& lane, const SelectionModel& selection) {
    if (selection.empty() || !lane.shows(selection.channels())) {
        return;
    }
    const QPainterPath outline = outlineOf(selection.shapes(), lane, {});
    painter.fillPath(outline, QColor(255, 255, 255, 22));
    paintOutline(painter, outline);
    const QPainterPath feathered = outlineOf(selection.shapes(), lane, selection.feather());
    const QSizeF growth = feathered.boundingRect().size() - outline.boundingRect().size();
    if (std::max(growth.width(), growth.height()) > 8) {
        paintOutline(painter, feathered, QColor(255, 255, 255, 130), Qt::DashLine);
    }
}

void paintCrosshair(QPainter& painter, const Pointer& pointer) {
    const QPointF at = pointer.position.toPoint() + QPointF(0.5, 0.5);
    QPainterPath cross({0, at.y()});
    cross.lineTo(pointer.lane.raster.width, at.y());
    cross.moveTo(at.x(), 0);
    cross.lineTo(at.x(), pointer.lane.raster.height);
    paintOutline(painter, cross, QColor(255, 255, 255, 150));
}

void paintAtom(QPainter& painter, const Pointer& pointer, Hertz band, const QColor& colour) {
    constexpr double kSmallest = 1.5;
    constexpr double kLargest = 1e4; // far beyond any lane, and within what the painter can draw
    const Raster& raster = pointer.lane.raster;
    QPainterPath ellipse;
    ellipse.addEllipse(pointer.position, std::clamp(0.5 / band / raster.secondsPerPixel(), kSmallest, kLargest),
                       std::clamp(0.5 * band / raster.hertzPerPixel(pointer.frequency()), kSmallest, kLargest));
    const double width = std::max(1.0, painter.fontMetrics().height() / 9.0); // it grows for a presentation
    painter.strokePath(ellipse, QPen(QColor(0, 0, 0, 170), width + 2));
    painter.strokePath(ellipse, QPen(colour, width));
}

void paintMagnifiedAtom(QPainter& painter, const Pointer& pointer, Hertz band, int rate, const QColor& colour) {
    const Raster& raster = pointer.lane.raster;
    const double type = painter.fontMetrics().height();
    const QSizeF radii(0.5 / band / raster.secondsPerPixel(), 0.5 * band / raster.hertzPerPixel(pointer.frequency()));
    const double times = std::floor(2.5 * type / std::max(radii.width(), radii.height()));
    QString text = atomText(roundBandOf(band, rate));
    if (times >= 2) {
        QPainterPath ellipse;
        ellipse.addEllipse(pointer.position, std::max(times * radii.width(), 1.5),
                           std::max(times * radii.height(), 1.5));
        painter.strokePath(ellipse, QPen(QColor(0, 0, 0, 170), type / 6 + 2));
        painter.strokePath(ellipse, QPen(colour, type / 6, Qt::DashLine));
        text = QCoreApplication::translate("Lanes", "%1, magnified %2 times").arg(text).arg(times);
    }
    painter.save();
    shrinkTypeToFit(painter, text, raster.width - 10);
    const double width = painter.fontMetrics().horizontalAdvance(text) + 10;
    const double below = pointer.position.y() + 2.8 * type;
    paintTag(painter,
             {qBound(0.0, pointer.position.x() - width / 2, std::max(0.0, raster.width - width)),
              below + type < raster.height ? below : std::max(pointer.position.y() - 3.9 * type, 0.0)},
             text, Qt::white);
    painter.restore();
}

} // namespace ab
