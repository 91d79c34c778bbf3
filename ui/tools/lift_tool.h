#pragma once

#include "ui/model/lift_model.h"
#include "ui/tools/tool.h"
#include "ui/widgets/parameter_form.h"

namespace ab {

/// Paints the region of a lift, and then corrects that same step. It also adds the Lifted Sound menu.
class LiftTool final : public Tool {
    Q_OBJECT

public:
    explicit LiftTool(const Workbench& workbench);

    ActionSpec spec() const override;
    QWidget* makeOptions() override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool cancel() override;
    bool dismiss() override;
    QCursor cursor(const Pointer& /*pointer*/) const override { return Qt::BlankCursor; }
    void paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const override;

private:
    /// A stroke from its press until its result shows.
    struct WetStroke {
        LiftModel::Stroke kind;
        std::vector<int> channels;
        std::vector<Shape> shapes;
    };

    QMenu* makeMenu();
    void followLift();
    LiftModel::Stroke strokeAt(const Pointer& pointer) const;
    void copySound();
    void makeTemplate();

    LiftModel lift_;
    ParameterForm* options_ = nullptr;
    QMenu* menu_ = nullptr;
    QTimer rest_; ///< lets the strength come to rest before the lift follows it
    std::vector<PathPoint> path_;
    std::optional<WetStroke> drawing_;
    std::deque<WetStroke> drying_;
};

} // namespace ab
