#pragma once

#include "ui/panels/panel.h"
#include "ui/widgets/parameter_form.h"

class QComboBox;

namespace ab {

/// The view, the frequency axis, the lanes and the colours.
class DisplayPanel final : public Panel {
    Q_OBJECT

public:
    explicit DisplayPanel(const Workbench& workbench);

signals:
    void lookShown(const ab::Arguments& look);

private:
    void addViewMenu();
    void addLookMenu();
    void takeExtra(const std::string& key);
    void chooseView();
    /// That of the active pane.
    void showView();
    void listLanes();
    void showViewport();

    ParameterForm* view_;
    ParameterForm* features_;
    ParameterForm* form_;
    ParameterForm* extras_;
    QComboBox* lanes_;
};

} // namespace ab
