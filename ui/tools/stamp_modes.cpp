#include "ui/tools/stamp_modes.h"

#include "ui/canvas/overlays.h"
#include "ui/model/template_model.h"

#include <QPainter>

namespace ab {

TemplateStamp::TemplateStamp(const Workbench& workbench, const ParameterForm& form) : StampMode(workbench, form) {
    const auto forget = [this] {
        rest_.stop();
        jobs_.cancel();
        snapped_.reset();
    };
    connect(&editor.session, &Session::changed, this, forget);
    connect(editor.templates.get(), &TemplateModel::templateChanged, this, [this, forget] {
        forget();
        picture_.reset();
    });
    rest_.setSingleShot(true);
    rest_.setInterval(40);
    connect(&rest_, &QTimer::timeout, this, [this] {
        jobs_.replace({}, snapping(*resting_), [this](const std::optional<Placement>& found) {
            snapped_ = found;
            bench.canvas.update();
        });
    });
}

Seconds TemplateStamp::middle() const {
    return std::midpoint(editor.templates->active().begin, editor.templates->active().end);
}

Seconds TemplateStamp::reachAt(const Pointer& pointer) const {
    constexpr double kPixels = 20;
    constexpr Seconds kFarthest = 3; // more would be too slow to follow the pointer
    return std::max(std::min(kPixels * pointer.lane.raster.secondsPerPixel(), kFarthest),
                    editor.templates->active().size() / 2);
}

bool TemplateStamp::isNear(const Placement& placement, const Pointer& pointer) const {
    return options.arguments().flag("snap") && std::abs(placement.from + middle() - pointer.time()) <= reachAt(pointer);
}

std::function<std::optional<Placement>(Progress&)> TemplateStamp::snapping(const Pointer& pointer) const {
    return std::bind_front(snapToMatch, editor.session.audio(), editor.templates->clip(),
                           editor.templates->searchOptions(), pointer.time(), reachAt(pointer));
}

void TemplateStamp::hover(const Pointer* pointer) {
    rest_.stop();
    if (pointer == nullptr || !editor.templates->hasTemplate()) {
        return;
    }
    if (!picture_) {
        picture_.emplace(editor.templates->clip());
    }
    // A match from the list needs no search, and is the surer for what the template learnt from the others.
    std::vector<Match> near = editor.templates->ticked();
    std::erase_if(near, [&](const Match& match) { return !isNear(match.placement, *pointer); });
    if (!near.empty()) {
        jobs_.cancel();
        snapped_ = std::ranges::min(near, {}, [&](const Match& match) {
                       return std::abs(match.placement.from + middle() - pointer->time());
                   }).placement;
    } else if (options.arguments().flag("snap")) {
        resting_ = *pointer;
        rest_.start();
    }
}

void TemplateStamp::release(const Pointer& pointer) {
    TemplateModel& model = *editor.templates;
    if (!model.hasTemplate()) {
        editor.session.tell(Severity::Note, tr("Mark a sound with the template tool (T) first."));
        return;
    }
    hover(&pointer);
    rest_.stop();
    const bool snapped = snapped_ && isNear(*snapped_, pointer);
    const Match chosen{snapped ? *snapped_ : Placement{pointer.time() - middle()}};
    const auto search = !snapped && options.arguments().flag("snap") ? snapping(pointer) : nullptr;
    editor.session.apply(
        tr("Stamping"),
        [edit = model.editOf({chosen}), search] {
            Arguments arguments = edit.arguments();
            Progress brief;
            if (const std::optional<Placement> found = search ? search(brief) : std::nullopt) {
                arguments.set("matches", std::vector{*found});
            }
            return std::vector{Edit(edit.kind(), arguments)};
        },
        [&model, chosen](bool done) {
            if (done) { // so that applying the list does not take it twice
                model.skip(chosen);
            }
        });
}

void TemplateStamp::paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const {
    if (pointer != nullptr && !editor.templates->hasTemplate()) {
        paintAdvice(painter, *pointer, tr("Mark a sound with the template tool (T) first."));
    }
    if (pointer == nullptr || !picture_) {
        return;
    }
    const bool snapped = snapped_ && isNear(*snapped_, *pointer);
    const Placement place = snapped ? *snapped_ : Placement{pointer->time() - middle()};
    const Clip& clip = editor.templates->clip();
    const TimeRange time{place.from, place.from + clip.duration() / place.speed};
    Raster axis = lane.raster;
    axis.band = {axis.band.begin / frequencyFactor(place), axis.band.end / frequencyFactor(place)};
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(QRectF(QPointF(axis.xOf(time.begin), 0), QPointF(axis.xOf(time.end), axis.height)),
                      picture_->drawn(axis, true));
    QPainterPath outline;
    outline.addRect(lane.rectOf({time, clip.band.value_or(Box().band)}));
    paintOutline(painter, outline, Qt::white, snapped ? Qt::SolidLine : Qt::DashLine);
}

CloneStamp::CloneStamp(const Workbench& workbench, const ParameterForm& form) : StampMode(workbench, form) {
    connect(&editor.session, &Session::replaced, this, [this] { source_ = shift_ = std::nullopt; });
}

PathPoint CloneStamp::shiftAt(const Pointer& pointer) const {
    const PathPoint shift =
        shift_.value_or(PathPoint{pointer.time() - source_->time, pointer.frequency() - source_->frequency});
    return {shift.time, options.arguments().flag("transpose") ? shift.frequency : 0};
}

void CloneStamp::press(const Pointer& pointer) {
    // Many window managers keep Alt and a click for themselves, so Ctrl does as well.
    if (!source_ || pointer.modifiers.testAnyFlags(Qt::AltModifier | Qt::ControlModifier)) {
        source_ = {pointer.time(), pointer.frequency()};
        shift_.reset();

    } else {
        shift_ = shift_.value_or(PathPoint{pointer.time() - source_->time, pointer.frequency() - source_->frequency});
        Arguments arguments =
            StrokeDrawing::tipAt(pointer, options.arguments(), editor.viewport.bandAt(pointer.frequency()));
        arguments.merge({{"affect", editor.selection.affected()},
                         {"shift_s", shiftAt(pointer).time},
                         {"shift_hz", shiftAt(pointer).frequency},
                         {"add", options.arguments().flag("add")}});
        drawing_.emplace(bench, arguments, channelsAt(pointer), pointer);
    }
}

void CloneStamp::drag(const Pointer& pointer) {
    if (drawing_) {
        drawing_->follow(pointer);
    }
}

void CloneStamp::release(const Pointer& pointer) {
    if (drawing_) {
        drawing_->finish(pointer, "clone");
        drawing_.reset();
    }
}

bool CloneStamp::cancel() {
    return giveUp(drawing_);
}

void CloneStamp::paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const {
    if (pointer == nullptr) {
        return;
    }
    const double radius = options.arguments().number("size") / 2;
    QPainterPath outline;
    outline.addEllipse(pointer->position, radius, radius);
    paintOutline(painter, outline);
    if (!source_) {
        paintAdvice(painter, *pointer, tr("Click the source."));
        return;
    }
    const PathPoint shift = shiftAt(*pointer);
    const QPointF source = lane.pointOf(pointer->time() - shift.time, pointer->frequency() - shift.frequency);
    if (QRectF(0, 0, lane.raster.width, lane.raster.height).contains(source)) {
        paintOutline(painter, outline.translated(source - pointer->position), Qt::white, Qt::DashLine);
    }
}

PasteStamp::PasteStamp(const Workbench& workbench, const ParameterForm& form, const std::function<void()>& takeUp)
    : StampMode(workbench, form), copy_(editor.clipboard->copy()) {
    QAction* action = addCommand(bench.editMenu,
                                 {"pasteByStamp",
                                  tr("Paste &with the Stamp"),
                                  tr("Lets a click put down what was copied, at any time or frequency."),
                                  {Qt::CTRL | Qt::SHIFT | Qt::Key_V}},
                                 takeUp);
    action->setEnabled(false);
    connect(editor.clipboard.get(), &Clipboard::filled, action, [action] { action->setEnabled(true); });
}

PathPoint PasteStamp::shiftAt(const Pointer& pointer) const {
    const Box bounds = copy_->bounds();
    return {pointer.time() - std::midpoint(bounds.time.begin, bounds.time.end),
            options.arguments().flag("transpose")
                ? pointer.frequency() - std::midpoint(bounds.band.begin, bounds.band.end)
                : 0};
}

void PasteStamp::release(const Pointer& pointer) {
    if (!copy_) {
        editor.session.tell(Severity::Note, tr("Select a region and copy it (Ctrl+C) first."));
        return;
    }
    Arguments arguments{{"add", options.arguments().flag("add")}};
    setChannels(arguments, channelsAt(pointer));
    editor.clipboard->layOver(shiftAt(pointer), arguments);
}

void PasteStamp::paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const {
    if (pointer != nullptr && !copy_) {
        paintAdvice(painter, *pointer, tr("Select a region and copy it (Ctrl+C) first."));
    } else if (pointer != nullptr) {
        SelectionModel moved;
        moved.set(copy_->shapesMoved(shiftAt(*pointer).time, shiftAt(*pointer).frequency), {});
        paintSelection(painter, lane, moved);
    }
}

} // namespace ab
