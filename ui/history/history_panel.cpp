#include "ui/history/history_panel.h"

#include "core/document/earlier_sound.h"
#include "core/revision/revision.h"
#include "core/revision/step_places.h"
#include "ui/clock.h"
#include "ui/history/step_list.h"
#include "ui/history/step_outline.h"
#include "ui/text.h"

#include <QLineEdit>
#include <QListView>
#include <QMouseEvent>
#include <QScrollBar>

namespace ab {

HistoryPanel::HistoryPanel(const Workbench& bench)
    : bench_(bench), editor_(bench.editor), session_(bench.editor.session), steps_(new StepList(editor_, this)),
      list_(new QListView),
      // Both stay enabled while a job runs, as it may be about to add a step.
      undo_(addCommand(bench.editMenu, {"undo", tr("&Undo"), tr("Goes back one step."), {Qt::CTRL | Qt::Key_Z}, "undo"},
                       [this] { session_.undo(); })),
      redo_(addCommand(bench.editMenu,
                       {"redo",
                        tr("&Redo"),
                        tr("Goes forward one step."),
                        {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y},
                        "redo"},
                       [this] { session_.redo(); })),
      heading_(tightLayout(QBoxLayout::LeftToRight, 0)) {
    makeList();
    makeFilter();
    heading_->addWidget(plainLabel(tr("History"), "heading"), 1);
    heading_->addWidget(toolButton(undo_));
    heading_->addWidget(toolButton(redo_));
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 0, this);
    column->setContentsMargins(12, 2, 12, 8);
    column->addLayout(heading_);
    column->addWidget(filter_);
    column->addWidget(list_);
    filter_->hide();
    addStepCommands();
    outlineChosenStep(bench);

    connect(&session_, &Session::replaced, this, &HistoryPanel::endFiltering);
    connect(&session_, &Session::changed, this, &HistoryPanel::enableCommands);
    connect(&session_.jobs(), &JobQueue::busyChanged, this, &HistoryPanel::enableCommands);
    connect(&editor_.monitor, &Monitor::changed, this, &HistoryPanel::enableCommands);
    connect(&editor_.chosenStep, &ChosenStep::changed, this, &HistoryPanel::enableCommands);
    connect(&bench.canvas, &Canvas::pointed, this, [this] {
        if (std::optional<Pointer> pointer = bench_.canvas.pointer()) {
            pointer_ = std::move(pointer);
        }
    });
    enableCommands();
}

void HistoryPanel::makeList() {
    list_->setObjectName("historyList");
    list_->setAccessibleName(tr("History"));
    list_->setModel(steps_);
    list_->setItemDelegate(new StepDelegate(this));
    list_->setUniformItemSizes(true);
    list_->setSelectionMode(QAbstractItemView::NoSelection);
    list_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    list_->setFocusPolicy(Qt::TabFocus);
    list_->setMouseTracking(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setMinimumHeight(44);
    list_->setContextMenuPolicy(Qt::CustomContextMenu);
    list_->viewport()->installEventFilter(this);

    const auto choose = [this](const QModelIndex& index) {
        if (index.isValid()) {
            editor_.chosenStep.choose(index.data(StepList::PositionRole).toInt());
        }
    };
    connect(list_, &QListView::pressed, this, choose);
    connect(list_->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this, choose](const QModelIndex& index) { choose(list_->hasFocus() ? index : QModelIndex()); });
    connect(list_, &QListView::activated, this, [this, choose](const QModelIndex& index) {
        choose(index);
        bench_.action("changeStep")->trigger();
    });
    connect(list_, &QWidget::customContextMenuRequested, this, [this, choose](QPoint position) {
        choose(list_->indexAt(position));
        menu_->popup(list_->viewport()->mapToGlobal(position));
    });
    connect(
        list_->itemDelegate(), &QAbstractItemDelegate::closeEditor, this, [this] { bench_.canvas.setFocus(); },
        Qt::QueuedConnection);
    connect(steps_, &StepList::modelAboutToBeReset, this, [this] { scrolled_ = list_->verticalScrollBar()->value(); });
    connect(steps_, &StepList::modelReset, this, &HistoryPanel::followHistory, Qt::QueuedConnection);
}

void HistoryPanel::makeFilter() {
    filter_ = new QWidget;
    words_ = new QLineEdit;
    words_->setObjectName("historySearch");
    words_->setAccessibleName(tr("Search the history"));
    words_->installEventFilter(this);
    connect(words_, &QLineEdit::textChanged, steps_, &StepList::setWords);
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 2, filter_);
    row->setContentsMargins(0, 0, 0, 4);
    row->addWidget(words_);
    row->addWidget(closeButton(tr("Show all steps"), [this] { endFiltering(); }));
}

std::function<void()> HistoryPanel::onChosen(std::function<void(int position, const Step& step)> command) {
    return [this, run = std::move(command)] {
        if (const std::optional<int> position = editor_.chosenStep.position()) {
            const StepPtr step = session_.document().history.steps()[*position];
            run(*position, *step);
        }
    };
}

void HistoryPanel::addStepCommands() {
    QMenu& menu = *(menu_ = bench_.editMenu.addMenu(tr("Earlier Ste&p")));
    addCommand(menu, {"changeStep", tr("&Change…"), tr("Opens the chosen step’s amount, settings and region.")},
               [this] { emit editor_.chosenStep.opening(); });
    addCommand(menu,
               {"switchStep", tr("Switch &Off or On"),
                tr("Leaves the chosen step out, or takes it in again. The later ones stay.")},
               onChosen([this](int, const Step& step) {
                   session_.revise(step.standing.id, {.on = step.standing.state == StepState::Off});
               }));
    addSwitch(menu, {"soloStep", tr("&Solo"), tr("Shows and plays only what the chosen step took out.")},
              [this](bool on) { editor_.monitor.setSolo(on ? editor_.chosenStep.id() : std::nullopt); });
    addCommand(menu,
               {"renameStep", tr("Re&name"), tr("Gives the chosen step a name of your own."), {Qt::SHIFT | Qt::Key_F2}},
               onChosen([this](int position, const Step&) {
                   emit wanted();
                   list_->edit(steps_->indexOf(position));
               }));
    addCommand(menu,
               {"removeStep", tr("&Remove"), tr("Takes the chosen step out of the history. The later ones stay.")},
               onChosen([this](int, const Step& step) { session_.revise(step.standing.id, {.drop = true}); }));
    menu.addSeparator();
    addCommand(menu, {"goToStep", tr("&Go to This Step"), tr("Undoes or redoes up to this step.")},
               onChosen([this](int position, const Step&) { session_.moveTo(position); }));
    addSwitch(menu,
              {"compareWithStep", tr("Co&mpare with This Step"),
               tr("Compare, Removed Only and Restore then refer to the sound after this step.")},
              [this](bool on) {
                  const int edits = editsUpTo(session_.document().history, editor_.chosenStep.position().value_or(0));
                  editor_.monitor.setReference(on ? edits : kBeforeLastEdit);
              });
    addCommand(menu,
               {"showStepTime", tr("Select Its &Time"), tr("Selects and shows the time that this step was aimed at.")},
               onChosen([this](int position, const Step&) {
                   if (const std::optional<StepPlace> place = placeOfStep(session_.document().history, position)) {
                       editor_.reveal({place->bounds().time});
                   }
               }));
    menu.addSeparator();
    addFinding(menu);
}

void HistoryPanel::addFinding(QMenu& menu) {
    QAction* search = bench_.needsRecording(addCommand(
        menu,
        {"searchSteps",
         tr("S&earch the History"),
         tr("Lists only the steps that have a word."),
         {Qt::CTRL | Qt::SHIFT | Qt::Key_H},
         "search"},
        [this] {
            emit wanted();
            words_->setPlaceholderText(filter_->isVisible() ? words_->placeholderText() : tr("Search the history"));
            filter_->show();
            words_->setFocus();
            words_->selectAll();
        }));
    heading_->insertWidget(1, toolButton(search));
    bench_.needsRecording(addCommand(menu,
                                     {"findStepsHere",
                                      tr("Find the Steps &Here"),
                                      tr("Lists the steps that touched the place under the pointer."),
                                      {Qt::CTRL | Qt::Key_H}},
                                     [this] { findStepsHere(); }));
}

void HistoryPanel::findStepsHere() {
    constexpr double kNearPixels = 4;
    pointer_ = bench_.canvas.pointer() ? bench_.canvas.pointer() : pointer_;
    if (!pointer_) {
        return;
    }
    const Raster& raster = pointer_->lane.raster;
    const PathPoint point{pointer_->time(), pointer_->frequency()};
    const Cell near{kNearPixels * raster.secondsPerPixel(),
                    std::abs(raster.frequencyAt(pointer_->position.y() - kNearPixels) - point.frequency)};
    const History& history = session_.document().history;
    const std::vector<int> positions = stepsTouching(history, point, near, pointer_->lane.channels);
    const QString place = tr("%1, %2").arg(timeText(point.time, 2), frequencyText(point.frequency));
    if (positions.empty()) {
        session_.tell(Severity::Note, tr("No step has touched %1.").arg(place));
        return;
    }
    std::vector<int> ids(positions.size());
    std::ranges::transform(positions, ids.begin(),
                           [&](int position) { return history.steps()[position]->standing.id; });
    emit wanted();
    words_->clear();
    words_->setPlaceholderText(tr("Steps at %1").arg(place));
    filter_->show();
    steps_->setOnly(std::move(ids));
    editor_.chosenStep.choose(positions.back());
}

void HistoryPanel::endFiltering() {
    if (filter_->isHidden()) {
        return;
    }
    filter_->hide();
    words_->clear();
    steps_->setOnly({});
    bench_.canvas.setFocus();
}

bool HistoryPanel::eventFilter(QObject* watched, QEvent* event) {
    const auto* key = dynamic_cast<const QKeyEvent*>(event);
    if (watched == words_ && key != nullptr && (key->key() == Qt::Key_Escape || key->key() == Qt::Key_Return)) {
        if (event->type() == QEvent::KeyPress) {
            key->key() == Qt::Key_Escape ? endFiltering() : bench_.canvas.setFocus();
        }
        event->accept();
        return true;
    }
    if (watched == list_->viewport() && event->type() == QEvent::Resize) {
        scrolled_ = list_->verticalScrollBar()->value();
        QMetaObject::invokeMethod(this, &HistoryPanel::followHistory, Qt::QueuedConnection);
    }
    const auto* mouse = dynamic_cast<const QMouseEvent*>(event);
    if (watched != list_->viewport() || mouse == nullptr || event->type() == QEvent::MouseMove) {
        return QWidget::eventFilter(watched, event);
    }
    const bool goes = mouse->modifiers().testFlag(Qt::ControlModifier);
    if (const QModelIndex index = list_->indexAt(mouse->pos());
        goes && event->type() == QEvent::MouseButtonPress && mouse->button() == Qt::LeftButton && index.isValid()) {
        session_.moveTo(index.data(StepList::PositionRole).toInt());
    }
    return goes || mouse->button() != Qt::LeftButton; // the list would let any button work a switch
}

void HistoryPanel::followHistory() {
    const QModelIndex index =
        steps_->indexOf(editor_.chosenStep.position().value_or(session_.document().history.position()));
    list_->doItemsLayout();
    list_->verticalScrollBar()->setValue(scrolled_);
    list_->scrollTo(index);
    const QSignalBlocker quiet(list_->selectionModel());
    list_->setCurrentIndex(index);
}

void HistoryPanel::enableCommands() {
    const History& history = session_.document().history;
    undo_->setEnabled(history.canUndo() || session_.jobs().busy());
    redo_->setEnabled(history.canRedo() || session_.jobs().busy());
    const int position = editor_.chosenStep.position().value_or(-1);
    const Step& step = *history.steps()[std::max(position, 0)];
    const bool done = position >= 0 && position <= history.position();
    for (const auto& [name, enabled] :
         {std::pair("changeStep", !step.recipeEntry.empty()), std::pair("switchStep", position > 0),
          std::pair("soloStep", done && step.isEdit() && step.splices.empty()), std::pair("renameStep", position > 0),
          std::pair("removeStep", position > 0), std::pair("goToStep", position >= 0),
          std::pair("compareWithStep", done), std::pair("showStepTime", !step.recipeEntry.empty())}) {
        menu_->findChild<QAction*>(name)->setEnabled(enabled);
    }
    menu_->findChild<QAction*>("soloStep")->setChecked(editor_.monitor.solo().has_value());
    menu_->findChild<QAction*>("compareWithStep")
        ->setChecked(done && editor_.monitor.reference() == editsUpTo(history, position));
}

} // namespace ab
