#include "ui/panels/history_panel.h"

#include "core/document/earlier_sound.h"
#include "ui/text.h"

#include <QListWidget>
#include <QMouseEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace ab {
namespace {

/// Holds a step's start and end as a point.
constexpr int kStepTimeRole = Qt::UserRole;
/// Whether the user has chosen the step to compare with.
constexpr int kComparedRole = Qt::UserRole + 1;

QString stepTimeText(const QVariant& held, Seconds duration) {
    const TimeRange time{held.toPointF().x(), held.toPointF().y()};
    if (!held.isValid() || time == Box().time) {
        return held.isValid() ? HistoryPanel::tr("all") : QString();
    }
    const QString start = timeText(time.begin, 2);
    const QString end = std::isfinite(time.end) ? timeText(time.end, 2) : timeText(std::max(duration, time.begin), 2);
    return start == end || currentClock().wholeFrames() > 0 ? start : start + "–" + end;
}

/// Writes the time at the right of a step's name.
class StepDelegate final : public QStyledItemDelegate {
public:
    StepDelegate(const Session& session, QObject* parent) : QStyledItemDelegate(parent), session_(session) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QString time = index.data(kComparedRole).toBool()
                                 ? HistoryPanel::tr("compared with")
                                 : stepTimeText(index.data(kStepTimeRole), session_.audio().duration());
        QStyleOptionViewItem row = option;
        initStyleOption(&row, index);
        row.text = row.fontMetrics.elidedText(row.text, Qt::ElideRight,
                                              row.rect.width() - row.fontMetrics.horizontalAdvance(time) - 22);
        row.widget->style()->drawControl(QStyle::CE_ItemViewItem, &row, painter, row.widget);
        painter->setPen(row.palette.color(row.state.testFlag(QStyle::State_Selected) ? QPalette::HighlightedText
                                                                                     : QPalette::Light));
        painter->drawText(row.rect.adjusted(0, 0, -6, 0), Qt::AlignRight | Qt::AlignVCenter, time);
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {0, option.fontMetrics.height() + 5};
    }

private:
    const Session& session_;
};

} // namespace

HistoryPanel::HistoryPanel(const Workbench& bench)
    : editor_(bench.editor), session_(bench.editor.session), list_(new QListWidget) {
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
    list_->setMinimumHeight(44);
    list_->setItemDelegate(new StepDelegate(session_, this));
    list_->setContextMenuPolicy(Qt::CustomContextMenu);
    list_->viewport()->installEventFilter(this);
    connect(list_, &QWidget::customContextMenuRequested, this, &HistoryPanel::offerMenu);
    connect(&editor_.viewport, &Viewport::clockChanged, list_->viewport(), qOverload<>(&QWidget::update));

    QBoxLayout* heading = tightLayout(QBoxLayout::LeftToRight, 0);
    heading->addWidget(plainLabel(tr("History"), "heading"), 1);
    heading->addWidget(toolButton(undo_));
    heading->addWidget(toolButton(redo_));
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 0, this);
    column->setContentsMargins(12, 2, 12, 8);
    column->addLayout(heading);
    column->addWidget(list_);

    connect(list_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0) {
            session_.moveTo(row);
        }
    });
    connect(&session_, &Session::changed, this, &HistoryPanel::showHistory);
    connect(&editor_.monitor, &Monitor::referenceChosen, this, &HistoryPanel::showHistory);
    connect(&session_.jobs(), &JobQueue::busyChanged, this, &HistoryPanel::showHistory);
    showHistory();
}

bool HistoryPanel::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize && list_->currentItem() != nullptr) {
        QMetaObject::invokeMethod(
            list_, [this] { list_->scrollToItem(list_->currentItem()); }, Qt::QueuedConnection);
    }
    // The list would take a press of any button for a choice, and so undo.
    const auto* mouse = dynamic_cast<const QMouseEvent*>(event);
    const bool other =
        mouse != nullptr && mouse->button() != Qt::LeftButton && !mouse->buttons().testFlag(Qt::LeftButton);
    return other || QWidget::eventFilter(watched, event);
}

void HistoryPanel::offerMenu(QPoint position) {
    const int row = list_->indexAt(position).row();
    if (row < 0 || session_.jobs().busy()) {
        return;
    }
    const History& history = session_.document().history;
    const int edits = editsUpTo(history, row);
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    connect(&session_, &Session::changed, menu, &QWidget::close);
    addCommand(*menu, {"goToStep", tr("&Go to This Step"), tr("Undoes or redoes up to this step.")},
               [this, row] { session_.moveTo(row); });
    QAction* reference =
        addSwitch(*menu,
                  {"compareWithStep", tr("&Compare with This Step"),
                   tr("Compare, Removed Only and Restore then refer to the sound after this step.")},
                  [this, edits](bool on) { editor_.monitor.setReference(on ? edits : kBeforeLastEdit); });
    reference->setEnabled(row <= history.position());
    reference->setChecked(editor_.monitor.reference() == edits);
    const std::optional<TimeRange> time = timeOf(*history.steps()[row]);
    addCommand(*menu,
               {"showStepTime", tr("&Select Its Time"), tr("Selects and shows the time that this step was aimed at.")},
               [this, time] { editor_.reveal({*time}); })
        ->setEnabled(time.has_value());
    menu->popup(list_->viewport()->mapToGlobal(position));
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
    listed_.resize(count);
    int edits = 0;
    bool marked = false;
    for (int row = 0; row < count; ++row) {
        QListWidgetItem* item = row < list_->count() ? list_->item(row) : new QListWidgetItem(list_);
        if (const StepPtr& step = history.steps()[row]; std::exchange(listed_[row], step) != step) {
            const bool mayQuoteNames = step->recipeEntry.empty() || !step->splices.empty();
            item->setText(mayQuoteNames ? qString(step->title) : withLocalNumbers(qString(step->title)));
            const std::optional<TimeRange> time = timeOf(*step);
            item->setData(kStepTimeRole, time ? QVariant(QPointF(time->begin, time->end)) : QVariant());
        }
        edits += history.steps()[row]->recipeEntry.empty() ? 0 : 1;
        const bool compared = !marked && edits == editor_.monitor.reference();
        marked = marked || compared;
        item->setData(kComparedRole, compared);
        item->setData(Qt::ForegroundRole, row > history.position() ? QVariant(palette().mid()) : QVariant());
    }
    list_->setCurrentRow(history.position());
}

} // namespace ab
