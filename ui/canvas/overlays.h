#pragma once

#include "ui/canvas/lane.h"
#include "ui/model/selection_model.h"

#include <QPainterPath>

class QPainter;

/// What is drawn over a lane. The painter is in the lane's coordinates.
namespace ab {

/// An open line, without the points that lie within a pixel of the last.
QPainterPath lineThrough(const std::vector<PathPoint>& points, const Lane& lane);

/// Boxes are widened by `feather`.
QPainterPath outlineOf(const std::vector<Shape>& shapes, const Lane& lane, const Feather& feather);

/// A light line with a dark edge, which shows on any colour map.
void paintOutline(QPainter& painter, const QPainterPath& path, const QColor& colour = Qt::white,
                  Qt::PenStyle style = Qt::SolidLine);

void paintSelection(QPainter& painter, const Lane& lane, const SelectionModel& selection);

/// Where the pointer is in another pane.
void paintCrosshair(QPainter& painter, const Pointer& pointer);

/// The Gabor atom of `band`, 1 / band long and band high, centred on the pointer.
void paintAtom(QPainter& painter, const Pointer& pointer, Hertz band, const QColor& colour);

/// The same shape, dashed, at a size that a room can see, with its figures.
void paintMagnifiedAtom(QPainter& painter, const Pointer& pointer, Hertz band, int rate, const QColor& colour);

} // namespace ab
