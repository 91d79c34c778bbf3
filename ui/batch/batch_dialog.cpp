#include "ui/batch/batch_dialog.h"

#include "core/base/system.h"
#include "core/batch/batch_report.h"
#include "ui/batch/batch_form.h"
#include "ui/batch/batch_table.h"
#include "ui/files/file_dialogs.h"
#include "ui/text.h"
#include "ui/workbench.h"

#include <QDropEvent>
#include <QHeaderView>
#include <QMimeData>
#include <QProgressBar>
#include <QScreen>
#include <QShortcut>
#include <QTableView>

namespace ab {
namespace {

std::vector<Path> localPaths(const QList<QUrl>& urls) {
    std::vector<Path> paths;
    for (const QUrl& url : urls) {
        if (url.isLocalFile()) {
            paths.push_back(pathOf(QDir::cleanPath(url.toLocalFile())));
        }
    }
    return paths;
}

} // namespace

void addBatchCommand(const Workbench& bench) {
    QWidget& window = *bench.canvas.window();
    QAction* batch = addCommand(bench.fileMenu,
                                {"batch",
                                 BatchDialog::tr("&Batch…"),
                                 BatchDialog::tr("Runs the edits so far, or a recipe, on many files."),
                                 {Qt::CTRL | Qt::SHIFT | Qt::Key_B}},
                                [&window, &session = bench.editor.session] {
                                    auto* dialog = window.findChild<BatchDialog*>();
                                    dialog = dialog != nullptr ? dialog : new BatchDialog(window, session);
                                    dialog->show();
                                    dialog->raise();
                                    dialog->activateWindow();
                                });
    const QList<QAction*> entries = bench.fileMenu.actions();
    bench.fileMenu.insertAction(entries.value(entries.indexOf(bench.action("applyRecipe")) + 1), batch);
}

BatchDialog::BatchDialog(QWidget& parent, const Session& session)
    : QDialog(&parent), session_(session), table_(new BatchTable(this)), form_(new BatchForm(session)),
      view_(new QTableView), listButtons_(new QWidget), status_(plainLabel()), bar_(new QProgressBar) {
    setObjectName("batchDialog");
    setWindowTitle(tr("Batch"));
    setAcceptDrops(true);
    makeView();
    listButtons_->setLayout(makeListButtons());
    status_->setObjectName("batchStatus");
    status_->setWordWrap(true);
    bar_->setRange(0, 1000);
    bar_->setTextVisible(false);
    bar_->setAccessibleName(tr("Progress of the batch"));
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 10, this);
    column->setContentsMargins(12, 10, 12, 10);
    column->addWidget(listButtons_);
    column->addWidget(view_, 1);
    column->addWidget(form_);
    column->addWidget(bar_);
    column->addLayout(makeRunButtons());
    resize(QSize(980, 600).boundedTo(screen()->availableSize() - QSize(60, 70)));

    connect(form_, &BatchForm::edited, this, [this] { plan(false); });

    connect(&jobs_, &JobQueue::failed, this, [this](const QString& message) { failure_ = message; });
    connect(&jobs_, &JobQueue::busyChanged, this, &BatchDialog::showState);
    poller_.setInterval(100);
    connect(&poller_, &QTimer::timeout, this, &BatchDialog::showState);
    showState();
}

void BatchDialog::makeView() {
    view_->setObjectName("batchFiles");
    view_->setAccessibleName(tr("Files of the batch"));
    view_->setModel(table_);
    view_->setSelectionBehavior(QAbstractItemView::SelectRows);
    view_->setShowGrid(false);
    view_->setWordWrap(false);
    view_->setTabKeyNavigation(false);
    view_->verticalHeader()->hide();
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    QHeaderView& header = *view_->horizontalHeader();
    header.setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header.setHighlightSections(false);
    header.setStretchLastSection(true);
    header.resizeSection(BatchTable::Input, 160);
    header.resizeSection(BatchTable::Result, 160);
    header.resizeSection(BatchTable::State, 130);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &BatchDialog::showState);
}

QBoxLayout* BatchDialog::makeListButtons() {
    QPushButton* files = dialogButton("batchAddFiles", tr("Add Files…"), tr("Adds sound files or projects."));
    QPushButton* folder =
        dialogButton("batchAddFolder", tr("Add Folder…"), tr("Adds the sound files of a folder and its subfolders."));
    remove_ = dialogButton("batchRemove", tr("Remove from List"), tr("Leaves the selected files out of the batch."));
    QPushButton* clear = dialogButton("batchClear", tr("Clear List"), tr("Empties the list. No file is deleted."));
    connect(files, &QPushButton::clicked, this, &BatchDialog::askFiles);
    connect(folder, &QPushButton::clicked, this, [this] {
        askFolder(*this, tr("Add Folder"), folderOf(session_.document()), [this](const Path& path) { add({path}); });
    });
    connect(remove_, &QPushButton::clicked, this, &BatchDialog::removeSelected);
    connect(new QShortcut(QKeySequence::Delete, view_, nullptr, nullptr, Qt::WidgetShortcut), &QShortcut::activated,
            remove_, &QPushButton::click);
    connect(clear, &QPushButton::clicked, this, [this] {
        inputs_.clear();
        removed_.clear();
        plan(false);
    });
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6);
    row->addWidget(files);
    row->addWidget(folder);
    row->addStretch(1);
    row->addWidget(remove_);
    row->addWidget(clear);
    return row;
}

QBoxLayout* BatchDialog::makeRunButtons() {
    report_ = dialogButton("batchReport", tr("Save Report…"), tr("Writes the list with its states, as text or JSON."));
    stop_ = dialogButton("batchStop", tr("Stop"), tr("Stops the batch. Finished files are kept."));
    start_ = dialogButton("batchStart", tr("Start"), tr("Works on every file whose result is missing or out of date."));
    QPushButton* close = dialogButton("batchClose", tr("Close"), tr("Stops the batch and closes this window."));
    connect(report_, &QPushButton::clicked, this, &BatchDialog::saveReport);
    connect(stop_, &QPushButton::clicked, &jobs_, &JobQueue::cancel);
    connect(start_, &QPushButton::clicked, this, [this] { form_->whenRecipeIsAllowed([this] { plan(true); }); });
    connect(close, &QPushButton::clicked, this, &BatchDialog::reject);
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6);
    row->addWidget(status_, 1);
    for (QPushButton* button : {report_, stop_, start_, close}) {
        row->addWidget(button, 0, Qt::AlignBottom);
    }
    return row;
}

void BatchDialog::askFiles() {
    askFilesToOpen(*this, tr("Add Files"), folderOf(session_.document()), {soundFilter(true)},
                   [this](const std::vector<Path>& paths) { add(paths); });
}

void BatchDialog::add(const Paths& paths) {
    std::set<Path> known(inputs_.begin(), inputs_.end());
    for (const Path& path : paths) {
        if (path.extension() == ".json") {
            form_->useRecipeFile(path);
            continue;
        }
        if (known.insert(path).second) {
            inputs_.push_back(path);
        }
        std::erase_if(removed_, [&](const Path& row) { return std::ranges::mismatch(path, row).in1 == path.end(); });
    }
    if (!inputs_.empty()) {
        const Path& first = inputs_.front();
        //: The name of the folder that is suggested for a batch's results.
        form_->suggestOutDir((QFileInfo(qString(first)).isDir() ? first : first.parent_path()) / pathOf(tr("Edited")));
    }
    plan(false);
}

void BatchDialog::removeSelected() {
    for (const QModelIndex& row : view_->selectionModel()->selectedRows()) {
        removed_.insert(table_->files().at(row.row()).input);
    }
    plan(false);
}

void BatchDialog::plan(bool andRun) {
    if (running_) {
        return;
    }
    jobs_.cancel();
    BatchRequest request = form_->request();
    request.inputs = inputs_;
    running_ = andRun;
    stopped_ = false;
    failure_.clear();
    const auto work = [this, request, removed = removed_,
                       recipe = andRun ? form_->recipe() : nullptr](Progress& progress) {
        lowerThreadPriority();
        std::vector<BatchFile> files = planBatch(request, progress);
        std::erase_if(files, [&](const BatchFile& file) { return removed.contains(file.input); });
        QMetaObject::invokeMethod(table_, [this, files] { table_->setFiles(files); });
        if (recipe) {
            runBatch(request, recipe(), files, progress, [this](size_t row, const BatchFile& file) {
                QMetaObject::invokeMethod(table_, [this, row, file] { table_->setFile(row, file); });
            });
        }
    };
    jobs_.add({{}, {}, work, [this, andRun](bool finished) {
                   if (andRun) {
                       running_ = false;
                       stopped_ = finished && countIn(table_->files(), BatchFile::State::Pending) > 0;
                   }
               }});
    showState();
    if (andRun) {
        view_->setFocus(); // or it would pass from the disabled button to Close
    }
}

void BatchDialog::saveReport() {
    const Path outDir = form_->request().outDir;
    const Path folder = QFileInfo(qString(outDir)).isDir() ? outDir : folderOf(session_.document());
    //: The name of the file that is suggested for a batch's report.
    const Path suggestion = folder / pathOf(tr("Report") + ".txt");
    askFileToWrite(*this, tr("Save Report"), suggestion, {tr("Text (*.txt)"), "JSON (*.json)"},
                   [this, outDir](const Path& path, int /*filter*/) {
                       failure_.clear();
                       jobs_.add({{}, {}, [path, outDir, files = table_->files()](Progress&) {
                                      writeBatchReport(path, outDir, files);
                                  }});
                   });
}

void BatchDialog::showState() {
    const std::vector<BatchFile>& files = table_->files();
    const auto pending = static_cast<double>(countIn(files, BatchFile::State::Pending));
    const auto skipped = static_cast<double>(countIn(files, BatchFile::State::Skipped));
    const double total = static_cast<double>(files.size()) - skipped;
    const QString lack = running_               ? QString()
                         : inputs_.empty()      ? tr("Add files or folders, or drop them here.")
                         : total == 0 && busy() ? tr("Looking for sound files…")
                         : total == 0           ? tr("There is no sound file to work on.")
                         : !form_->recipe()     ? tr("The history has no edits yet. Make some, or open a recipe.")
                         : form_->request().outDir.empty() ? tr("Choose an output folder.")
                                                           : QString();
    status_->setText(!failure_.isEmpty() ? failure_ : !lack.isEmpty() ? lack : qString(batchSummary(files)));
    bar_->setValue(qRound(bar_->maximum() * (running_ ? jobs_.fraction() : total > 0 ? 1 - pending / total : 0)));
    listButtons_->setEnabled(!running_);
    form_->setEnabled(!running_);
    remove_->setEnabled(view_->selectionModel()->hasSelection());
    report_->setEnabled(!running_ && !files.empty());
    stop_->setEnabled(running_);
    start_->setEnabled(!running_ && lack.isEmpty());
    start_->setText(stopped_ ? tr("Resume") : tr("Start"));
    start_->setAccessibleName(start_->text());
    running_ ? poller_.start() : poller_.stop();
}

void BatchDialog::done(int result) {
    if (running_) {
        jobs_.cancel();
    }
    QDialog::done(result);
}

void BatchDialog::dragEnterEvent(QDragEnterEvent* event) {
    if (!running_ && !localPaths(event->mimeData()->urls()).empty()) {
        event->setDropAction(Qt::CopyAction); // never a move, after which the sender would delete the files
        event->accept();
    }
}

void BatchDialog::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    add(localPaths(event->mimeData()->urls()));
}

} // namespace ab
