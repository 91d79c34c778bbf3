#include "ui/tools/brush_tool.h"

#include "core/edit/kinds/brush.h"
#include "core/edit/region_arguments.h"
#include "ui/canvas/overlays.h"

#include <QPainter>

namespace ab {
namespace {

/// Points nearer than this to the last, in pixels, add nothing that can be seen.
constexpr double kLeastTravel = 1.5;
constexpr double kSizeStep = 1.25;

Parameters brushOptions() {
    const auto decibels = [](const char* key, Text help, double most, double usual) {
        return Parameter{key, Text::tr("Strength"), help, Parameter::Type::Integer, Unit::Level, 1, most, usual};
    };
    const Parameters& declared = editKind("brush").parameters;
    return Parameters{{.key = "mode",
                       .title = Text::tr("Mode"),
                       .help = Text::tr(
                           "Attenuate turns down and Boost turns up. Blend brings what stands out down to the level "
                           "around it, leaving no hole. Restore paints the original back."),
                       .type = Parameter::Type::Choice,
                       .fallback = std::string("attenuate"),
                       .choices = {{"attenuate", Text::tr("Attenuate")},
                                   {"boost", Text::tr("Boost")},
                                   {"blend", Text::tr("Blend")},
                                   {"restore", Text::tr("Restore")}}},
                      {"size", Text::tr("Size"), Text::tr("The brush’s width on screen. The keys [ and ] change it."),
                       Parameter::Type::Integer, Unit::Pixels, 2, 400, 24.0}} +
           pick(declared, {"hardness"}) +
           Parameters{decibels("cut", Text::tr("How far a stroke turns the sound down."), 120, 60),
                      decibels("lift", Text::tr("How far a stroke turns the sound up."), 30, 6)} +
           pick(declared, {"strength"});
}

/// Kept near the lane, as a drag may run far outside it.
PathPoint pathPointOf(const Pointer& pointer) {
    const Raster& raster = pointer.lane.raster;
    constexpr double kMargin = 200;
    return {
        raster.timeAt(std::clamp(pointer.position.x(), -kMargin, raster.width + kMargin)),
        std::clamp(raster.frequencyAt(std::clamp(pointer.position.y(), -kMargin, raster.height + kMargin)), -1e6, 1e6),
        pointer.pressure};
}

std::shared_ptr<const Stroke> strokeAlong(Arguments arguments, std::vector<PathPoint> path) {
    arguments.set("path", std::move(path));
    return std::make_shared<Stroke>(strokeOf(arguments));
}

} // namespace

BrushTool::BrushTool(const Workbench& workbench, Kind kind) : Tool(workbench), kind_(kind) {
    connect(&editor.session, &Session::replaced, this, [this] { lastEnd_.reset(); });
}

ActionSpec BrushTool::spec() const {
    if (kind_ == Kind::Heal) {
        return {"healTool",
                tr("&Heal Brush"),
                tr("Cover a cough, a bump or a dropout in one stroke to rebuild it from its surroundings."),
                {Qt::Key_H},
                "heal"};
    }
    return {"brushTool",
            tr("&Brush"),
            tr("Drag over a sound to paint it. Shift and a click draw a line from the last stroke."),
            {Qt::Key_B},
            "brush"};
}

QWidget* BrushTool::makeOptions() {
    if (kind_ == Kind::Heal) {
        options_ =
            new ParameterForm(pick(brushOptions(), {"size", "hardness", "strength"}), Qt::Horizontal, "healBrush");
        connect(bench.action("smallerBrush"), &QAction::triggered, this, [this] { resize(1 / kSizeStep); });
        connect(bench.action("largerBrush"), &QAction::triggered, this, [this] { resize(kSizeStep); });
        return options_;
    }
    options_ = new ParameterForm(brushOptions(), Qt::Horizontal, "brush");
    connect(options_, &ParameterForm::edited, this, &BrushTool::showStrengthOfMode);
    showStrengthOfMode();

    addCommand(bench.toolsMenu,
               {"smallerBrush", tr("&Smaller Brush"), tr("Makes the brush smaller."), {Qt::Key_BracketLeft}},
               [this] { resize(1 / kSizeStep); });
    addCommand(bench.toolsMenu,
               {"largerBrush", tr("&Larger Brush"), tr("Makes the brush larger."), {Qt::Key_BracketRight}},
               [this] { resize(kSizeStep); });
    return options_;
}

void BrushTool::showStrengthOfMode() {
    const std::string mode = options_->arguments().word("mode");
    options_->setShown("cut", mode == "attenuate");
    options_->setShown("lift", mode == "boost");
    options_->setShown("strength", mode == "blend" || mode == "restore");
}

void BrushTool::resize(double factor) {
    if (!options_->isVisible()) {
        return; // another tool is in use
    }
    const double size = options_->arguments().number("size") * factor;
    options_->setValue("size", factor > 1 ? std::ceil(size) : std::floor(size));
    bench.canvas.update();
}

Arguments BrushTool::strokeArguments(const Pointer& pointer) const {
    const Arguments options = options_->arguments();
    const std::string mode = kind_ == Kind::Heal ? "heal" : options.word("mode");
    const Raster& raster = pointer.lane.raster;
    const double radius = options.number("size") / 2;
    Arguments arguments{{"radius_s", std::min(radius * raster.secondsPerPixel(), 1e6)},
                        {"radius_hz", std::min(radius * raster.hertzPerPixel(BrushTip::kReferenceFrequency), 1e7)},
                        {"hardness", options.number("hardness")},
                        {"scale", nameOf(raster.scale)},
                        {"affect", editor.selection.affected()},
                        {"band", editor.viewport.band()}};
    if (mode == "attenuate" || mode == "boost") {
        arguments.set("db", mode == "boost" ? options.number("lift") : -options.number("cut"));
    } else {
        arguments.merge({{"mode", mode}, {"strength", options.number("strength")}});
    }
    setChannels(arguments, channelsAt(pointer));
    return arguments;
}

void BrushTool::press(const Pointer& pointer) {
    drawing_ = {strokeArguments(pointer), {pathPointOf(pointer)}, pointer.position};
    if (pointer.modifiers.testFlag(Qt::ShiftModifier) && lastEnd_) {
        drawing_->path.insert(drawing_->path.begin(), *lastEnd_);
    }
    const double factor = editor.monitor.showsDocument() ? amplitudeOf(drawing_->arguments.numberOr("db", 0)) : 1;
    drawing_->paint = bench.canvas.layer().addPaint({strokeAlong(drawing_->arguments, drawing_->path),
                                                     editor.viewport.frame().cell(), channelsAt(pointer), factor});
}

void BrushTool::extend(const Pointer& pointer) {
    const PathPoint from = drawing_->path.back();
    drawing_->path.push_back(pathPointOf(pointer));
    drawing_->last = pointer.position;
    const Cell cell = GaborFrame(editor.session.audio().rate(), drawing_->arguments.number("band")).cell();
    const TimeRange changed = strokeAlong(drawing_->arguments, {from, drawing_->path.back()})->extent(cell).time;
    bench.canvas.layer().extendPaint(drawing_->paint, strokeAlong(drawing_->arguments, drawing_->path), changed);
}

void BrushTool::drag(const Pointer& pointer) {
    const bool pressedHarder = pointer.pressure > drawing_->path.back().pressure + 0.05;
    if (QLineF(drawing_->last, pointer.position).length() >= kLeastTravel || pressedHarder) {
        extend(pointer);
    }
}

void BrushTool::release(const Pointer& pointer) {
    if (pointer.position != drawing_->last) {
        extend(pointer);
    }
    Drawing drawn = *std::exchange(drawing_, std::nullopt);
    lastEnd_ = drawn.path.back();
    drawn.arguments.set("path", std::move(drawn.path));
    editor.session.apply(Edit(editKind("brush"), drawn.arguments),
                         [this, number = drawn.paint](bool) { bench.canvas.layer().dryPaint(number); });
}

bool BrushTool::cancel() {
    if (drawing_) {
        bench.canvas.layer().dryPaint(drawing_->paint);
    }
    return std::exchange(drawing_, std::nullopt).has_value();
}

void BrushTool::paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const {
    if (pointer == nullptr) {
        return;
    }
    // A brush is never finer than the lattice, and the outline says so.
    const Cell cell = editor.viewport.frame().cell();
    const double radius = options_->arguments().number("size") / 2;
    QPainterPath outline;
    outline.addEllipse(pointer->position, std::clamp(cell.duration / lane.raster.secondsPerPixel(), radius, 1e4),
                       std::clamp(cell.height / lane.raster.hertzPerPixel(pointer->frequency()), radius, 1e4));
    paintOutline(painter, outline);
}

} // namespace ab
