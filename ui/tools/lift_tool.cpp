#include "ui/tools/lift_tool.h"

#include "core/base/numbers.h"
#include "core/features/lift/lifting.h"
#include "ui/canvas/overlays.h"
#include "ui/model/clipboard.h"
#include "ui/model/template_model.h"
#include "ui/tools/stroke_drawing.h"

#include <QPainter>

namespace ab {
namespace {

Parameters liftOptions() {
    return Parameters{{.key = "mode",
                       .title = Text::tr("Mode"),
                       .help = Text::tr("Lift covers a sound. Take more and Keep this correct the last lift, as "
                                        "strokes with Shift and with Ctrl do."),
                       .type = Parameter::Type::Choice,
                       .choices = {{"lift", Text::tr("Lift")},
                                   {"take", Text::tr("Take more")},
                                   {"keep", Text::tr("Keep this")}}},
                      sizeParameter(60)} +
           parametersNamed(editKind("lift").parameters, {"strength"});
}

QColor colourOf(LiftModel::Stroke stroke) {
    return stroke == LiftModel::Stroke::Lift   ? QColor(Qt::white)
           : stroke == LiftModel::Stroke::Take ? QColor(90, 200, 255)
                                               : QColor(110, 235, 160);
}

/// What a round brush `size` pixels wide covers along `path`, with all that it encloses.
std::vector<Shape> shapesUnder(const std::vector<PathPoint>& path, const Lane& lane, double size,
                               const Snapshot& audio) {
    QPainterPath line = lineThrough(path, lane);
    line.lineTo(line.currentPosition() + QPointF(0.01, 0)); // so that a click has a length
    const QPainterPathStroker stroker(QPen(Qt::black, size, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    std::vector<Shape> shapes;
    for (const QPolygonF& polygon : stroker.createStroke(line).simplified().toSubpathPolygons()) {
        std::vector<PathPoint> outline;
        std::optional<QPointF> last;
        for (const QPointF& corner : polygon) {
            if (!last || QLineF(*last, corner).length() >= size / 12) {
                last = corner;
                outline.push_back(
                    {roundedTo(6, std::clamp(lane.raster.timeAt(corner.x()), 0.0, audio.duration())),
                     roundedTo(2, std::clamp(lane.raster.frequencyAt(corner.y()), 0.0, audio.nyquist()))});
            }
        }
        if (Shape shape = shapeWithin(std::move(outline)); !shape.box.time.empty() && !shape.box.band.empty()) {
            shapes.push_back(std::move(shape));
        }
    }
    return shapes;
}

/// Around all that the open lift can have changed.
Shape boxAround(const LiftModel& lift) {
    const Box bounds = boundsOf(lift.shapes());
    return {{bounds.time.widened(kLiftReach + lift.open()->number("feather_s")), bounds.band}};
}

} // namespace

LiftTool::LiftTool(const Workbench& workbench) : Tool(workbench), lift_(editor.session) {
    bench.supervise(lift_.jobs());
}

ActionSpec LiftTool::spec() const {
    return {"liftTool",
            tr("L&ift"),
            tr("Paint loosely over a sound, and only it goes. Shift takes more; Ctrl keeps."),
            {Qt::Key_J},
            "lift"};
}

QWidget* LiftTool::makeOptions() {
    options_ = new ParameterForm(liftOptions(), Qt::Horizontal, "liftBrush");
    resizeByKeys(bench, *options_);
    rest_.setSingleShot(true);
    rest_.setInterval(200);
    connect(&rest_, &QTimer::timeout, this, [this] {
        lift_.set({{"strength", options_->arguments().number("strength")}});
    });
    connect(options_, &ParameterForm::edited, this, [this](const std::string& key) {
        if (key == "strength" && lift_.open()) {
            rest_.start();
        }
    });

    auto* sound = new QPushButton(makeMenu()->menuAction()->iconText());
    sound->setObjectName("liftedSoundButton");
    sound->setFocusPolicy(Qt::TabFocus);
    sound->setMenu(menu_);
    connect(&lift_, &LiftModel::changed, sound, [this, sound] { sound->setEnabled(lift_.open().has_value()); });
    connect(&lift_, &LiftModel::changed, this, &LiftTool::followLift);
    sound->setEnabled(false);
    followLift();

    auto* bar = new QWidget;
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 10, bar);
    row->addWidget(options_);
    row->addWidget(sound);
    row->addStretch();
    return bar;
}

QMenu* LiftTool::makeMenu() {
    menu_ = bench.toolsMenu.addMenu(tr("Lifted So&und"));
    const auto addTreatment = [&](const ActionSpec& spec, const Arguments& settings) {
        QAction* action = addCommand(*menu_, spec, [this, settings] { lift_.set(settings); });
        action->setCheckable(true);
        connect(&lift_, &LiftModel::changed, action, [this, action, settings] {
            Arguments merged = lift_.open().value_or(Arguments());
            merged.merge(settings);
            action->setChecked(merged == lift_.open());
        });
    };
    addTreatment({"liftRemove", tr("&Remove the Lifted Sound"), tr("Takes the sound of the last lift out.")},
                 {{"action", std::string("remove")}});
    addTreatment({"liftDown6", tr("Turn It Down by &6 dB"), tr("Leaves the sound of the last lift in, more quietly.")},
                 {{"action", std::string("attenuate")}, {"db", -6.0}});
    addTreatment(
        {"liftDown12", tr("Turn It Down by &12 dB"), tr("Leaves the sound of the last lift in, more quietly.")},
        {{"action", std::string("attenuate")}, {"db", -12.0}});
    addTreatment(
        {"liftSolo", tr("&Solo the Lifted Sound"), tr("Keeps the sound of the last lift, and silences the rest.")},
        {{"action", std::string("solo")}});
    menu_->addSeparator();
    addCommand(*menu_,
               {"liftCopy", tr("&Copy the Lifted Sound"), tr("Copies it alone, to be mixed in where it is pasted.")},
               [this] { copySound(); });
    addCommand(
        *menu_,
        {"liftTemplate", tr("Make It the &Template"), tr("Finds the other places where the lifted sound is heard.")},
        [this] { makeTemplate(); });
    return menu_;
}

void LiftTool::followLift() {
    for (QAction* action : menu_->actions()) {
        action->setEnabled(lift_.open().has_value());
    }
    if (!lift_.open()) {
        options_->setValue("mode", std::string("lift"));
    } else if (!rest_.isActive()) {
        options_->setValue("strength", lift_.open()->number("strength"));
    }
    bench.canvas.update();
}

void LiftTool::copySound() {
    lift_.withSound([this, box = boxAround(lift_), channels = lift_.channels()](const Snapshot& sound) {
        editor.clipboard->set({sound, {Shape{{box.box.time}}}, {}, channels, true});
        editor.session.tell(Severity::Note, tr("Copied the lifted sound. Ctrl+V mixes it in at the playhead."));
    });
}

void LiftTool::makeTemplate() {
    lift_.withSound([this, box = boxAround(lift_), channels = lift_.channels()](const Snapshot& sound) {
        editor.templates->takeShapesOf(sound, {box}, channels);
    });
}

LiftModel::Stroke LiftTool::strokeAt(const Pointer& pointer) const {
    const std::string mode = pointer.modifiers.testFlag(Qt::ShiftModifier)     ? "take"
                             : pointer.modifiers.testFlag(Qt::ControlModifier) ? "keep"
                                                                               : options_->arguments().word("mode");
    return mode == "take"   ? LiftModel::Stroke::Take
           : mode == "keep" ? LiftModel::Stroke::Keep
                            : LiftModel::Stroke::Lift;
}

void LiftTool::press(const Pointer& pointer) {
    drawing_ = {strokeAt(pointer), channelsAt(pointer)};
    path_.clear();
    drag(pointer);
}

void LiftTool::drag(const Pointer& pointer) {
    // Coarser than the mouse, as the outline is worked out anew at each point.
    const double size = options_->arguments().number("size");
    if (path_.size() > 1) {
        const PathPoint& before = path_[path_.size() - 2];
        const QLineF latest(pointer.lane.pointOf(before.time, before.frequency),
                            pointer.lane.pointOf(path_.back().time, path_.back().frequency));
        path_.resize(path_.size() - (latest.length() < size / 5 ? 1 : 0));
    }
    path_.push_back(pathPointOf(pointer));
    drawing_->shapes = shapesUnder(path_, pointer.lane, size, editor.session.audio());
}

void LiftTool::release(const Pointer& pointer) {
    drag(pointer);
    const WetStroke stroke = *std::exchange(drawing_, std::nullopt);
    if (stroke.shapes.empty()) {
        return;
    }
    Arguments settings{{"strength", options_->arguments().number("strength")}};
    setChannels(settings, stroke.channels);
    drying_.push_back(stroke);
    lift_.addStroke(stroke.kind, stroke.shapes, settings, [this](bool) {
        drying_.pop_front();
        bench.canvas.update();
    });
}

bool LiftTool::cancel() {
    return std::exchange(drawing_, std::nullopt).has_value();
}

bool LiftTool::dismiss() {
    const bool open = lift_.open().has_value();
    lift_.putAway();
    return open;
}

void LiftTool::paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const {
    if (lift_.open() && lane.shows(lift_.channels())) {
        paintOutline(painter, outlineOf(lift_.shapes(), lane, {}), QColor(255, 255, 255, 170), Qt::DashLine);
        paintOutline(painter, outlineOf(lift_.open()->list<Shape>("take"), lane, {}),
                     colourOf(LiftModel::Stroke::Take));
        paintOutline(painter, outlineOf(lift_.open()->list<Shape>("keep"), lane, {}),
                     colourOf(LiftModel::Stroke::Keep));
    }
    const auto paintWet = [&](const WetStroke& stroke) {
        if (lane.shows(stroke.channels)) {
            QColor colour = colourOf(stroke.kind);
            colour.setAlpha(70);
            painter.fillPath(outlineOf(stroke.shapes, lane, {}), colour);
        }
    };
    std::ranges::for_each(drying_, paintWet);
    if (drawing_) {
        paintWet(*drawing_);
    }
    if (pointer != nullptr) {
        const double radius = options_->arguments().number("size") / 2;
        QPainterPath tip;
        tip.addEllipse(pointer->position, radius, radius);
        paintOutline(painter, tip, colourOf(drawing_ ? drawing_->kind : strokeAt(*pointer)));
    }
}

} // namespace ab
