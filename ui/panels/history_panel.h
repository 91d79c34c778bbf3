#pragma once

#include "ui/workbench.h"

class QListWidget;

namespace ab {

/// Every step with its name and the time that it was aimed at. A click goes back or forward to it.
class HistoryPanel : public QWidget {
    Q_OBJECT

public:
    explicit HistoryPanel(const Workbench& bench);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void offerMenu(QPoint position);
    void showHistory();

    Editor& editor_;
    Session& session_;
    std::vector<StepPtr> listed_;
    QListWidget* list_;
    QAction* undo_;
    QAction* redo_;
};

} // namespace ab
