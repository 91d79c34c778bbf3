#pragma once

#include <QDialog>
#include <QPointer>

class QLabel;
class QLineEdit;
class QMenuBar;
class QTreeWidget;

namespace ab {

struct MenuEntry {
    QPointer<QAction> action;
    QString title;
    QStringList menus; ///< from the menu bar down
};

/// Every action of the menus once, in their order.
std::vector<MenuEntry> menuEntries(const QMenuBar& bar);

/// Finds any action of the menus by words from its name, its menus, its help or its key, and runs it.
class CommandList : public QDialog {
    Q_OBJECT

public:
    explicit CommandList(const QMenuBar& bar);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void search();
    void showHelp();
    void runChosen();
    /// Null if nothing was found.
    QAction* chosen() const;

    std::vector<MenuEntry> entries_;
    QLineEdit* words_;
    QTreeWidget* list_;
    QLabel* help_;
};

} // namespace ab
