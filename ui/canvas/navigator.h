#pragma once

#include "ui/canvas/plot_layout.h"
#include "ui/model/editor.h"

class QNativeGestureEvent;
class QWheelEvent;

namespace ab {

/// The factor that a turn of the wheel zooms by.
double zoomOfWheel(const QWheelEvent& event);

/// What the wheel, a pinch, a middle drag and a drag on a ruler do, whichever tool is in use.
class Navigator {
public:
    /// Both must outlive it.
    Navigator(Editor& editor, const PlotLayout& layout) : editor_(editor), layout_(layout) {}

    void wheel(const QWheelEvent& event);
    void pinch(const QNativeGestureEvent& event);

    /// Returns whether a press there with that button is its business.
    bool press(QPointF position, Qt::MouseButton button, Qt::KeyboardModifiers modifiers);
    void drag(QPointF position);
    void release();
    bool dragging() const { return dragging_ != Drag::None; }
    /// A double click on a ruler shows all of that axis; on the colour scale it makes the contrast automatic.
    void reset(QPointF position);

    /// A line of help for the ruler at `position`, or nothing.
    QString hintAt(QPointF position) const;

private:
    enum class Drag { None, Plane, Playhead, Frequency, Floor };

    Drag zoneAt(QPointF position) const;
    QPointF inLane(QPointF position) const { return position - layout_.lanes[layout_.laneAt(position.y())].topLeft(); }

    Editor& editor_;
    const PlotLayout& layout_;
    Drag dragging_ = Drag::None;
    QPointF last_;
    double levelNotches_ = 0; ///< a fine wheel turns by less than a level at a time
};

} // namespace ab
