#include "ui/history/step_outline.h"

#include "core/revision/step_places.h"
#include "ui/canvas/overlays.h"
#include "ui/history/step_list.h"

#include <QPainter>

namespace ab {
namespace {

/// The edge of what the tip sweeps. On another axis than its own, it has the height that it has at its start.
QPainterPath edgeOfStroke(const StepPlace& place, const Lane& lane) {
    constexpr double kLeastRadius = 3;
    constexpr double kLargestRadius = 1e5;
    const PathPoint& start = place.path.front();
    const Box tip = Stroke(place.tip, {start}).extent(kFinestCell);
    const QPointF corner = lane.pointOf(tip.time.end, tip.band.end) - lane.pointOf(start.time, start.frequency);
    const QTransform fromTip = QTransform::fromScale(std::clamp(corner.x(), kLeastRadius, kLargestRadius) / 20,
                                                     std::clamp(-corner.y(), kLeastRadius, kLargestRadius) / 20);
    QPainterPath line;
    const auto lifted = [](const PathPoint& point) { return point.pressure == 0; };
    for (auto first = place.path.begin();
         (first = std::find_if_not(first, place.path.end(), lifted)) != place.path.end();) {
        const auto last = std::find_if(first, place.path.end(), lifted);
        line.addPath(lineThrough({first, last}, lane));
        line.lineTo(lane.pointOf(std::prev(last)->time, std::max(std::prev(last)->frequency, 0.0)) +
                    QPointF(0.1, 0)); // or a dab has no length
        first = last;
    }
    const QPainterPathStroker stroker(QPen(Qt::black, 40, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    return fromTip.map(stroker.createStroke(fromTip.inverted().map(line)).simplified());
}

void paintStepPlace(QPainter& painter, const Lane& lane, const StepPlace& place) {
    if (!lane.shows(place.channels)) {
        return;
    }
    QPainterPath outline = place.path.empty() ? outlineOf(place.shapes, lane, {}) : edgeOfStroke(place, lane);
    for (const Shape& shape : place.shapes) { // a join or a click has no area
        if (const QRectF box = lane.rectOf(shape.box); !shape.subtract && box.width() < 1) {
            outline.addRect(box.adjusted(-1, 0, 1, 0));
        }
    }
    const QRectF whole(1, 1, lane.raster.width - 2, lane.raster.height - 2);
    if (outline.contains(whole) || place.inverted) {
        outline.addRect(whole);
    }
    paintOutline(painter, outline, QColor(kChosenStepColour));
}

void bringIntoView(const StepPlace& place, Viewport& viewport) {
    const TimeRange time = place.bounds().time;
    const TimeRange shown = viewport.goal().time;
    if (time.begin > shown.end || time.end < shown.begin) {
        const Seconds start = std::max(time.begin, 0.0) - shown.size() / 3;
        viewport.show({start, start + shown.size()}, viewport.goal().band);
    }
}

} // namespace

void outlineChosenStep(const Workbench& bench) {
    Editor& editor = bench.editor;
    const auto place = std::make_shared<std::optional<StepPlace>>();
    const auto follow = [&editor, &canvas = bench.canvas, place] {
        const std::optional<int> position = editor.chosenStep.position();
        *place = position ? placeOfStep(editor.session.document().history, *position) : std::nullopt;
        canvas.update();
    };
    QObject::connect(&editor.session, &Session::changed, &bench.canvas, [follow, &editor] {
        if (editor.chosenStep.id()) {
            follow();
        }
    });
    QObject::connect(&editor.chosenStep, &ChosenStep::changed, &bench.canvas, [follow, &editor, place] {
        follow();
        if (const std::optional<StepPlace>& own = *place) {
            bringIntoView(*own, editor.viewport);
        }
    });
    bench.canvas.addOverlay([place](QPainter& painter, const Lane& lane) {
        if (const std::optional<StepPlace>& own = *place) {
            paintStepPlace(painter, lane, *own);
        }
    });
}

} // namespace ab
