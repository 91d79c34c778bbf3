#include "ui/tools/outline_tools.h"

#include "core/edit/regions/wand.h"
#include "ui/canvas/overlays.h"

namespace ab {

ActionSpec LassoTool::spec() const {
    return {"lassoTool",
            tr("Lass&o"),
            tr("Draw around a sound to select it. Shift adds, Alt subtracts."),
            {Qt::Key_O},
            "lasso"};
}

void LassoTool::press(const Pointer& pointer) {
    beginSelecting(pointer);
    line_ = {{pointer.time(), pointer.frequency()}};
}

void LassoTool::drag(const Pointer& pointer) {
    constexpr double kLeastStep = 2;
    const Raster& raster = pointer.lane.raster;
    const QPointF at(std::clamp(pointer.position.x(), 0.0, raster.width),
                     std::clamp(pointer.position.y(), 0.0, raster.height));
    if (QLineF(pointer.lane.pointOf(line_.back().time, line_.back().frequency), at).length() >= kLeastStep) {
        line_.push_back({raster.timeAt(at.x()), raster.frequencyAt(at.y())});
    }
}

void LassoTool::release(const Pointer& pointer) {
    drag(pointer);
    const Shape shape = shapeWithin(std::exchange(line_, {}));
    const bool encloses = shape.outline.size() >= 3 && !shape.box.time.empty() && !shape.box.band.empty();
    select(encloses ? std::vector{shape} : std::vector<Shape>());
    endSelecting();
}

bool LassoTool::cancel() {
    line_.clear();
    return SelectingTool::cancel();
}

void LassoTool::paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const {
    if (pointer != nullptr && !line_.empty()) {
        paintOutline(painter, lineThrough(line_, lane));
        paintOutline(painter, lineThrough({line_.back(), line_.front()}, lane), QColor(255, 255, 255, 130),
                     Qt::DashLine);
    }
}

WandTool::WandTool(const Workbench& workbench) : SelectingTool(workbench) {
    bench.jobs.watch(jobs_, [this] { cancel(); });
    connect(&jobs_, &JobQueue::failed, this, [this](const QString& message) {
        endSelecting();
        editor.session.tell(Severity::Failure, message);
    });
    connect(&editor.selection, &SelectionModel::changed, this, [this] { last_.reset(); });
}

ActionSpec WandTool::spec() const {
    return {"wandTool",
            tr("Magic &Wand"),
            tr("Click a sound to select it. Shift adds, Alt subtracts."),
            {Qt::Key_W},
            "wand"};
}

QWidget* WandTool::makeOptions() {
    auto* both = new QWidget;
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 14, both);
    row->addWidget(SelectingTool::makeOptions());
    own_ = new ParameterForm(wandParameters(), Qt::Horizontal, "wand");
    row->addWidget(own_, 1);
    connect(own_, &ParameterForm::edited, this, [this] {
        if (const std::optional<Pointer> again = last_; again && combineAt(*again) == Combine::Replace) {
            release(*again);
        }
    });
    return both;
}

void WandTool::release(const Pointer& pointer) {
    beginSelecting(pointer);
    jobs_.replace(
        tr("Selecting"),
        [audio = editor.monitor.audio(), channels = pointer.lane.channels,
         frame = GaborFrame(editor.session.audio().rate(), editor.viewport.bandAt(pointer.frequency())),
         point = PathPoint{pointer.time(), pointer.frequency()}, time = pointer.lane.raster.time,
         arguments = own_->arguments()](Progress& progress) {
            return wandShapes(audio, channels, frame, point, time, arguments, progress);
        },
        [this, pointer](std::vector<Shape> shapes) {
            if (shapes.empty()) {
                editor.session.tell(Severity::Note, tr("There is only silence there."));
            }
            const bool whole = combineAt(pointer) == Combine::Replace;
            select(std::move(shapes));
            endSelecting();
            last_ = whole ? std::optional(pointer) : std::nullopt;
        });
}

bool WandTool::cancel() {
    jobs_.cancel();
    last_.reset();
    return SelectingTool::cancel();
}

} // namespace ab
