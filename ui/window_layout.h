#pragma once

#include "ui/panels/panel_stack.h"

#include <QSplitter>

namespace ab {

/// The window's size and the shares of its parts: it remembers them, resets them, and hides the side bar.
class WindowLayout : public QSplitter {
    Q_OBJECT

public:
    WindowLayout(const Workbench& bench, QWidget* stage, PanelStack* panels, QWidget* history);

    /// Call it once the style sheet is on, as the panels ask for more width without it.
    void restoreWindow();
    void remember() const;

    /// For a panel that is asked for.
    void showSideBar();
    /// A presentation begins without the side bar, and leaves it as it was.
    void setPresenting(bool presenting);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void reset();
    /// Gives the panel in front what it needs and the history the rest, unless the user has shared them out.
    void shareSideBar();

    PanelStack* panels_;
    QSplitter* sideBar_;
    bool sharedByUser_ = false;
    QAction* sideBarShown_;
    bool shownBeforePresenting_ = true;
};

} // namespace ab
