#pragma once

#include "ui/tools/selecting_tool.h"

namespace ab {

/// Selects what a freehand line encloses.
class LassoTool final : public SelectingTool {
    Q_OBJECT

public:
    explicit LassoTool(const Workbench& workbench) : SelectingTool(workbench) {}

    ActionSpec spec() const override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool cancel() override;
    void paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const override;

private:
    std::vector<PathPoint> line_;
};

/// Selects the sound under a click, within the time in view.
class WandTool final : public SelectingTool {
    Q_OBJECT

public:
    explicit WandTool(const Workbench& workbench);

    ActionSpec spec() const override;
    QWidget* makeOptions() override;
    void press(const Pointer& /*pointer*/) override {}
    void drag(const Pointer& /*pointer*/) override {}
    void release(const Pointer& pointer) override;
    bool cancel() override;

private:
    ParameterForm* own_ = nullptr;
    std::optional<Pointer> last_; ///< the click that made the whole selection, which new options repeat
    JobQueue jobs_;
};

} // namespace ab
