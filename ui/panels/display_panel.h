#pragma once

#include "ui/panels/panel.h"
#include "ui/widgets/parameter_form.h"

class QComboBox;

namespace ab {

/// The frequency axis, the lanes and the colours.
class DisplayPanel final : public Panel {
    Q_OBJECT

public:
    explicit DisplayPanel(const Workbench& workbench);

private:
    void listLanes();
    void showViewport();

    ParameterForm* form_;
    QComboBox* lanes_;
};

} // namespace ab
