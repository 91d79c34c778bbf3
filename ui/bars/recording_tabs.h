#pragma once

#include "ui/workbench.h"

#include <QTabBar>

namespace ab {

class FileCommands;

/// A tab for each open recording. It shows once there are two.
class RecordingTabs final : public QTabBar {
    Q_OBJECT

public:
    RecordingTabs(const Workbench& bench, FileCommands& files);

    void setPresenting(bool presenting);

protected:
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    TabId idAt(int index) const { return tabData(index).toInt(); }
    int indexOf(TabId id) const;
    void showTabs();

    Session& session_;
    FileCommands& files_;
    QList<QAction*> steppers_;
    bool presenting_ = false;
    bool following_ = false; ///< it is being brought into line with the session
};

} // namespace ab
