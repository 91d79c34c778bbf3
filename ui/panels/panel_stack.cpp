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

/// Scrolls only up and down, and so asks for all the width that its panel needs, also when that shows more controls.
class PanelScroller final : public QScrollArea {
public:
    explicit PanelScroller(QWidget* panel) {
        setFrameShape(QFrame::NoFrame);
        setWidgetResizable(true);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setFocusPolicy(Qt::NoFocus);
        setWidget(panel);
    }

    QSize minimumSizeHint() const override {
        constexpr int kScrollBar = 10;
        return {widget()->minimumSizeHint().width() + kScrollBar, QScrollArea::minimumSizeHint().height()};
    }

protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest) {
            updateGeometry();
        }
        return QScrollArea::event(event);
    }
};

/// Three rows of about one width, whatever the language.
QLayout* tabRows(const QList<QToolButton*>& tabs) {
    constexpr int kRows = 3;
    const auto widthOf = [](const QToolButton* tab) { return tab->fontMetrics().horizontalAdvance(tab->text()) + 16; };
    const int total = std::transform_reduce(tabs.begin(), tabs.end(), 0, std::plus(), widthOf);
    QBoxLayout* rows = tightLayout(QBoxLayout::TopToBottom, 2);
    rows->setContentsMargins(8, 8, 8, 6);
    QBoxLayout* row = nullptr;
    int before = 0;
    for (QToolButton* tab : tabs) {
        if (kRows * (before + widthOf(tab) / 2) >= rows->count() * total) {
            row = tightLayout(QBoxLayout::LeftToRight, 2);
            rows->addLayout(row);
        }
        tab->setProperty("role", "tab");
        tab->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        row->addWidget(tab, widthOf(tab));
        before += widthOf(tab);
    }
    return rows;
}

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
    QList<QToolButton*> tabs;
    auto* pages = new QStackedWidget;
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 0, this);

    column->addWidget(pages);

    QMenu* menu = bench.viewMenu.addMenu(tr("&Panels"));
    auto* choices = new QActionGroup(this);
    const QString remembered = QSettings().value("window/panel").toString();
    for (Panel* panel : makePanels(bench)) {
        panel->layout()->setContentsMargins(12, 6, 12, 10);
        const int index = pages->addWidget(new PanelScroller(panel));

        const QByteArray name = panel->objectName().toLatin1() + "Tab";
        const QList<QKeySequence> keys =
            index < 10 ? QList{QKeySequence(Qt::ALT | static_cast<Qt::Key>(Qt::Key_0 + (index + 1) % 10))}
                       : QList<QKeySequence>();
        QAction* action = choices->addAction(
            addSwitch(*menu, {name.constData(), panel->windowTitle(), tr("Shows this panel in the side bar."), keys},
                      [=, this](bool) {
                          pages->setCurrentIndex(index);
                          QSettings().setValue("window/panel", panel->objectName());
                          emit chosen();
                      }));
        connect(panel, &Panel::wanted, action, &QAction::trigger);
        tabs << toolButton(action);
        if (index == 0 || panel->objectName() == remembered) {
            action->setChecked(true);
            pages->setCurrentIndex(index);
        }
    }
    column->insertLayout(0, tabRows(tabs));
}

} // namespace ab
