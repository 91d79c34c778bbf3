#pragma once

#include "ui/tools/selecting_tool.h"

namespace ab {

/// Selects a box, a stretch of time or a band. A lone box can be moved and resized; a click moves the playhead.
class MarqueeTool final : public SelectingTool {
    Q_OBJECT

public:
    enum class Axes { Both, Time, Frequency };

    MarqueeTool(const Workbench& workbench, Axes axes) : SelectingTool(workbench), axes_(axes) {}

    ActionSpec spec() const override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    QCursor cursor(const Pointer& pointer) const override;

private:
    /// The edges of a lone box that a press here would take hold of: all four within it, none if it would start
    /// another.
    Qt::Edges gripAt(const Pointer& pointer) const;
    Box draggedBox(const Pointer& pointer) const;

    Axes axes_;
    Pointer start_;
    Qt::Edges grip_;
    Box held_;
    bool moved_ = false;
};

} // namespace ab
