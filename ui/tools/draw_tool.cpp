#include "ui/tools/draw_tool.h"

#include "ui/canvas/overlays.h"

namespace ab {

ActionSpec DrawTool::spec() const {
    return {"drawTool",
            tr("&Draw Sound"),
            tr("Drag to draw a tone that follows the stroke, or noise under the brush."),
            {Qt::Key_D}};
}

QWidget* DrawTool::makeOptions() {
    const Parameters& declared = editKind("draw").parameters;
    const Parameter size{"size",
                         Text::tr("Size"),
                         Text::tr("The brush’s width on screen. The keys [ and ] change it."),
                         Parameter::Type::Integer,
                         Unit::Pixels,
                         2,
                         400,
                         40.0};
    options_ = new ParameterForm(parametersNamed(declared, {"sound", "level", "harmonics"}) + Parameters{size} +
                                     parametersNamed(declared, {"hardness"}),
                                 Qt::Horizontal, "draw");
    const auto showWhatApplies = [this] {
        options_->setShown("harmonics", !drawsNoise());
        options_->setShown("size", drawsNoise());
        options_->setShown("hardness", drawsNoise());
    };
    connect(options_, &ParameterForm::edited, this, showWhatApplies);
    showWhatApplies();
    resizeByKeys(bench, *options_);

    auto* bar = new QWidget;
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 12, bar);
    row->addWidget(plainLabel(tr("Draw"), "heading")); // no button in the strip says that it is in use
    row->addWidget(options_, 1);
    return bar;
}

void DrawTool::press(const Pointer& pointer) {
    // For a tone, the size is how far the hand may slip back in time before a second tone begins.
    constexpr double kTonePixels = 10;
    Arguments arguments = options_->arguments();
    if (!drawsNoise()) {
        arguments.set("size", kTonePixels);
    }
    arguments.merge(StrokeDrawing::tipAt(pointer, arguments, editor.viewport.bandAt(pointer.frequency())));
    drawing_.emplace(bench, arguments, channelsAt(pointer), pointer);
}

void DrawTool::release(const Pointer& pointer) {
    drawing_->finish(pointer, "draw");
    drawing_.reset();
}

void DrawTool::paint(QPainter& painter, const Lane& /*lane*/, const Pointer* pointer) const {
    if (pointer != nullptr && drawsNoise()) {
        const double radius = options_->arguments().number("size") / 2;
        QPainterPath outline;
        outline.addEllipse(pointer->position, radius, radius);
        paintOutline(painter, outline);
    }
}

} // namespace ab
