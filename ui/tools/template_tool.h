#pragma once

#include "ui/tools/tool.h"

namespace ab {

/// A box around one occurrence of a sound makes it the template and starts the search. A click ticks a match.
class TemplateTool final : public Tool {
    Q_OBJECT

public:
    explicit TemplateTool(const Workbench& workbench) : Tool(workbench) {}

    ActionSpec spec() const override;
    QWidget* makeOptions() override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool cancel() override;
    void paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const override;

private:
    void click(const Pointer& pointer);

    std::optional<PathPoint> start_;
    Box box_;
};

} // namespace ab
