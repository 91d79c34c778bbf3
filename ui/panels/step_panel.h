#pragma once

#include "core/revision/revision.h"
#include "ui/panels/panel.h"

#include <QTimer>

namespace ab {

class ParameterForm;
class PluginControls;

/// The amount, the settings and the region of the chosen step, previewed with all later steps as they are changed.
/// It is in no list of the side bar, and shows only while a step is open.
class StepPanel : public Panel {
    Q_OBJECT

public:
    explicit StepPanel(const Workbench& workbench);

    std::vector<Page> pages() const override { return {}; }

protected:
    void hideEvent(QHideEvent* event) override;

private:
    /// Shows the chosen step as it stands, and gives up any changes.
    void load();
    void loadPluginControls(const Arguments& arguments);
    void takeSetting(const std::string& key);
    void takeSelection();
    void changed();
    void preview();
    void apply();

    QLabel* title_;
    QLabel* remark_;
    QBoxLayout* column_;
    ParameterForm* form_ = nullptr;
    PluginControls* ports_ = nullptr;
    QPushButton* region_;
    QPushButton* apply_;
    std::optional<Edit> edit_;
    Revision revision_;
    QTimer pause_;
    JobQueue jobs_;
};

} // namespace ab
