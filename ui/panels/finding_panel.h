#pragma once

#include "ui/panels/panel.h"

class QTreeWidget;
class QTreeWidgetItem;

namespace ab {

/// What the panels share that search the selection, list what they find, and then preview or apply an edit.
class FindingPanel : public Panel {
    Q_OBJECT

protected:
    FindingPanel(const Workbench& workbench, const char* name, const QString& title, const QStringList& columns);

    /// The edit as the panel stands.
    virtual Edit edit() const = 0;
    /// Drops what was found, as the sound has changed.
    virtual void forget() = 0;

    /// A switch that previews `edit`, and a command that applies it.
    QAction* addPreview(QMenu& menu, const ActionSpec& spec);
    QAction* addApply(QMenu& menu, const ActionSpec& spec);
    /// Works the preview out again, if it is this panel's.
    void refreshPreview();
    /// Adds a row of figures.
    void addRow(const QStringList& cells);
    static void setFigures(QTreeWidgetItem& row, const QStringList& cells);
    /// A list for such rows.
    static QTreeWidget* figureList(const QString& name, const QString& title, const QStringList& columns);
    static QLayout* buttonRow(const QList<QAction*>& actions);

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

    QTreeWidget* list;
    JobQueue jobs;

private:
    Snapshot searched_;
    QAction* preview_ = nullptr;
};

} // namespace ab
