#include "ui/bars/recording_tabs.h"

#include "ui/files/file_commands.h"
#include "ui/text.h"

#include <QMouseEvent>
#include <QScopedValueRollback>

namespace ab {

RecordingTabs::RecordingTabs(const Workbench& bench, FileCommands& files)
    : session_(bench.editor.session), files_(files) {
    setObjectName("recordingTabs");
    setAccessibleName(tr("Open recordings"));
    setDrawBase(false);
    setExpanding(false);
    setMovable(true);
    setElideMode(Qt::ElideMiddle);
    setFocusPolicy(Qt::NoFocus);
    bench.viewMenu.addSeparator();
    const auto addStepper = [&](const ActionSpec& spec, int step) {
        steppers_ << addCommand(bench.viewMenu, spec,
                                [this, step] { setCurrentIndex((currentIndex() + step + count()) % count()); });
    };
    addStepper({"nextTab",
                tr("Next Recording"),
                tr("Brings the next tab forward."),
                {Qt::CTRL | Qt::Key_Tab, Qt::CTRL | Qt::Key_PageDown}},
               1);
    addStepper({"previousTab",
                tr("Previous Recording"),
                tr("Brings the tab before this one forward."),
                {Qt::CTRL | Qt::SHIFT | Qt::Key_Tab, Qt::CTRL | Qt::Key_PageUp}},
               -1);
    connect(this, &QTabBar::currentChanged, this, [this](int index) {
        if (!following_) {
            session_.bringForward(idAt(index));
        }
    });
    connect(&session_, &Session::tabsChanged, this, &RecordingTabs::showTabs);
    showTabs();
}

void RecordingTabs::setPresenting(bool presenting) {
    presenting_ = presenting;
    showTabs();
}

int RecordingTabs::indexOf(TabId id) const {
    for (int index = 0; index < count(); ++index) {
        if (idAt(index) == id) {
            return index;
        }
    }
    return -1;
}

void RecordingTabs::showTabs() {
    const QScopedValueRollback following(following_, true);
    const std::vector<Session::TabSummary> tabs = session_.tabs();
    for (int index = count() - 1; index >= 0; --index) {
        if (std::ranges::count(tabs, idAt(index), &Session::TabSummary::id) == 0) {
            removeTab(index);
        }
    }
    for (const Session::TabSummary& tab : tabs) {
        int index = indexOf(tab.id);
        if (index < 0) {
            index = addTab({});
            setTabData(index, tab.id);
            QToolButton* cross = closeButton(tr("Close the recording"), [this, id = tab.id] { files_.close(id); });
            cross->setFocusPolicy(Qt::NoFocus);
            cross->setIconSize({12, 12});
            setTabButton(index, RightSide, cross);
        }
        if (const QString text = plainMenuText(qString(tab.name)) + (tab.unsaved ? " *" : ""); text != tabText(index)) {
            setTabText(index, text);
        }
        setTabToolTip(index, tab.file.empty() ? QString() : plainToolTip(qString(tab.file)));
    }
    setCurrentIndex(indexOf(session_.frontTab()));
    setHidden(count() < 2 || presenting_);
    std::ranges::for_each(steppers_, [this](QAction* action) { action->setEnabled(count() > 1); });
}

void RecordingTabs::mouseReleaseEvent(QMouseEvent* event) {
    if (const int index = tabAt(event->pos()); event->button() == Qt::MiddleButton && index >= 0) {
        files_.close(idAt(index));
    }
    QTabBar::mouseReleaseEvent(event);
}

} // namespace ab
