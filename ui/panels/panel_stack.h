#pragma once

#include "ui/workbench.h"

namespace ab {

/// The panels, one at a time, under rows of buttons that choose among them.
class PanelStack : public QWidget {
    Q_OBJECT

public:
    explicit PanelStack(const Workbench& bench);

signals:
    void chosen();
};

} // namespace ab
