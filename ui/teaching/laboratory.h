#pragma once

#include "ui/teaching/plot.h"
#include "ui/widgets/parameter_form.h"
#include "ui/workbench.h"

namespace ab {

/// Those of `roundtrip` that the laboratory has controls for.
Parameters laboratoryParameters();

/// Tries windows and lattices on the sound in view, at the active pane's level. The result or the error can be seen and
/// heard as a preview; the document is never changed.
class Laboratory : public QWidget {
    Q_OBJECT

public:
    explicit Laboratory(const Workbench& bench);

    /// `settings` are completed `laboratoryParameters`.
    void setUp(const Arguments& settings);

    struct Trial;

signals:
    /// An action of its own was chosen from the menu.
    void wanted();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addActions(QMenu& menu);
    /// Those of `roundtrip`.
    Arguments arguments() const;
    void refresh();
    void showTrial(const Trial& trial);
    /// Makes the monitor show what the switches ask for.
    void monitor();

    Editor& editor_;
    ParameterForm* form_;
    Plot* windows_;
    Plot* leakage_;
    Plot* error_;
    QLabel* verdict_;
    QLabel* details_;
    QAction* showResult_ = nullptr;
    QAction* showError_ = nullptr;
    QAction* amplify_ = nullptr;
    Arguments tried_;
    Snapshot triedOn_;
    std::optional<Decibels> ratio_; ///< of the last trial, if there was a sound to rebuild and a way to do it
    bool trying_ = false;
    bool previewing_ = false;
    JobQueue jobs_;
};

} // namespace ab
