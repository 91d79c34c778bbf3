#pragma once

#include "ui/panels/panel.h"

class QTreeView;

namespace ab {

class LabelTable;

/// The document's labels, in a list and on the canvas. Every change to them is an undo step.
class LabelsPanel final : public Panel {
    Q_OBJECT

public:
    explicit LabelsPanel(const Workbench& workbench);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addLabel();
    void removeChosen();
    void moveChosen();
    void importLabels();
    void exportLabels();
    Label labelOfSelection() const;
    std::vector<Label> chosen() const;
    void paintLabels(QPainter& painter, const Lane& lane) const;

    LabelTable* table_;
    QTreeView* list_;
    QLabel* hint_;
};

} // namespace ab
