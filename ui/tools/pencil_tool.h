#pragma once

#include "ui/tools/tool.h"

namespace ab {

/// Has a drag in the waveform redraw samples.
class PencilTool final : public Tool {
    Q_OBJECT

public:
    explicit PencilTool(const Workbench& workbench) : Tool(workbench) {}

    ActionSpec spec() const override;
    bool redrawsSamples() const override { return true; }
    void press(const Pointer& pointer) override;
    void drag(const Pointer& /*pointer*/) override {}
    void release(const Pointer& /*pointer*/) override {}
    bool cancel() override { return false; }
    QCursor cursor(const Pointer& /*pointer*/) const override { return Qt::ArrowCursor; }
};

} // namespace ab
