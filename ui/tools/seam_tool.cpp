#include "ui/tools/seam_tool.h"

#include "core/features/tones/seam_outlines.h"
#include "ui/canvas/rulers.h"
#include "ui/canvas/seam_overlay.h"
#include "ui/text.h"

#include <QPainter>

namespace ab {
namespace {

/// In pixels: how far the pointer may miss a seam, how far it moves before a press is a drag, and a corridor's radius.
constexpr double kSeamReach = 8;
constexpr double kSeamDrag = 6;
constexpr double kCorridorRadius = 14;
/// The automatic resolution follows the zoom, and may be one at which no whistle can be followed.
/// It is kept from this band to four times that, and finer for low tones.
constexpr Hertz kFinestSeamBand = 32;
/// A seam is drawn this far from the pointer at most, so that a preview is quick in any recording.
constexpr Seconds kSeamShown = 45;

Parameters seamOptions() {
    Parameters options =
        parametersNamed(editKind("seam").parameters, {"action", "overtones", "vertical", "db", "semitones"});
    options[0].choices.push_back({"select", Text::tr("Select")});
    options[1].fallback = true;
    options[3].minimum = -60;
    options[3].maximum = 12;
    options[4].minimum = -24;
    options[4].maximum = 24;
    options[4].fallback = -12.0;
    return options;
}

const std::vector<PathPoint>& pathIn(const Arguments& arguments) {
    return arguments.get<std::vector<PathPoint>>("path");
}

void snapLastPoint(SeamTool::Request& request) {
    std::vector<PathPoint> path = pathIn(request.arguments);
    PathPoint& point = path.back();
    const SeamScope scope = seamScopeOf(request.arguments, request.audio);
    if (request.arguments.flag("vertical")) {
        const auto slices =
            verticalSeamThrough(request.audio, scope, {{point.time, point.frequency}}, request.reach->duration);
        const auto distance = [&](const TransientSlice& slice) { return std::abs(slice.frequency - point.frequency); };
        point.time = slices.empty() ? point.time : std::ranges::min(slices, {}, distance).peak;
    } else if (const auto peak =
                   ridgeNear(request.audio, scope, {point.time, point.frequency}, request.reach->height)) {
        point = {peak->time, peak->frequency};
    }
    request.arguments.set("path", std::move(path));
}

SeamTool::Answer answerTo(SeamTool::Request request, Progress& progress) {
    request.arguments = completed(editKind("seam").parameters, request.arguments);
    if (request.reach) {
        snapLastPoint(request);
    }
    Arguments near = request.arguments;
    if (!request.selecting) {
        near.merge({{"from", std::max(request.shown.begin, 0.0)}, {"to", request.shown.end}});
    }
    SeamTool::Answer answer{request, seamOf(near, request.audio, progress)};
    if (request.selecting && answer.seam.partial) {
        answer.shapes = outlinesOf(*answer.seam.partial, request.audio, seamScopeOf(near, request.audio),
                                   near.flag("overtones"), progress);
    } else if (request.selecting && !answer.seam.empty()) {
        answer.shapes = {outlineOf(answer.seam.slices)};
    }
    return answer;
}

PathPoint pointWithin(const Pointer& pointer) {
    const Raster& raster = pointer.lane.raster;
    return {std::clamp(pointer.time(), raster.time.begin, raster.time.end),
            raster.frequencyAt(std::clamp(pointer.position.y(), 0.0, raster.height))};
}

} // namespace

SeamTool::SeamTool(const Workbench& workbench) : SelectingTool(workbench) {
    bench.supervise(takingJobs_);
    connect(&editor.session, &Session::changed, this, &SeamTool::followDocument);
}

ActionSpec SeamTool::spec() const {
    return {"seamTool",
            tr("Follow a Tone (S&eam)"),
            tr("Click a tone to remove it, or drag along it. Ctrl+click corrects its path."),
            {Qt::Key_E},
            "seam"};
}

QWidget* SeamTool::makeOptions() {
    auto* row = new QWidget;
    QBoxLayout* layout = tightLayout(QBoxLayout::LeftToRight, 14, row);
    settings_ = new ParameterForm(seamOptions(), Qt::Horizontal, "seam");
    layout->addWidget(settings_);
    layout->addWidget(SelectingTool::makeOptions());
    layout->addStretch(1);
    connect(settings_, &ParameterForm::edited, this, &SeamTool::showOptionsOfAction);
    showOptionsOfAction();
    return row;
}

void SeamTool::showOptionsOfAction() {
    const Arguments chosen = settings_->arguments();
    settings_->setShown("db", chosen.word("action") == "attenuate");
    settings_->setShown("semitones", chosen.word("action") == "transpose");
    settings_->findChild<QWidget*>("overtones")->setEnabled(!chosen.flag("vertical"));
    options->setVisible(chosen.word("action") == "select");
    dropPreview();
}

void SeamTool::dropPreview() {
    previewJobs_.cancel();
    preview_.reset();
    bench.canvas.update();
}

void SeamTool::followDocument() {
    dropPreview();
    const Session& session = editor.session;
    if (taken_ &&
        (!session.audio().sameState(taken_->after) || session.document().history.position() != taken_->position)) {
        taken_.reset();
    }
}

bool SeamTool::pins(const Pointer& pointer) const {
    return taken_ && pointer.modifiers.testFlag(Qt::ControlModifier);
}

SeamTool::Request SeamTool::requestAt(const Pointer& pointer) const {
    const Raster& raster = pointer.lane.raster;
    const PathPoint point = pointWithin(pointer);
    Request request{editor.session.audio(), settings_->arguments(), {}, channelsAt(pointer)};
    std::vector<PathPoint> path;
    if (pins(pointer)) {
        request = taken_->answer.request;
        path = pathIn(request.arguments);
        if (request.arguments.has("corridor_hz")) {
            // A corridor's points lie beside the seam, so the seam's own middle stands for them.
            const std::vector<PathPoint> course = courseOf(taken_->answer.seam);
            path = {course[course.size() / 2]};
            Parameters others = editKind("seam").parameters;
            std::erase_if(others, [](const Parameter& parameter) { return parameter.key == "corridor_hz"; });
            request.arguments = completed(others, request.arguments);
        }
    } else {
        request.selecting = request.arguments.word("action") == "select";
        if (request.selecting) {
            request.arguments.set("action", std::string("remove"));
        }
        const Hertz finest = std::clamp(point.frequency / 4, kFinestSeamBand / 4, kFinestSeamBand);
        const Hertz band = editor.viewport.band();
        request.arguments.set("band", editor.viewport.levelIsAutomatic() ? std::clamp(band, finest, 4 * finest) : band);
        setChannels(request.arguments, request.channels);
    }
    path.push_back(point);
    request.arguments.set("path", std::move(path));
    request.reach = {kSeamReach * raster.secondsPerPixel(), kSeamReach * raster.hertzPerPixel(point.frequency)};
    request.shown = TimeRange{point.time, point.time}.widened(kSeamShown);
    return request;
}

SeamTool::Request SeamTool::corridorRequest(const Pointer& pointer) const {
    Pointer plain = pointer;
    plain.modifiers = {};
    Request request = requestAt(plain);
    const auto [lowest, highest] = std::ranges::minmax(dragged_, {}, &PathPoint::frequency);
    if (request.arguments.flag("vertical")) {
        request.arguments.merge({{"path", std::vector{dragged_[dragged_.size() / 2]}},
                                 {"low", lowest.frequency},
                                 {"high", highest.frequency + 1}});
        return request;
    }
    request.reach.reset();
    request.shown = editor.viewport.wholeTime();
    const Hertz radius =
        kCorridorRadius * pointer.lane.raster.hertzPerPixel((lowest.frequency + highest.frequency) / 2);
    request.arguments.merge({{"path", dragged_}, {"corridor_hz", radius}});
    return request;
}

void SeamTool::hover(const Pointer* pointer) {
    if (pointer == nullptr) {
        dropPreview();
        return;
    }
    Request request = requestAt(*pointer);
    request.selecting = false;
    previewJobs_.replace({}, std::bind_front(answerTo, request), [this](Answer answer) {
        preview_ = std::move(answer);
        bench.canvas.update();
    });
}

void SeamTool::press(const Pointer& pointer) {
    pressed_ = pointer.position;
    dragged_ = {pointWithin(pointer)};
    dragging_ = false;
}

void SeamTool::drag(const Pointer& pointer) {
    dragged_.push_back(pointWithin(pointer));
    if (!dragging_ && QLineF(pressed_, pointer.position).length() >= kSeamDrag) {
        dragging_ = true;
        dropPreview();
    }
}

void SeamTool::release(const Pointer& pointer) {
    drag(pointer);
    const bool revising = !dragging_ && pins(pointer);
    const Request request = dragging_ ? corridorRequest(pointer) : requestAt(pointer);
    dragged_.clear();
    if (!revising) {
        taken_.reset();
        beginSelecting(pointer);
    }
    take(request, revising);
}

void SeamTool::take(const Request& request, bool revising) {
    auto answer = std::make_shared<Answer>();
    takingJobs_.add({tr("Following the seam"),
                     {},
                     [answer, request](Progress& progress) { *answer = answerTo(request, progress); },
                     [this, answer, revising, mine = takes_](bool done) {
                         if (done && mine == takes_) {
                             act(*answer, revising);
                         }
                     }});
}

void SeamTool::act(const Answer& answer, bool revising) {
    Session& session = editor.session;
    const auto keep = [this, answer, &session](bool done) {
        if (done) {
            taken_ = {answer, session.audio(), session.document().history.position()};
            bench.canvas.update();
        }
    };
    if (answer.seam.empty()) {
        session.tell(Severity::Note,
                     qString(answer.request.arguments.flag("vertical") ? noClickMessage() : noToneMessage()));
    } else if (answer.request.selecting) {
        select(answer.shapes);
        keep(true);
    } else if (!revising || (taken_ && !session.jobs().busy())) {
        if (revising && !taken_->after.sameState(answer.request.audio)) {
            session.undo();
        }
        session.apply(Edit(editKind("seam"), answer.request.arguments), keep);
    }
}

bool SeamTool::cancel() {
    const bool unfinished = !dragged_.empty() || takingJobs_.busy() || taken_;
    ++takes_;
    takingJobs_.cancel();
    dragged_.clear();
    taken_.reset();
    endSelecting();
    return unfinished;
}

void SeamTool::paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const {
    if (taken_ && lane.shows(taken_->answer.request.channels)) {
        const Answer& taken = taken_->answer;
        if (!taken.request.selecting) {
            // Sparse dots, so that it is not mistaken for what is left of the tone.
            painter.strokePath(lineThrough(courseOf(taken.seam), lane), QPen(kSeamColour, 1.5, Qt::DotLine));
        }
        QPainterPath heads;
        for (const PathPoint& pin :
             taken.request.arguments.has("corridor_hz") ? std::vector<PathPoint>() : pathIn(taken.request.arguments)) {
            heads.addEllipse(lane.pointOf(pin.time, pin.frequency), 3.5, 3.5);
        }
        paintOutline(painter, heads, kSeamColour);
    }
    if (pointer != nullptr && !dragged_.empty() && dragging_) {
        painter.strokePath(lineThrough(dragged_, lane), QPen(QColor(255, 255, 255, 50), 2 * kCorridorRadius,
                                                             Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    }
    if (preview_ && lane.shows(preview_->request.channels)) {
        painter.strokePath(lineThrough(courseOf(preview_->seam), lane), QPen(QColor(0, 0, 0, 170), 4));
        paintSeam(painter, lane, preview_->seam, kSeamColour);
        if (const std::optional<Partial>& partial = preview_->seam.partial; partial && pointer != nullptr) {
            paintTag(painter, pointer->position + QPointF(14, pointer->position.y() > 40 ? -34 : 14),
                     tr("%1 for %2 s").arg(frequencyText(partial->frequency), decimalText(partial->time().size(), 2)),
                     kSeamColour);
        }
    }
}

} // namespace ab
