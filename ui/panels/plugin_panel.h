#pragma once

#include "ui/panels/panel.h"

#include <QTimer>

class QComboBox;

namespace ab {

struct PluginCatalogue;
struct PluginInfo;
class PluginControls;

/// Chooses an LV2 or LADSPA plug-in and its values, to preview, apply or paint with.
class PluginPanel final : public Panel {
    Q_OBJECT

public:
    explicit PluginPanel(const Workbench& workbench);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* addActions();
    void scan(bool afresh);
    void list(std::shared_ptr<const PluginCatalogue> catalogue);
    const PluginInfo* chosen() const;
    void choose();
    /// With the values of the chosen preset, or with those that they had.
    void makeControls(bool keepValues);
    void changed();

    std::shared_ptr<const PluginCatalogue> catalogue_;
    QBoxLayout* column_;
    QLabel* about_;
    QComboBox* plugins_;
    QComboBox* presets_;
    QComboBox* rates_;
    PluginControls* controls_ = nullptr;
    QAction* preview_ = nullptr;
    QAction* apply_ = nullptr;
    QTimer pause_;
    JobQueue jobs_;
};

} // namespace ab
