#pragma once

#include "ui/panels/panel.h"
#include "ui/widgets/parameter_form.h"

namespace ab {

/// The selection in numbers, and the edits that change its level.
class SelectionPanel final : public Panel {
    Q_OBJECT

public:
    explicit SelectionPanel(const Workbench& workbench);

private:
    void showSelection();
    void takeEdge(const std::string& key);

    QLabel* hint_;
    ParameterForm* edges_;
    ParameterForm* feather_;
    ParameterForm* gain_;
};

} // namespace ab
