#include "ui/panels/finding_panel.h"

#include <QHeaderView>
#include <QHideEvent>
#include <QTreeWidget>

namespace ab {

QTreeWidget* FindingPanel::figureList(const QString& name, const QString& title, const QStringList& columns) {
    auto* rows = new QTreeWidget;
    rows->setObjectName(name);
    rows->setAccessibleName(title);
    rows->setHeaderLabels(columns);
    rows->setRootIsDecorated(false);
    rows->setUniformRowHeights(true);
    rows->header()->setStretchLastSection(false);
    rows->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    rows->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    rows->header()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    return rows;
}

FindingPanel::FindingPanel(const Workbench& workbench, const char* name, const QString& title,
                           const QStringList& columns)
    : Panel(workbench, name, title), list(figureList(objectName() + "List", title, columns)) {
    list->setMinimumHeight(6 * fontMetrics().height());
    list->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    bench.supervise(jobs);
    connect(&editor.session, &Session::changed, this, [this] {
        if (!std::exchange(searched_, editor.session.audio()).sameState(editor.session.audio())) {
            jobs.cancel();
            forget();
        }
    });
}

QAction* FindingPanel::addPreview(QMenu& menu, const ActionSpec& spec) {
    preview_ = addSwitch(menu, spec, [this](bool on) {
        editor.monitor.endPreview();
        if (on) {
            editor.monitor.preview(edit());
            preview_->setChecked(true);
        }
    });
    connect(&editor.monitor, &Monitor::changed, preview_,
            [this] { preview_->setChecked(preview_->isChecked() && editor.monitor.previewing()); });
    return preview_;
}

QAction* FindingPanel::addApply(QMenu& menu, const ActionSpec& spec) {
    return setApplying(addCommand(menu, spec, [this] {
        editor.monitor.endPreview();
        editor.session.apply(edit());
    }));
}

void FindingPanel::refreshPreview() {
    if (preview_->isChecked()) {
        preview_->isEnabled() ? editor.monitor.preview(edit()) : editor.monitor.endPreview();
    }
}

void FindingPanel::addRow(const QStringList& cells) {
    setFigures(*new QTreeWidgetItem(list), cells);
}

void FindingPanel::setFigures(QTreeWidgetItem& row, const QStringList& cells) {
    for (int column = 0; column < cells.size(); ++column) {
        row.setText(column, cells[column]);
        row.setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
}

QLayout* FindingPanel::buttonRow(const QList<QAction*>& actions) {
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6);
    for (QAction* action : actions) {
        row->addWidget(pushButton(action));
    }
    return row;
}

// What was found is drawn over the spectrogram only while its panel is in front.
void FindingPanel::showEvent(QShowEvent*) {
    bench.canvas.update();
}

void FindingPanel::hideEvent(QHideEvent* event) {
    if (!event->spontaneous() && preview_->isChecked()) {
        editor.monitor.endPreview();
    }
    bench.canvas.update();
}

} // namespace ab
