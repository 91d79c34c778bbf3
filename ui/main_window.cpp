#include "ui/main_window.h"

#include "ui/bars/resolution_control.h"
#include "ui/bars/tool_box.h"
#include "ui/bars/transport_bar.h"
#include "ui/batch/batch_dialog.h"
#include "ui/canvas/glimpse.h"
#include "ui/canvas/overview.h"
#include "ui/files/file_commands.h"
#include "ui/lessons/lesson_strip.h"
#include "ui/meld/meld_commands.h"
#include "ui/menus/menus.h"
#include "ui/panels/history_panel.h"
#include "ui/panels/panel_stack.h"
#include "ui/teaching/teaching_dock.h"
#include "ui/text.h"
#include "ui/widgets/notice_board.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDialog>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>

namespace ab {
namespace {

QString droppedFile(const QMimeData& dropped) {
    return dropped.urls().value(0).toLocalFile();
}

QSplitter* splitter(Qt::Orientation orientation, const char* name, QWidget* growing, QWidget* other,
                    const QList<int>& sizes) {
    auto* split = new QSplitter(orientation);
    split->setObjectName(name);
    split->addWidget(growing);
    split->addWidget(other);
    split->setCollapsible(0, false);
    split->setStretchFactor(0, 1);
    split->setSizes(sizes);
    split->restoreState(QSettings().value("window/" + split->objectName()).toByteArray());
    split->setHandleWidth(1);
    return split;
}

} // namespace

MainWindow::MainWindow(const Path& recovery)
    : editor_(recovery), canvas_(new Canvas(editor_)), jobs_(new JobIndicator), notices_(new NoticeBoard(canvas_)) {
    // Under a style sheet, each widget is styled again whenever one above it gets a parent, which doubles the start.
    const QString styleSheet = qApp->styleSheet();
    qApp->setStyleSheet({});
    setCentralWidget(new QWidget);
    canvas_->setParent(centralWidget());
    const auto menu = [this](const QString& title) -> QMenu& { return *menuBar()->addMenu(title); };
    const Workbench bench{editor_,
                          *canvas_,
                          *jobs_,
                          menu(tr("&File")),
                          menu(tr("&Edit")),
                          menu(tr("&Select")),
                          menu(tr("&Tools")),
                          menu(tr("&View")),
                          menu(tr("&Play")),
                          menu(tr("Te&ach")),
                          menu(tr("&Help"))};
    jobs_->watch(editor_.session.jobs(), [this] { editor_.session.jobs().cancel(); });
    jobs_->watch(editor_.monitor.previewJobs(), [this] { editor_.monitor.endPreview(); });

    files_ = new FileCommands(bench, centralWidget());
    auto* history = new HistoryPanel(bench);
    addCommand(
        bench.editMenu,
        {"cancel", tr("&Cancel"), tr("Gives up a drag, a running job, a preview or the selection."), {Qt::Key_Escape}},
        [this] { cancel(); });
    fillSelectMenu(bench);
    fillViewMenu(bench);
    fillPlayMenu(bench);
    auto* dock = new TeachingDock(bench, *files_);
    tools_ = new ToolBox(bench, centralWidget());
    bench.teachMenu.addAction(bench.action("drawTool"));
    lessons_ = new LessonStrip(bench, *files_, dock->laboratory());
    fillHelpMenu(bench);
    auto* panels = new PanelStack(bench);
    addMeldCommands(bench);
    addBatchCommand(bench);
    transportBar_ = new TransportBar(bench);
    arrange(bench, history, panels, dock);
    bench.teachMenu.addSeparator();
    presentation_ = addSwitch(
        bench.teachMenu,
        {"presentation", tr("&Presentation"), tr("Fills the screen with the picture, in large type."), {Qt::Key_F11}},
        [this](bool on) { present(on); });

    canvas_->setContextMenuPolicy(Qt::ActionsContextMenu);
    for (const char* name :
         {"gain", "erase", "keep", "blend", "restore", "cutAndJoin", "addLabel", "zoomToSelection", "fit"}) {
        canvas_->addAction(bench.action(name));
    }
    connect(&editor_.session, &Session::told, notices_, &NoticeBoard::post);
    connect(&editor_.session, &Session::replaced, notices_, &NoticeBoard::clear);
    connect(&editor_.session, &Session::changed, this, &MainWindow::showTitle);
    connect(&editor_.session.jobs(), &JobQueue::busyChanged, canvas_, [this] { canvas_->update(); });
    connect(canvas_, &Canvas::hinted, this, &MainWindow::showHint);
    connect(tools_, &ToolBox::toolChanged, this, [this] { showHint({}); });
    for (QMenu* each : menuBar()->findChildren<QMenu*>()) {
        each->setToolTipsVisible(true);
    }
    qApp->setStyleSheet(styleSheet);
    setAcceptDrops(true);
    showTitle();
    showHint({});
    canvas_->setFocus();
    if (!restoreGeometry(QSettings().value("window/geometry").toByteArray())) {
        constexpr QSize kFrameRoom(8, 40); // the title bar and borders are not known before the window shows
        resize(QSize(1500, 900).boundedTo(screen()->availableSize() - kFrameRoom));
    }
}

MainWindow::~MainWindow() {
    // The widgets refer to the models, so they go first.
    canvas_->setTool(nullptr);
    transportBar_ = nullptr;
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
    delete menuBar();
}

void MainWindow::arrange(const Workbench& bench, QWidget* history, QWidget* panels, QWidget* dock) {
    auto* optionsBar = new QFrame;
    optionsBar->setObjectName("optionsBar");
    QBoxLayout* options = tightLayout(QBoxLayout::LeftToRight, 18, optionsBar);
    options->setContentsMargins(8, 5, 8, 5);
    options->addWidget(tools_->options(), 1);
    options->addWidget(new ResolutionControl(bench));

    new Glimpse(editor_, *canvas_);
    auto* overview = new Overview(editor_);
    connect(canvas_, &Canvas::laidOut, overview,
            [this, overview] { overview->setSpan(canvas_->plots().left(), canvas_->plots().width()); });
    stage_ = new QWidget;
    QBoxLayout* stacked = tightLayout(QBoxLayout::TopToBottom, 0, stage_);
    stacked->addWidget(lessons_);
    stacked->addWidget(overview);
    stacked->addWidget(canvas_, 1);
    stacked->addWidget(dock);

    QBoxLayout* middle = tightLayout(QBoxLayout::LeftToRight, 0);
    middle->addWidget(tools_->strip());
    sideBar_ = splitter(Qt::Vertical, "history", panels, history, {560, 170});
    middle->addWidget(splitter(Qt::Horizontal, "sideBar", stage_, sideBar_, {1000, 270}), 1);

    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 0, centralWidget());
    column->addWidget(optionsBar);
    column->addLayout(middle, 1);
    column->addWidget(transportBar_);
}

void MainWindow::start(const Path& file) {
    file.empty() ? files_->openDemo() : open(file);
    files_->offerRecovery(false);
}

void MainWindow::open(const Path& file) {
    lowerCase(file.extension().string()) == kLessonExtension ? lessons_->open(file) : files_->open(file);
}

void MainWindow::cancel() {
    if (canvas_->cancelTool() || canvas_->sweep().stop() || jobs_->cancel()) {
        return;
    }
    if (editor_.monitor.previewing()) {
        editor_.monitor.endPreview();
    } else if (notices_->isVisible()) {
        notices_->clear();
    } else if (editor_.selection.empty() && presentation_->isChecked()) {
        presentation_->trigger();
    } else {
        editor_.selection.clear();
    }
}

void MainWindow::present(bool presenting) {
    constexpr double kLargeType = 1.6;
    const QString type =
        presenting ? QString("* { font-size: %1px; }").arg(qRound(kLargeType * fontInfo().pixelSize())) : QString();
    // With no sheet at all, the text within number boxes would stay large.
    stage_->setStyleSheet(presenting ? type : QString("* { font-size: %1px; }").arg(fontInfo().pixelSize()));
    sideBar_->setVisible(!presenting);
    // On a smaller screen a large readout would not fit, and a lesson and the dock need the overview's rows.
    constexpr QSize kRoomyScreen(1280, 800);
    transportBar_->setReadoutStyle(screen()->size().width() >= kRoomyScreen.width() ? type : QString());
    stage_->findChild<Overview*>()->setVisible(!presenting || screen()->size().height() >= kRoomyScreen.height());
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
}

void MainWindow::showTitle() {
    const Session& session = editor_.session;
    // Qt marks unsaved work at "[*]", and shows a doubled one as it is.
    const QString name = qString(session.document().name()).replace("[*]", "[*][*]");
    setWindowTitle(session.isOpen() ? tr("%1[*] – Audio Brush").arg(name) : tr("Audio Brush"));
    setWindowModified(session.hasUnsavedWork());
}

void MainWindow::showHint(const QString& hint) {
    if (transportBar_ != nullptr) {
        transportBar_->showHint(hint.isEmpty() ? tools_->hint() : hint);
    }
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::StatusTip) {
        showHint(static_cast<QStatusTipEvent*>(event)->tip());
        return true;
    }
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!mayClose_ && (editor_.session.jobs().busy() || editor_.session.hasUnsavedWork())) {
        event->ignore();
        files_->whenSafe([this] {
            mayClose_ = true;
            close();
        });
        return;
    }
    editor_.transport.stop();
    editor_.session.discard();
    if (presentation_->isChecked()) {
        return; // the next start is an ordinary one
    }
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    for (const QSplitter* split : centralWidget()->findChildren<QSplitter*>()) {
        settings.setValue("window/" + split->objectName(), split->saveState());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction); // never a move, after which the sender would delete the file
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    open(pathOf(droppedFile(*event->mimeData())));
}

} // namespace ab
