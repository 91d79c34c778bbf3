#pragma once

#include "ui/workbench.h"

class QListWidget;

namespace ab {

/// Every step by name. A click goes back or forward to it.
class HistoryPanel : public QWidget {
    Q_OBJECT

public:
    explicit HistoryPanel(const Workbench& bench);

private:
    void showHistory();

    Session& session_;
    QListWidget* list_;
    QAction* undo_;
    QAction* redo_;
};

} // namespace ab
