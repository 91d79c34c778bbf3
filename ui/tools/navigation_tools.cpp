#include "ui/tools/navigation_tools.h"

#include "ui/canvas/overlays.h"

namespace ab {

ActionSpec ZoomTool::spec() const {
    return {
        "zoomTool", tr("&Zoom"), tr("Drag a box to zoom to it. A click zooms in; with Alt, out."), {Qt::Key_Z}, "zoom"};
}

void ZoomTool::release(const Pointer& pointer) {
    constexpr double kSmallestBox = 5;
    const QRectF box = QRectF(*std::exchange(start_, std::nullopt), pointer.position).normalized();
    const Raster& raster = pointer.lane.raster;
    Viewport& viewport = editor.viewport;
    if (box.width() < kSmallestBox && box.height() < kSmallestBox) {
        const double factor = pointer.modifiers.testFlag(Qt::AltModifier) ? 0.5 : 2;
        viewport.zoomTime(factor, pointer.position.x());
        viewport.zoomFrequency(factor, pointer.position.y());
        return;
    }
    const TimeRange time = raster.time.within({raster.timeAt(box.left()), raster.timeAt(box.right())});
    const FrequencyRange band = raster.band.within({raster.frequencyAt(box.bottom()), raster.frequencyAt(box.top())});
    viewport.show(box.width() < kSmallestBox ? raster.time : time, box.height() < kSmallestBox ? raster.band : band,
                  Viewport::Motion::Glide);
}

void ZoomTool::paint(QPainter& painter, const Lane& /*lane*/, const Pointer* pointer) const {
    if (start_ && pointer != nullptr) {
        QPainterPath box;
        box.addRect(QRectF(*start_, pointer->position).normalized());
        paintOutline(painter, box, Qt::white, Qt::DashLine);
    }
}

ActionSpec PanTool::spec() const {
    return {"panTool",
            tr("&Pan"),
            tr("Drag to move the view. The middle button does this with any tool."),
            {Qt::Key_P},
            "hand"};
}

void PanTool::drag(const Pointer& pointer) {
    const QPointF moved = pointer.position - std::exchange(last_, pointer.position);
    editor.viewport.pan(-moved.x(), -moved.y());
}

} // namespace ab
