#include "ui/main_window.h"

#include "ui/bars/format_label.h"
#include "ui/bars/recording_tabs.h"
#include "ui/bars/resolution_control.h"
#include "ui/bars/selection_bar.h"
#include "ui/bars/tool_box.h"
#include "ui/bars/transport_bar.h"
#include "ui/bars/welcome_strip.h"
#include "ui/batch/batch_dialog.h"
#include "ui/canvas/glimpse.h"
#include "ui/canvas/overview.h"
#include "ui/files/file_commands.h"
#include "ui/history/history_panel.h"
#include "ui/lessons/lesson_strip.h"
#include "ui/manual/manual_window.h"
#include "ui/meld/meld_commands.h"
#include "ui/menus/menus.h"
#include "ui/panels/panel_stack.h"
#include "ui/recording/input_bar.h"
#include "ui/recording/input_commands.h"
#include "ui/teaching/teaching_dock.h"
#include "ui/text.h"
#include "ui/timeline/timeline_commands.h"
#include "ui/widgets/notice_board.h"
#include "ui/window_layout.h"

#include <QActionGroup>
#include <QApplication>
#include <QCloseEvent>
#include <QDialog>
#include <QKeyEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>

namespace ab {
namespace {

std::vector<Path> droppedFiles(const QMimeData& dropped) {
    std::vector<Path> files;
    for (const QUrl& url : dropped.urls()) {
        if (url.isLocalFile()) {
            files.push_back(pathOf(url.toLocalFile()));
        }
    }
    return files;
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
                          menu(tr("&Repair")),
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
    addInputCommands(bench);
    auto* dock = new TeachingDock(bench);
    addClipboardCommands(bench);
    tools_ = new ToolBox(bench, centralWidget());
    addTimelineCommands(bench);
    bench.teachMenu.addAction(bench.action("drawTool"));
    lessons_ = new LessonStrip(bench, *files_, dock->laboratory());
    auto* panels = new PanelStack(bench);
    welcome_ = new WelcomeStrip(bench);
    addHelp(bench, *panels);
    addMeldCommands(bench);
    addBatchCommand(bench);
    transportBar_ = new TransportBar(bench);
    tabs_ = new RecordingTabs(bench, *files_);
    bench.viewMenu.addSeparator();
    arrange(bench, history, panels, dock);
    connect(panels, &PanelStack::chosen, layout_, &WindowLayout::showSideBar);
    connect(history, &HistoryPanel::wanted, layout_, &WindowLayout::showSideBar);
    addAppearance(bench);
    bench.teachMenu.addSeparator();
    presentation_ = addSwitch(
        bench.teachMenu,
        {"presentation", tr("&Presentation"), tr("Fills the screen with the picture, in large type."), {Qt::Key_F11}},
        [this](bool on) { present(on); });

    fillCanvasMenu(bench);
    connect(&editor_.session, &Session::told, notices_, &NoticeBoard::post);
    connect(&editor_.session, &Session::replaced, notices_, &NoticeBoard::clear);
    connect(&editor_.session, &Session::changed, notices_, &NoticeBoard::clearNotes);
    connect(&editor_.session, &Session::tabsChanged, this, &MainWindow::showTitle);
    connect(editor_.input.get(), &LiveInput::changed, this, [this] {
        showTitle();
        showHint({});
    });
    connect(&editor_.session.jobs(), &JobQueue::busyChanged, canvas_, [this] {
        if (!editor_.session.isOpen()) { // it says whether a file is being opened
            canvas_->update();
        }
    });
    connect(canvas_, &Canvas::hinted, this, &MainWindow::showHint);
    connect(tools_, &ToolBox::toolChanged, this, [this] { showHint({}); });
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* now) {
        if (now != nullptr && now->window() == this) {
            now->installEventFilter(this);
        }
    });
    for (QMenu* each : menuBar()->findChildren<QMenu*>()) {
        each->setToolTipsVisible(true);
    }
    qApp->setStyleSheet(styleSheet);
    // Qt restyles them in no fixed order, and a parent may have kept the size that a child had before its turn.
    for (QWidget* widget : findChildren<QWidget*>()) {
        widget->updateGeometry();
    }
    setAcceptDrops(true);
    showTitle();
    showHint({});
    canvas_->setFocus();
    layout_->restoreWindow();
}

MainWindow::~MainWindow() {
    // The widgets refer to the models, so they go first.
    canvas_->setTool(nullptr);
    transportBar_ = nullptr;
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
    delete menuBar();
}

void MainWindow::fillCanvasMenu(const Workbench& bench) {
    canvas_->setContextMenuPolicy(Qt::ActionsContextMenu);
    for (const char* name : {"cut",
                             "copy",
                             "paste",
                             "delete",
                             "trim",
                             "",
                             "liftSelection",
                             "healSelection",
                             "interpolate",
                             "",
                             "gain",
                             "erase",
                             "keep",
                             "blend",
                             "restore",
                             "",
                             "fadeIn",
                             "fadeOut",
                             "roomTone",
                             "",
                             "findStepsHere",
                             "addLabel",
                             "zoomToSelection",
                             "fit"}) {
        QAction* action = name[0] != 0 ? bench.action(name) : new QAction(canvas_);
        action->setSeparator(name[0] == 0);
        canvas_->addAction(action);
    }
}

void MainWindow::addHelp(const Workbench& bench, const PanelStack& panels) {
    connect(tools_, &ToolBox::toolChanged, this, [this] { panelChosenLast_ = false; });
    connect(&panels, &PanelStack::chosen, this, [this] { panelChosenLast_ = true; });
    addManualCommands(bench, [this, &panels, tools = bench.action("brushTool")->actionGroup()] {
        return editor_.input->inFront() ? QString("input")
               : panelChosenLast_       ? panels.page()
                                        : tools->checkedAction()->objectName();
    });
    fillHelpMenu(bench);
}

void MainWindow::arrange(const Workbench& bench, QWidget* history, PanelStack* panels, QWidget* dock) {
    auto* inputBar = new InputBar(bench);
    auto* optionsBar = new QFrame;
    optionsBar->setObjectName("optionsBar");
    QBoxLayout* options = tightLayout(QBoxLayout::LeftToRight, 18, optionsBar);
    options->setContentsMargins(8, 5, 8, 5);
    options->addWidget(tools_->options(), 1);
    resolution_ = new ResolutionControl(bench);
    options->addWidget(resolution_);
    menuBar()->setCornerWidget(new FormatLabel(editor_.session));

    new Glimpse(editor_, *canvas_);
    auto* overview = new Overview(editor_);
    connect(canvas_, &Canvas::laidOut, overview,
            [this, overview] { overview->setSpan(canvas_->plots().left(), canvas_->plots().width()); });
    stage_ = new QWidget;
    QBoxLayout* stacked = tightLayout(QBoxLayout::TopToBottom, 0, stage_);
    stacked->addWidget(tabs_);
    stacked->addWidget(welcome_);
    stacked->addWidget(lessons_);
    stacked->addWidget(overview);
    stacked->addWidget(canvas_, 1);
    stacked->addWidget(new SelectionBar(bench));
    stacked->addWidget(dock);

    QBoxLayout* middle = tightLayout(QBoxLayout::LeftToRight, 0);
    middle->addWidget(tools_->strip());
    layout_ = new WindowLayout(bench, stage_, panels, history);
    QBoxLayout* besideTools =
        tightLayout(QBoxLayout::TopToBottom, 0); // the tools need all the height of a small screen
    besideTools->addWidget(inputBar);
    besideTools->addWidget(layout_, 1);
    middle->addLayout(besideTools, 1);

    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 0, centralWidget());
    column->addWidget(optionsBar);
    column->addLayout(middle, 1);
    column->addWidget(transportBar_);
}

void MainWindow::start(const Path& file) {
    file.empty() ? files_->openDemo() : open(file);
    files_->offerRecovery(false);
    if (lowerCase(file.extension().string()) != kLessonExtension) {
        welcome_->greet();
    }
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
    } else if (editor_.chosenStep.id()) {
        editor_.chosenStep.choose({});
    } else if (!editor_.selection.empty()) {
        editor_.selection.clear();
    } else if (!canvas_->dismissTool() && presentation_->isChecked()) {
        presentation_->trigger();
    }
}

void MainWindow::present(bool presenting) {
    constexpr double kLargeType = 1.6;
    const QString type =
        presenting ? QString("* { font-size: %1px; }").arg(qRound(kLargeType * fontInfo().pixelSize())) : QString();
    // With no sheet at all, the text within number boxes would stay large.
    stage_->setStyleSheet(presenting ? type : QString("* { font-size: %1px; }").arg(fontInfo().pixelSize()));
    const auto showParts = [&] {
        layout_->setPresenting(presenting);
        tabs_->setPresenting(presenting);
        tools_->strip()->setVisible(!presenting);
        stage_->findChild<SelectionBar*>()->setVisible(!presenting);
    };
    if (presenting) { // the parts and the large bars together would stretch a small window
        showParts();
    }
    // On a smaller screen a large readout would not fit, and a lesson and the dock need the overview's rows.
    constexpr QSize kRoomyScreen(1280, 800);
    const bool roomy = screen()->size().width() >= kRoomyScreen.width();
    transportBar_->setLarge(presenting, roomy ? type : QString());
    constexpr int kWidthForBrushOptions = 1440; // beside a resolution in large type
    resolution_->setLarge(presenting, screen()->size().width() >= kWidthForBrushOptions ? type : QString());
    canvas_->setPresenting(presenting);
    stage_->findChild<Overview*>()->setVisible(!presenting || screen()->size().height() >= kRoomyScreen.height());
    if (!presenting) {
        centralWidget()->layout()->activate();
        showParts();
    }
    showHint({});
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
}

void MainWindow::showTitle() {
    const Session& session = editor_.session;
    // Qt marks unsaved work at "[*]", and shows a doubled one as it is.
    const QString name = qString(session.document().name()).replace("[*]", "[*][*]");
    const QString title = session.frontTab() != 0 ? tr("%1[*] – Audio Brush").arg(name) : tr("Audio Brush");
    setWindowTitle(editor_.input->isOpen() ? tr("● Microphone open – %1").arg(title) : title);
    setWindowModified(session.hasUnsavedWork());
}

void MainWindow::showHint(const QString& hint) {
    if (transportBar_ != nullptr) {
        const LiveInput& input = *editor_.input;
        const QString usual = !input.inFront()    ? tools_->hint()
                              : input.recording() ? tr("Space ends the take.")
                                                  : tr("Space freezes the last minute, to play and paint on.");
        transportBar_->showHint(hint.isEmpty() && !presentation_->isChecked() ? usual : hint);
    }
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::StatusTip) {
        showHint(static_cast<QStatusTipEvent*>(event)->tip());
        return true;
    }
    return QMainWindow::event(event);
}

// X11 gives fields the keys of Emacs, by which Ctrl+U would wipe one and Ctrl+E do nothing to be seen.
bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->modifiers() == Qt::ControlModifier && (key->key() == Qt::Key_E || key->key() == Qt::Key_U ||
                                                        key->key() == Qt::Key_K || key->key() == Qt::Key_D)) {
            event->ignore();
            return true;
        }
    }
    return QMainWindow::eventFilter(watched, event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (LiveInput* input = editor_.input.get(); input->recording()) { // the take is then asked about like any work
        event->ignore();
        mayClose_ = false;
        connect(input, &LiveInput::closed, this, &QWidget::close,
                static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
        input->finish();
        return;
    }
    const std::vector<Session::TabSummary> tabs = editor_.session.tabs();
    if (!mayClose_ && (editor_.session.jobs().busy() || std::ranges::any_of(tabs, &Session::TabSummary::unsaved))) {
        event->ignore();
        files_->whenAllAreSafe([this] {
            mayClose_ = true;
            close();
        });
        return;
    }
    editor_.transport.stop();
    editor_.input->close();
    editor_.session.discardAll();
    if (!presentation_->isChecked()) { // the next start is an ordinary one
        layout_->remember();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFiles(*event->mimeData()).empty()) {
        event->setDropAction(Qt::CopyAction); // never a move, after which the sender would delete the file
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    std::ranges::for_each(droppedFiles(*event->mimeData()), [this](const Path& file) { open(file); });
}

} // namespace ab
