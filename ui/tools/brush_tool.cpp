#include "ui/tools/brush_tool.h"

#include "core/display/views/views.h"
#include "ui/canvas/overlays.h"
#include "ui/model/view_state.h"

#include <QPainter>

namespace ab {
namespace {

Parameters brushOptions() {
    const auto decibels = [](const char* key, Text help, double most, double usual) {
        return Parameter{key, Text::tr("Strength"), help, Parameter::Type::Integer, Unit::Level, 1, most, usual};
    };
    const Parameters& declared = editKind("brush").parameters;
    return Parameters{{.key = "mode",
                       .title = Text::tr("Mode"),
                       .help = Text::tr(
                           "Attenuate turns down and Boost turns up. Blend brings what stands out down to the level "
                           "around it, leaving no hole. Restore paints back what the last edit changed."),
                       .type = Parameter::Type::Choice,
                       .fallback = std::string("attenuate"),
                       .choices = {{"attenuate", Text::tr("Attenuate")},
                                   {"boost", Text::tr("Boost")},
                                   {"blend", Text::tr("Blend")},
                                   {"restore", Text::tr("Restore")},
                                   {"plugin", Text::tr("Plug-in")}}},
                      sizeParameter(24)} +
           parametersNamed(declared, {"hardness"}) +
           Parameters{decibels("cut", Text::tr("How far a stroke turns the sound down."), 120, 60),
                      decibels("lift", Text::tr("How far a stroke turns the sound up."), 30, 6)} +
           parametersNamed(declared, {"strength"});
}

} // namespace

BrushTool::BrushTool(const Workbench& workbench, Kind kind) : Tool(workbench), kind_(kind) {
    connect(&editor.session, &Session::replaced, this, [this] { lastEnd_.reset(); });
}

ActionSpec BrushTool::spec() const {
    if (kind_ == Kind::Heal) {
        return {"healTool",
                tr("&Heal Brush"),
                tr("Cover a cough or a dropout in one stroke to rebuild it from what is around."),
                {Qt::Key_H},
                "heal"};
    }
    return {"brushTool",
            tr("&Brush"),
            tr("Drag over a sound to paint it. Shift+click draws a line from the last stroke."),
            {Qt::Key_B},
            "brush"};
}

QWidget* BrushTool::makeOptions() {
    if (kind_ == Kind::Heal) {
        options_ = new ParameterForm(parametersNamed(brushOptions(), {"size", "hardness", "strength"}), Qt::Horizontal,
                                     "healBrush");
        resizeByKeys(bench, *options_);
        return options_;
    }
    options_ = new ParameterForm(brushOptions(), Qt::Horizontal, "brush");
    connect(options_, &ParameterForm::edited, this, &BrushTool::showStrengthOfMode);
    bench.needsRecording(addCommand(bench.toolsMenu,
                                    {"pluginBrush", tr("Paint with the Plug-in"),
                                     tr("Takes up the brush, to paint the chosen plug-in onto the sound.")},
                                    [this] {
                                        options_->setValue("mode", std::string("plugin"));
                                        showStrengthOfMode();
                                        bench.action("brushTool")->trigger();
                                    }));
    showStrengthOfMode();
    resizeByKeys(bench, *options_);
    return options_;
}

void BrushTool::showStrengthOfMode() {
    const std::string mode = options_->arguments().word("mode");
    options_->setShown("cut", mode == "attenuate");
    options_->setShown("lift", mode == "boost");
    options_->setShown("strength", mode == "blend" || mode == "restore");
}

Arguments BrushTool::strokeArguments(const Pointer& pointer) const {
    const Arguments options = options_->arguments();
    const std::string mode = kind_ == Kind::Heal ? "heal" : options.word("mode");
    Arguments arguments = StrokeDrawing::tipAt(pointer, options, editor.viewport.bandAt(pointer.frequency()));
    arguments.set("affect", editor.selection.affected());
    if (mode == "plugin") {
        arguments.merge(editor.plugin);
        return arguments;
    }
    arguments.merge(frameArgumentsOf(editor.viewChoice.chosen()));
    if (mode == "attenuate" || mode == "boost") {
        arguments.set("db", mode == "boost" ? options.number("lift") : -options.number("cut"));
    } else {
        arguments.merge({{"mode", mode}, {"strength", options.number("strength")}});
    }
    if (mode == "restore") {
        arguments.set("step", static_cast<double>(editor.monitor.reference()));
    }
    return arguments;
}

void BrushTool::press(const Pointer& pointer) {
    paintsPlugin_ = kind_ == Kind::Paint && options_->arguments().word("mode") == "plugin";
    if (paintsPlugin_ && !editor.plugin.has("id")) {
        bench.action("showPlugins")->trigger();
        editor.session.tell(Severity::Note, tr("Choose a plug-in to paint with."));
        return;
    }
    drawing_.emplace(bench, strokeArguments(pointer), channelsAt(pointer), pointer,
                     pointer.modifiers.testFlag(Qt::ShiftModifier) ? lastEnd_ : std::nullopt);
}

void BrushTool::drag(const Pointer& pointer) {
    if (drawing_) {
        drawing_->follow(pointer);
    }
}

void BrushTool::release(const Pointer& pointer) {
    if (drawing_) {
        lastEnd_ = drawing_->finish(pointer, paintsPlugin_ ? "plugin" : "brush");
        drawing_.reset();
    }
}

bool BrushTool::cancel() {
    return giveUp(drawing_);
}

void BrushTool::paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const {
    if (pointer == nullptr) {
        return;
    }
    // A brush is never finer than the lattice, and the outline says so.
    const Cell cell = cellUnder(editor, lane.pane, lane.channels, pointer->time(), pointer->frequency());
    const double radius = options_->arguments().number("size") / 2;
    QPainterPath outline;
    outline.addEllipse(pointer->position, std::clamp(cell.duration / lane.raster.secondsPerPixel(), radius, 1e4),
                       std::clamp(cell.height / lane.raster.hertzPerPixel(pointer->frequency()), radius, 1e4));
    paintOutline(painter, outline);
}

} // namespace ab
