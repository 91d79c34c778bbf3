#pragma once

#include "ui/workbench.h"

#include <QSplitter>

namespace ab {

/// The window's size and the shares of its parts: it remembers them, resets them, and hides the side bar.
class WindowLayout : public QSplitter {
    Q_OBJECT

public:
    WindowLayout(const Workbench& bench, QWidget* stage, QWidget* panels, QWidget* history);

    /// Call it once the style sheet is on, as the panels ask for more width without it.
    void restoreWindow();
    void remember() const;

    /// For a panel that is asked for.
    void showSideBar();
    /// A presentation begins without the side bar, and leaves it as it was.
    void setPresenting(bool presenting);

private:
    void reset();

    QSplitter* sideBar_;
    QAction* sideBarShown_;
    bool shownBeforePresenting_ = true;
};

} // namespace ab
