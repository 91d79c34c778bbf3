#pragma once

#include "ui/panels/panel.h"

class QStackedWidget;

namespace ab {

/// The panels, one at a time. A row of tabs chooses a kind of work, and a list under it chooses among its pages.
class PanelStack : public QWidget {
    Q_OBJECT

public:
    explicit PanelStack(const Workbench& bench);

    /// The height at which the page in front shows whole. A list can use any.
    int wantedHeight() const;
    /// The name of the page in front.
    QString page() const;

signals:
    void chosen();
    /// `wantedHeight` may have changed.
    void reshaped();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Entry {
        Panel::Page page;
        Panel* panel;
        int tab;
        QAbstractButton* button;
    };

    void addPanels(const Workbench& bench);
    /// One that is in no list, and stands in front of the others while it is needed.
    void addPassingPanel(Panel* panel);
    void addTab(const char* name, const QString& title, const QStringList& pages, QBoxLayout& row);
    void bringForward(Panel* panel);
    void showPanel(const Panel* front);

    std::vector<Panel*> panels_;
    std::vector<Entry> entries_;
    std::vector<QAbstractButton*> tabs_;
    std::vector<QWidget*> lists_;
    std::vector<Panel*> lastOfTab_;
    std::map<Panel*, QAction*> actions_;
    QStackedWidget* pages_;
};

} // namespace ab
