#include "ui/tools/stamp_tool.h"

#include "core/edit/edit.h"
#include "ui/canvas/rulers.h"
#include "ui/tools/stamp_modes.h"

#include <QPainter>

namespace ab {
namespace {

Parameters stampOptions() {
    const auto flag = [](const char* key, Text title, Text help, bool usual) {
        return Parameter{.key = key, .title = title, .help = help, .type = Parameter::Type::Flag, .fallback = usual};
    };
    return Parameters{
               {.key = "mode",
                .title = Text::tr("Mode"),
                .help = Text::tr("Template treats one occurrence as the Matches panel says. Clone paints from a "
                                 "source. Paste puts down what was copied."),
                .type = Parameter::Type::Choice,
                .choices = {{"template", Text::tr("Template")},
                            {"clone", Text::tr("Clone")},
                            {"paste", Text::tr("Paste")}}},
               flag("snap", Text::tr("Snap"), Text::tr("Move the template to the best match near the pointer."), true),
               {"size", Text::tr("Size"), Text::tr("The stamp’s width on screen."), Parameter::Type::Integer,
                Unit::Pixels, 2, 400, 40.0}} +
           parametersNamed(editKind("clone").parameters, {"hardness", "add"}) +
           Parameters{flag("transpose", Text::tr("Shift frequency"),
                           Text::tr("Let the sound move in frequency as well as in time."), false)};
}

} // namespace

ActionSpec StampTool::spec() const {
    return {"stampTool",
            tr("Stam&p"),
            tr("Click to stamp. To clone, click a source and paint; Ctrl+click picks another."),
            {Qt::Key_S},
            "stamp"};
}

QWidget* StampTool::makeOptions() {
    options_ = new ParameterForm(stampOptions(), Qt::Horizontal, "stamp");
    modes_["template"] = std::make_unique<TemplateStamp>(bench, *options_);
    modes_["clone"] = std::make_unique<CloneStamp>(bench, *options_);
    modes_["paste"] = std::make_unique<PasteStamp>(bench, *options_, [this] {
        options_->setValue("mode", std::string("paste"));
        followMode();
        bench.action("stampTool")->trigger();
    });
    connect(options_, &ParameterForm::edited, this, &StampTool::followMode);
    resizeByKeys(bench, *options_);
    options_->setValue("mode", mode_);
    followMode();
    return options_;
}

void StampTool::followMode() {
    if (const std::string chosen = options_->arguments().word("mode"); chosen != mode_) {
        bench.canvas.cancelTool();
        mode_ = chosen;
    }
    options_->setShown("snap", mode_ == "template");
    options_->setShown("size", mode_ == "clone");
    options_->setShown("hardness", mode_ == "clone");
    options_->setShown("add", mode_ != "template");
    options_->setShown("transpose", mode_ != "template");
}

void StampMode::paintAdvice(QPainter& painter, const Pointer& pointer, const QString& advice) {
    const Raster& raster = pointer.lane.raster;
    const QSizeF size = QFontMetricsF(painter.font()).size(0, advice) + QSizeF(20, 10);
    paintTag(painter,
             {std::min(pointer.position.x() + 16, raster.width - size.width()),
              std::min(pointer.position.y() + 16, raster.height - size.height())},
             advice, Qt::white);
}

} // namespace ab
