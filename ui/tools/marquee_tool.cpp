#include "ui/tools/marquee_tool.h"

namespace ab {
namespace {

constexpr double kGripReach = 5;
/// A press that wanders less than this is a click.
constexpr double kClickSlack = 3;
constexpr Qt::Edges kAllEdges = Qt::LeftEdge | Qt::RightEdge | Qt::TopEdge | Qt::BottomEdge;

Range<double> ordered(double one, double other) {
    return {std::min(one, other), std::max(one, other)};
}

} // namespace

ActionSpec MarqueeTool::spec() const {
    if (axes_ == Axes::Time) {
        return {"timeTool",
                tr("&Time Selection"),
                tr("Drag to select time. Shift adds, Alt subtracts, a click moves the playhead."),
                {Qt::Key_I},
                "time-select"};
    }
    if (axes_ == Axes::Frequency) {
        return {"frequencyTool",
                tr("&Frequency Selection"),
                tr("Drag to select a band. Shift adds, Alt subtracts, a click moves the playhead."),
                {Qt::Key_F},
                "frequency-select"};
    }
    return {"marqueeTool",
            tr("Box Selection (&Marquee)"),
            tr("Drag to select a box. Shift adds, Alt subtracts, a click moves the playhead."),
            {Qt::Key_M},
            "marquee"};
}

Qt::Edges MarqueeTool::gripAt(const Pointer& pointer) const {
    const SelectionModel& selection = editor.selection;
    if (!selection.isBox() || combineAt(pointer) != Combine::Replace || !pointer.lane.shows(selection.channels())) {
        return {};
    }
    const Box box = selection.bounds();
    const QRectF rect = pointer.lane.rectOf(box);
    const QPointF at = pointer.position;
    if (!rect.adjusted(-kGripReach, -kGripReach, kGripReach, kGripReach).contains(at)) {
        return {};
    }
    Qt::Edges edges;
    edges.setFlag(Qt::LeftEdge, at.x() < rect.left() + kGripReach && at.x() < rect.center().x());
    edges.setFlag(Qt::RightEdge, at.x() > rect.right() - kGripReach && at.x() >= rect.center().x());
    edges.setFlag(Qt::TopEdge, at.y() < rect.top() + kGripReach && at.y() < rect.center().y());
    edges.setFlag(Qt::BottomEdge, at.y() > rect.bottom() - kGripReach && at.y() >= rect.center().y());
    // Only a box of this tool's own kind is moved; inside any other, a drag starts anew.
    const bool own =
        (box.time == Box().time) == (axes_ == Axes::Frequency) && (box.band == Box().band) == (axes_ == Axes::Time);
    return edges || !own ? edges : kAllEdges;
}

QCursor MarqueeTool::cursor(const Pointer& pointer) const {
    const Qt::Edges grip = gripAt(pointer);
    const bool sideways = grip.testAnyFlags(Qt::LeftEdge | Qt::RightEdge);
    const bool upright = grip.testAnyFlags(Qt::TopEdge | Qt::BottomEdge);
    if (sideways && upright) {
        return grip == kAllEdges                                           ? Qt::SizeAllCursor
               : grip.testFlag(Qt::LeftEdge) == grip.testFlag(Qt::TopEdge) ? Qt::SizeFDiagCursor
                                                                           : Qt::SizeBDiagCursor;
    }
    return sideways ? Qt::SizeHorCursor : upright ? Qt::SizeVerCursor : Qt::CrossCursor;
}

void MarqueeTool::press(const Pointer& pointer) {
    start_ = pointer;
    grip_ = gripAt(pointer);
    held_ = editor.selection.bounds();
    moved_ = false;
    beginSelecting(pointer);
}

Box MarqueeTool::draggedBox(const Pointer& pointer) const {
    if (!grip_) {
        return {axes_ == Axes::Frequency ? Box().time : ordered(start_.time(), pointer.time()),
                axes_ == Axes::Time ? Box().band : ordered(start_.frequency(), pointer.frequency())};
    }
    const FrequencyScale scale = pointer.lane.raster.scale;
    const Seconds later = pointer.time() - start_.time();
    const double higher = warp(scale, pointer.frequency()) - warp(scale, start_.frequency());
    // A box that meets one edge of the recording moves away from it whole.
    const Box box{held_.time == Box().time ? held_.time : held_.time.within(editor.viewport.wholeTime()),
                  held_.band == Box().band ? held_.band : held_.band.within(editor.viewport.wholeBand())};
    const auto time = [&](Qt::Edge edge, Seconds value) { return grip_.testFlag(edge) ? value + later : value; };
    const auto frequency = [&](Qt::Edge edge, Hertz value) {
        return grip_.testFlag(edge) ? unwarp(scale, warp(scale, value) + higher) : value;
    };
    return {ordered(time(Qt::LeftEdge, box.time.begin), time(Qt::RightEdge, box.time.end)),
            ordered(frequency(Qt::BottomEdge, box.band.begin), frequency(Qt::TopEdge, box.band.end))};
}

void MarqueeTool::drag(const Pointer& pointer) {
    moved_ = moved_ || QLineF(start_.position, pointer.position).length() > kClickSlack;
    const Box box = draggedBox(pointer);
    const TimeRange time = editor.viewport.wholeTime();
    const FrequencyRange band = editor.viewport.wholeBand();
    if (moved_ && !box.time.within(time).empty() && !box.band.within(band).empty()) {
        select({Shape{editor.viewport.openAtEnds(box)}});
    }
}

void MarqueeTool::release(const Pointer& pointer) {
    drag(pointer);
    if (!moved_ && combineAt(start_) == Combine::Replace) {
        if (!grip_) {
            select({});
        }
        editor.transport.seek(pointer.time());
    }
    endSelecting();
}

} // namespace ab
