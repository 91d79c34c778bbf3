#pragma once

#include "ui/tools/tool.h"

namespace ab {

/// Owns the tools, and shows them as a strip of buttons and a bar with the options of the one in use.
class ToolBox : public QObject {
    Q_OBJECT

public:
    ToolBox(const Workbench& bench, QObject* parent);

    QWidget* strip() const { return strip_; }
    QWidget* options() const { return options_; }
    /// How to use the current tool.
    QString hint() const { return hint_; }

signals:
    void toolChanged();

private:
    std::vector<std::unique_ptr<Tool>> tools_;
    QWidget* strip_;
    QWidget* options_;
    QString hint_;
};

} // namespace ab
