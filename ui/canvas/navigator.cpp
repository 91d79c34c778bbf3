#include "ui/canvas/navigator.h"

#include <QCoreApplication>
#include <QWheelEvent>

namespace ab {
namespace {

constexpr double kWheelNotch = 120; // in eighths of a degree
constexpr double kZoomEachNotch = 1.35;
constexpr double kPixelsEachNotch = 110;
constexpr Decibels kRangeEachNotch = 5;

/// Some systems turn the wheel sideways while Alt or Shift is down, so both directions count.
double notchesOf(const QWheelEvent& event) {
    return static_cast<double>(event.angleDelta().x() + event.angleDelta().y()) / kWheelNotch;
}

} // namespace

double zoomOfWheel(const QWheelEvent& event) {
    return std::pow(kZoomEachNotch, notchesOf(event));
}

Navigator::Drag Navigator::zoneAt(QPointF position) const {
    return layout_.timeRuler.contains(position)        ? Drag::Playhead
           : layout_.frequencyRuler.contains(position) ? Drag::Frequency
           : layout_.colourScale.contains(position)    ? Drag::Floor
                                                       : Drag::None;
}

void Navigator::wheel(const QWheelEvent& event) {
    Viewport& viewport = editor_.viewport;
    const QPointF at = inLane(event.position());
    const QPointF turn = QPointF(event.angleDelta()) / kWheelNotch;
    const double notches = notchesOf(event);
    const bool control = event.modifiers().testFlag(Qt::ControlModifier);
    const bool shift = event.modifiers().testFlag(Qt::ShiftModifier);
    const Drag zone = zoneAt(event.position());
    if (event.modifiers().testFlag(Qt::AltModifier)) {
        levelNotches_ += notches;
        if (const auto levels = static_cast<int>(levelNotches_); levels != 0) {
            levelNotches_ -= levels;
            viewport.lensLevel() ? viewport.setLensLevel(*viewport.lensLevel() - levels)
                                 : viewport.setLevel(viewport.level() - levels);
        }
    } else if (zone == Drag::Floor) {
        Colouring colouring = viewport.colouring();
        colouring.range -= kRangeEachNotch * notches;
        viewport.setColouring(colouring);
    } else if (zone == Drag::Frequency || (control && shift)) {
        viewport.zoomFrequency(zoomOfWheel(event), at.y());
    } else if (zone == Drag::Playhead || control) {
        viewport.zoomTime(zoomOfWheel(event), at.x());
    } else if (event.deviceType() == QInputDevice::DeviceType::TouchPad || event.phase() != Qt::NoScrollPhase) {
        const QPointF pixels = event.pixelDelta().isNull() ? turn * kPixelsEachNotch : QPointF(event.pixelDelta());
        viewport.pan(-pixels.x(), -pixels.y());
    } else {
        viewport.pan(shift ? 0 : -notches * kPixelsEachNotch, shift ? -notches * kPixelsEachNotch / 2 : 0,
                     Viewport::Motion::Glide);
    }
}

void Navigator::pinch(const QNativeGestureEvent& event) {
    if (event.gestureType() != Qt::ZoomNativeGesture) {
        return;
    }
    const QPointF at = inLane(event.position());
    const double factor = std::exp(event.value());
    if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        editor_.viewport.zoomFrequency(factor, at.y(), Viewport::Motion::Jump);
    } else {
        editor_.viewport.zoomTime(factor, at.x(), Viewport::Motion::Jump);
    }
}

bool Navigator::press(QPointF position, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) {
    dragging_ = button == Qt::MiddleButton ? Drag::Plane : button == Qt::LeftButton ? zoneAt(position) : Drag::None;
    last_ = position;
    if (dragging_ == Drag::Playhead) {
        drag(position);
        if (modifiers.testFlag(Qt::ControlModifier) || editor_.transport.scrubsAlways()) {
            editor_.transport.beginScrub();
        }
    }
    return dragging();
}

void Navigator::release() {
    dragging_ = Drag::None;
    editor_.transport.endScrub();
}

void Navigator::drag(QPointF position) {
    Viewport& viewport = editor_.viewport;
    const QPointF moved = position - std::exchange(last_, position);
    if (dragging_ == Drag::Playhead) {
        editor_.transport.seek(viewport.raster().timeAt(inLane(position).x()));
    } else if (dragging_ == Drag::Floor) {
        Colouring colouring = viewport.colouring();
        colouring.floor += moved.y() * colouring.range / layout_.colourScale.height();
        viewport.setColouring(colouring);
    } else {
        viewport.pan(dragging_ == Drag::Plane ? -moved.x() : 0, -moved.y());
    }
}

void Navigator::reset(QPointF position) {
    Viewport& viewport = editor_.viewport;
    const Drag zone = zoneAt(position);
    if (zone == Drag::Floor) {
        viewport.setAutomaticContrast(true);
    } else if (zone != Drag::None) {
        viewport.show(zone == Drag::Playhead ? viewport.wholeTime() : viewport.goal().time,
                      zone == Drag::Frequency ? viewport.wholeBand() : viewport.goal().band, Viewport::Motion::Glide);
    }
}

QString Navigator::hintAt(QPointF position) const {
    switch (zoneAt(position)) {
    case Drag::Playhead:
        return QCoreApplication::translate(
            "Navigator",
            "Click to move the playhead, or drag with Ctrl to scrub. The wheel zooms time; a double click shows all.");
    case Drag::Frequency:
        return QCoreApplication::translate("Navigator",
                                           "Drag to move. The wheel zooms frequency; a double click shows all.");
    case Drag::Floor:
        return QCoreApplication::translate(
            "Navigator",
            "Drag to move the floor. The wheel changes the range; a double click sets both from the recording.");
    default:
        return layout_.caption.contains(position)
                   ? QCoreApplication::translate(
                         "Navigator", "Click to choose this pane. The resolution and the Display panel then set it.")
                   : QString();
    }
}

} // namespace ab
