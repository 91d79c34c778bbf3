#pragma once

#include "ui/panels/panel.h"
#include "ui/widgets/parameter_form.h"

namespace ab {

struct LevelStatistics;

/// The levels of the recording or of the selected time, and the means to set them.
class LoudnessPanel final : public Panel {
    Q_OBJECT

public:
    explicit LoudnessPanel(const Workbench& workbench);

protected:
    void showEvent(QShowEvent* /*event*/) override { measure(); }
    void hideEvent(QHideEvent* /*event*/) override { jobs_.cancel(); }

private:
    QLayout* addFigures();
    void addActions(QBoxLayout& column);
    void measure();
    void showFigures(const LevelStatistics& levels);
    void showTarget();
    Edit normalising() const;

    QLabel* scope_;
    std::map<QString, QLabel*> figures_;
    ParameterForm* target_;
    QTimer pause_; ///< lets a selection come to rest
    JobQueue jobs_;
};

} // namespace ab
