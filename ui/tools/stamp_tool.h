#pragma once

#include "ui/tools/tool.h"
#include "ui/widgets/parameter_form.h"

namespace ab {

/// Three tools in one, by its mode: it treats one occurrence of the template, paints from a source, or puts down
/// what was copied.
class StampTool final : public Tool {
    Q_OBJECT

public:
    explicit StampTool(const Workbench& workbench) : Tool(workbench) {}

    ActionSpec spec() const override;
    QWidget* makeOptions() override;
    void press(const Pointer& pointer) override { mode().press(pointer); }
    void drag(const Pointer& pointer) override { mode().drag(pointer); }
    void release(const Pointer& pointer) override { mode().release(pointer); }
    bool cancel() override { return mode().cancel(); }
    void hover(const Pointer* pointer) override { mode().hover(pointer); }
    void paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const override {
        mode().paint(painter, lane, pointer);
    }

private:
    PointerHandler& mode() const { return *modes_.at(mode_); }
    void followMode();

    ParameterForm* options_ = nullptr;
    std::map<std::string, std::unique_ptr<PointerHandler>> modes_;
    std::string mode_ = "template";
};

/// One mode of the stamp. `options` are the tool's.
class StampMode : public Tool {
    Q_OBJECT

public:
    StampMode(const Workbench& workbench, const ParameterForm& form) : Tool(workbench), options(form) {}

    ActionSpec spec() const override { return {}; }
    void press(const Pointer& /*pointer*/) override {}
    void drag(const Pointer& /*pointer*/) override {}
    bool cancel() override { return false; }

protected:
    /// Says at the pointer what the mode is waiting for.
    static void paintAdvice(QPainter& painter, const Pointer& pointer, const QString& advice);

    const ParameterForm& options;
};

} // namespace ab
