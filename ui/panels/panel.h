#pragma once

#include "ui/workbench.h"

namespace ab {

/// A page of the side bar. Its `windowTitle` names it and its `objectName` is remembered in the settings.
/// To add one, write it in this folder and name it in panel_stack.cpp.
class Panel : public QWidget {
    Q_OBJECT

public:
    struct Page {
        QString name;
        QString title;
        QString help;
    };
    /// Its entries in the side bar's lists. A panel with several shows one of them at a time.
    virtual std::vector<Page> pages() const { return {{objectName(), windowTitle(), {}}}; }
    virtual QString page() const { return objectName(); }
    virtual void showPage(const QString& /*name*/) {}
    /// What Ctrl+Enter does while it is in front, or null.
    QAction* applying() const { return applying_; }

signals:
    /// Asks the side bar to bring this page forward.
    void wanted();
    /// From a panel with no pages: the one before it may come back.
    void finished();

protected:
    Panel(const Workbench& workbench, const char* name, const QString& title)
        : bench(workbench), editor(workbench.editor) {
        setObjectName(name);
        setWindowTitle(title);
    }

    /// Returns `action`.
    QAction* setApplying(QAction* action) { return applying_ = action; }

    const Workbench bench;
    Editor& editor;

private:
    QAction* applying_ = nullptr;
};

} // namespace ab
