#include "ui/panels/history_panel.h"

#include "ui/text.h"

#include <QListWidget>

namespace ab {

HistoryPanel::HistoryPanel(const Workbench& bench) : session_(bench.editor.session), list_(new QListWidget) {
    // Both stay enabled while a job runs, as it may be about to add a step.
    undo_ = addCommand(bench.editMenu, {"undo", tr("&Undo"), tr("Goes back one step."), {Qt::CTRL | Qt::Key_Z}, "undo"},
                       [this] { session_.undo(); });
    redo_ = addCommand(bench.editMenu,
                       {"redo",
                        tr("&Redo"),
                        tr("Goes forward one step."),
                        {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y},
                        "redo"},
                       [this] { session_.redo(); });
    list_->setObjectName("historyList");
    list_->setAccessibleName(tr("History"));
    list_->setUniformItemSizes(true);
    list_->setFocusPolicy(Qt::TabFocus);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setMinimumHeight(60);

    QBoxLayout* heading = tightLayout(QBoxLayout::LeftToRight, 0);
    heading->addWidget(plainLabel(tr("History"), "heading"), 1);
    heading->addWidget(toolButton(undo_));
    heading->addWidget(toolButton(redo_));
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 4, this);
    column->setContentsMargins(12, 6, 12, 10);
    column->addLayout(heading);
    column->addWidget(list_);

    connect(list_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0) {
            session_.moveTo(row);
        }
    });
    connect(&session_, &Session::changed, this, &HistoryPanel::showHistory);
    connect(&session_.jobs(), &JobQueue::busyChanged, this, &HistoryPanel::showHistory);
    showHistory();
}

void HistoryPanel::showHistory() {
    const History& history = session_.document().history;
    undo_->setEnabled(history.canUndo() || session_.jobs().busy());
    redo_->setEnabled(history.canRedo() || session_.jobs().busy());
    if (session_.jobs().busy()) {
        return;
    }
    const QSignalBlocker quiet(list_);
    const int count = session_.isOpen() ? static_cast<int>(history.steps().size()) : 0;
    while (list_->count() > count) {
        delete list_->takeItem(list_->count() - 1);
    }
    for (int row = 0; row < count; ++row) {
        QListWidgetItem* item = row < list_->count() ? list_->item(row) : new QListWidgetItem(list_);
        const Step& step = *history.steps()[row];
        const bool mayQuoteNames = step.recipeEntry.empty() || step.splice;
        item->setText(mayQuoteNames ? qString(step.title) : withLocalNumbers(qString(step.title)));
        item->setData(Qt::ForegroundRole, row > history.position() ? QVariant(palette().mid()) : QVariant());
    }
    list_->setCurrentRow(history.position());
}

} // namespace ab
