#pragma once

#include "ui/workbench.h"

namespace ab {

/// Time-frequency zoom: a slider through the levels of the pyramid, and the switch that follows the view.
class ResolutionControl : public QWidget {
    Q_OBJECT

public:
    explicit ResolutionControl(const Workbench& bench);

    /// For a presentation, with a style sheet for its type.
    void setLarge(bool large, const QString& type);
};

} // namespace ab
