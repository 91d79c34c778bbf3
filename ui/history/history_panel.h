#pragma once

#include "ui/workbench.h"

class QLineEdit;
class QListView;

namespace ab {

class StepList;

/// Every step with its switch, its name and the time that it was aimed at, and the commands on the chosen one.
class HistoryPanel : public QWidget {
    Q_OBJECT

public:
    explicit HistoryPanel(const Workbench& bench);

signals:
    /// It has something to show.
    void wanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void makeList();
    void makeFilter();
    /// They are also those of a right click.
    void addStepCommands();
    void addFinding(QMenu& menu);
    void findStepsHere();
    void endFiltering();
    void followHistory();
    void enableCommands();
    /// Runs `command` with the place of the chosen step.
    std::function<void()> onChosen(std::function<void(int position, const Step& step)> command);

    const Workbench bench_;
    Editor& editor_;
    Session& session_;
    StepList* steps_;
    QListView* list_;
    QWidget* filter_ = nullptr;
    QLineEdit* words_ = nullptr;
    QAction* undo_;
    QAction* redo_;
    QBoxLayout* heading_ = nullptr;
    QMenu* menu_ = nullptr;
    std::optional<Pointer> pointer_; ///< where it last was on the canvas
    int scrolled_ = 0;
};

} // namespace ab
