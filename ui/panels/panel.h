#pragma once

#include "ui/workbench.h"

namespace ab {

/// A page of the side bar. Its `windowTitle` names it and its `objectName` is remembered in the settings.
/// To add one, write it in this folder and name it in panel_stack.cpp.
class Panel : public QWidget {
    Q_OBJECT

signals:
    /// Asks the side bar to bring this page forward.
    void wanted();

protected:
    Panel(const Workbench& workbench, const char* name, const QString& title)
        : bench(workbench), editor(workbench.editor) {
        setObjectName(name);
        setWindowTitle(title);
    }

    const Workbench bench;
    Editor& editor;
};

} // namespace ab
