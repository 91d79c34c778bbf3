#pragma once

#include "ui/tools/tool.h"
#include "ui/widgets/parameter_form.h"

namespace ab {

/// What the tools that make selections share: replacing, adding with Shift and subtracting with Alt, and Esc.
class SelectingTool : public Tool {
    Q_OBJECT

public:
    QWidget* makeOptions() override;
    /// Puts the selection back as it was at `beginSelecting`.
    bool cancel() override;

protected:
    using Tool::Tool;

    enum class Combine { Replace, Add, Subtract };
    Combine combineAt(const Pointer& pointer) const;

    void beginSelecting(const Pointer& pointer);
    /// Combines `shapes` with the selection as it was at `beginSelecting`. It may be called at each move.
    void select(std::vector<Shape> shapes);
    void endSelecting() { before_.reset(); }

    ParameterForm* options = nullptr;

private:
    struct Before {
        std::vector<Shape> shapes;
        std::vector<int> channels;
        Combine combine;
        std::vector<int> pointed;
    };

    std::optional<Before> before_;
};

} // namespace ab
