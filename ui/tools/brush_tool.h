#pragma once

#include "ui/tools/stroke_drawing.h"
#include "ui/tools/tool.h"
#include "ui/widgets/parameter_form.h"

namespace ab {

/// A stroke is a transaction: its settings are frozen at the press, it shows as it is drawn, and it is one undo step.
class BrushTool final : public Tool {
    Q_OBJECT

public:
    enum class Kind { Paint, Heal };

    BrushTool(const Workbench& workbench, Kind kind);

    ActionSpec spec() const override;
    QWidget* makeOptions() override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool cancel() override;
    QCursor cursor(const Pointer& /*pointer*/) const override { return Qt::BlankCursor; }
    void paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const override;

private:
    Arguments strokeArguments(const Pointer& pointer) const;
    void showStrengthOfMode();

    Kind kind_;
    bool paintsPlugin_ = false; ///< in the stroke that is being drawn
    ParameterForm* options_ = nullptr;
    std::optional<StrokeDrawing> drawing_;
    std::optional<PathPoint> lastEnd_; ///< where Shift and a click draw a straight line from
};

} // namespace ab
