#include "ui/panels/panel_stack.h"

#include "ui/panels/checkup_panel.h"
#include "ui/panels/display_panel.h"
#include "ui/panels/hum_panel.h"
#include "ui/panels/key_panel.h"
#include "ui/panels/labels_panel.h"
#include "ui/panels/library_panel.h"
#include "ui/panels/matches_panel.h"
#include "ui/panels/partials_panel.h"
#include "ui/panels/repair_panel.h"
#include "ui/panels/selection_panel.h"

#include <QActionGroup>
#include <QScrollArea>
#include <QSettings>
#include <QStackedWidget>

namespace ab {
namespace {

constexpr int kTabsInRow = 3;

std::vector<Panel*> makePanels(const Workbench& bench) {
    return {
        new SelectionPanel(bench), //
        new LabelsPanel(bench),    //
        new DisplayPanel(bench),   //
        new CheckupPanel(bench),   //
        new RepairPanel(bench),    //
        new KeyPanel(bench),       //
        new HumPanel(bench),       //
        new PartialsPanel(bench),  //
        new MatchesPanel(bench),   //
        new LibraryPanel(bench),   //
    };
}

} // namespace

PanelStack::PanelStack(const Workbench& bench) {
    auto* tabs = new QGridLayout;
    tabs->setContentsMargins(8, 8, 8, 6);
    tabs->setSpacing(2);
    auto* pages = new QStackedWidget;
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 0, this);
    column->addLayout(tabs);
    column->addWidget(pages);

    QMenu* menu = bench.viewMenu.addMenu(tr("&Panels"));
    auto* choices = new QActionGroup(this);
    const QString remembered = QSettings().value("window/panel").toString();
    for (Panel* panel : makePanels(bench)) {
        panel->layout()->setContentsMargins(12, 6, 12, 10);
        auto* scroller = new QScrollArea;
        scroller->setFrameShape(QFrame::NoFrame);
        scroller->setWidgetResizable(true);
        scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        scroller->setFocusPolicy(Qt::NoFocus);
        scroller->setWidget(panel);
        QMetaObject::invokeMethod( // once the style sheet is on
            scroller, [=] { scroller->setMinimumWidth(panel->minimumSizeHint().width() + 10); }, Qt::QueuedConnection);
        const int index = pages->addWidget(scroller);

        const QByteArray name = panel->objectName().toLatin1() + "Tab";
        const QList<QKeySequence> keys =
            index < 9 ? QList{QKeySequence(Qt::ALT | static_cast<Qt::Key>(Qt::Key_1 + index))} : QList<QKeySequence>();
        QAction* action = choices->addAction(addSwitch(
            *menu, {name.constData(), panel->windowTitle(), tr("Shows this panel in the side bar."), keys}, [=](bool) {
                pages->setCurrentIndex(index);
                QSettings().setValue("window/panel", panel->objectName());
            }));
        connect(panel, &Panel::wanted, action, &QAction::trigger);
        QToolButton* tab = toolButton(action);
        tab->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        tabs->addWidget(tab, index / kTabsInRow, index % kTabsInRow);
        if (index == 0 || panel->objectName() == remembered) {
            action->setChecked(true);
            pages->setCurrentIndex(index);
        }
    }
}

} // namespace ab
