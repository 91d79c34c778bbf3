#include "ui/window_layout.h"

#include <QGuiApplication>
#include <QScreen>
#include <QSettings>

namespace ab {
namespace {

constexpr const char* kGeometryKey = "window/geometry";
constexpr const char* kSideBarKey = "window/sideBarShown";
constexpr const char* kSharedKey = "window/sideBarShared";

QString keyOf(const QSplitter& splitter) {
    return "window/" + splitter.objectName();
}

} // namespace

WindowLayout::WindowLayout(const Workbench& bench, QWidget* stage, PanelStack* panels, QWidget* history)
    : panels_(panels), sideBar_(new QSplitter(Qt::Vertical)) {
    setObjectName("sideBar");
    sideBar_->setObjectName("history");
    sideBar_->addWidget(panels);
    sideBar_->addWidget(history);
    addWidget(stage);
    addWidget(sideBar_);
    connect(sideBar_, &QSplitter::splitterMoved, this, [this] { sharedByUser_ = true; });
    connect(panels, &PanelStack::reshaped, this, &WindowLayout::shareSideBar, Qt::QueuedConnection);

    sideBarShown_ =
        addSwitch(bench.viewMenu,
                  {"sideBarShown", tr("Side &Bar"), tr("Shows or hides the panels and the history."), {Qt::Key_F4}},
                  [&canvas = bench.canvas](bool) { canvas.setFocus(); });
    sideBarShown_->setChecked(true);
    connect(sideBarShown_, &QAction::toggled, sideBar_, &QWidget::setVisible);
    addCommand(bench.viewMenu,
               {"resetLayout", tr("R&eset the Layout"), tr("Gives the side bar and the history their first sizes.")},
               [this] { reset(); });
}

void WindowLayout::reset() {
    constexpr int kSideBarWidth = 310;
    showSideBar();
    setSizes({width() - kSideBarWidth, kSideBarWidth});
    sharedByUser_ = false;
    shareSideBar();
}

void WindowLayout::shareSideBar() {
    constexpr int kLeastHistoryRows = 7; // with its heading
    if (!sharedByUser_) {
        const int room = sideBar_->height() - sideBar_->handleWidth();
        const int upper = std::min(panels_->wantedHeight(), room - kLeastHistoryRows * (fontMetrics().height() + 5));
        sideBar_->setSizes({upper, room - upper});
    }
}

void WindowLayout::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    shareSideBar();
}

void WindowLayout::restoreWindow() {
    reset();
    const QSettings settings;
    for (QSplitter* splitter : {static_cast<QSplitter*>(this), sideBar_}) {
        splitter->restoreState(settings.value(keyOf(*splitter)).toByteArray());
        splitter->setChildrenCollapsible(false);
        splitter->setStretchFactor(0, 1);
        splitter->setHandleWidth(1);
    }
    sharedByUser_ = settings.value(kSharedKey).toBool();
    sideBarShown_->setChecked(settings.value(kSideBarKey, true).toBool());
    if (!window()->restoreGeometry(settings.value(kGeometryKey).toByteArray())) {
        constexpr QSize kFrameRoom(8, 40); // the title bar and borders are not known before the window shows
        // Nor does Wayland tell how much room the desktop's panels take.
        const QSize panels(0, QGuiApplication::platformName().startsWith("wayland") ? 48 : 0);
        window()->resize(QSize(1500, 900).boundedTo(screen()->availableSize() - kFrameRoom - panels));
    }
}

void WindowLayout::remember() const {
    QSettings settings;
    settings.setValue(kGeometryKey, window()->saveGeometry());
    settings.setValue(keyOf(*this), saveState());
    settings.setValue(keyOf(*sideBar_), sideBar_->saveState());
    settings.setValue(kSharedKey, sharedByUser_);
    settings.setValue(kSideBarKey, sideBarShown_->isChecked());
}

void WindowLayout::showSideBar() {
    sideBarShown_->setChecked(true);
}

void WindowLayout::setPresenting(bool presenting) {
    shownBeforePresenting_ = presenting ? sideBarShown_->isChecked() : shownBeforePresenting_;
    sideBarShown_->setChecked(!presenting && shownBeforePresenting_);
}

} // namespace ab
