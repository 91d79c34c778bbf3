#pragma once

#include "ui/tools/tool.h"

/// Zooming and panning for those with a pen, or with no wheel and no middle button.
namespace ab {

class ZoomTool final : public Tool {
    Q_OBJECT

public:
    explicit ZoomTool(const Workbench& workbench) : Tool(workbench) {}

    ActionSpec spec() const override;
    void press(const Pointer& pointer) override { start_ = pointer.position; }
    void drag(const Pointer& /*pointer*/) override {}
    void release(const Pointer& pointer) override;
    bool cancel() override { return std::exchange(start_, std::nullopt).has_value(); }
    void paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const override;

private:
    std::optional<QPointF> start_;
};

class PanTool final : public Tool {
    Q_OBJECT

public:
    explicit PanTool(const Workbench& workbench) : Tool(workbench) {}

    ActionSpec spec() const override;
    void press(const Pointer& pointer) override { last_ = pointer.position; }
    void drag(const Pointer& pointer) override;
    void release(const Pointer& /*pointer*/) override {}
    bool cancel() override { return false; }
    QCursor cursor(const Pointer& /*pointer*/) const override { return Qt::OpenHandCursor; }

private:
    QPointF last_;
};

} // namespace ab
