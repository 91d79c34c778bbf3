#pragma once

#include "ui/tools/stroke_drawing.h"
#include "ui/tools/tool.h"

namespace ab {

/// Paints sound: a tone that follows the stroke, or noise under the brush.
class DrawTool final : public Tool {
    Q_OBJECT

public:
    explicit DrawTool(const Workbench& workbench) : Tool(workbench) {}

    ActionSpec spec() const override;
    QWidget* makeOptions() override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override { drawing_->follow(pointer); }
    void release(const Pointer& pointer) override;
    bool cancel() override { return giveUp(drawing_); }
    void paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const override;

private:
    bool drawsNoise() const { return options_->arguments().word("sound") == "noise"; }

    ParameterForm* options_ = nullptr;
    std::optional<StrokeDrawing> drawing_;
};

} // namespace ab
