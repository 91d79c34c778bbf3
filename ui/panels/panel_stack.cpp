#include "ui/panels/panel_stack.h"

#include "ui/panels/checkup_panel.h"
#include "ui/panels/display_panel.h"
#include "ui/panels/hum_panel.h"
#include "ui/panels/key_panel.h"
#include "ui/panels/labels_panel.h"
#include "ui/panels/level_panel.h"
#include "ui/panels/library_panel.h"
#include "ui/panels/loudness_panel.h"
#include "ui/panels/matches_panel.h"
#include "ui/panels/partials_panel.h"
#include "ui/panels/plugin_panel.h"
#include "ui/panels/repair_panel.h"
#include "ui/panels/step_panel.h"

#include <QAbstractItemView>
#include <QActionGroup>
#include <QScrollArea>
#include <QSettings>
#include <QStackedWidget>

namespace ab {
namespace {

constexpr int kPanelScrollBar = 10;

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
        return {widget()->minimumSizeHint().width() + kPanelScrollBar, QScrollArea::minimumSizeHint().height()};
    }

protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest) {
            updateGeometry();
        }
        return QScrollArea::event(event);
    }
};

/// In the order of their keys.
std::vector<Panel*> makePanels(const Workbench& bench) {
    return {
        new LevelPanel(bench),    //
        new LabelsPanel(bench),   //
        new DisplayPanel(bench),  //
        new CheckupPanel(bench),  //
        new RepairPanel(bench),   //
        new KeyPanel(bench),      //
        new HumPanel(bench),      //
        new PartialsPanel(bench), //
        new MatchesPanel(bench),  //
        new LibraryPanel(bench),  //
        new LoudnessPanel(bench), //
        new PluginPanel(bench),   //
    };
}

constexpr const char* kPanelKey = "window/panel";

} // namespace

PanelStack::PanelStack(const Workbench& bench) : panels_(makePanels(bench)), pages_(new QStackedWidget) {
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 0, this);
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 2);
    row->setContentsMargins(12, 6, 12, 4);
    column->addLayout(row);
    addPanels(bench);
    addTab("repairTab", tr("Repair"),
           {"lift", "heal", "dewhistle", "humPanel", "declick", "declip", "denoise", "highpass", "dereverb",
            "deplosive", "deess", "separate", "levelPanel", "pluginPanel"},
           *row);
    addTab("findTab", tr("Find"), {"checkupPanel", "matchesPanel", "libraryPanel", "labelsPanel"}, *row);
    addTab("analyseTab", tr("Analyse"), {"loudnessPanel", "partialsPanel", "keyPanel"}, *row);
    addTab("displayTab", tr("Display"), {"displayPanel"}, *row);
    column->addWidget(pages_, 1);
    addPassingPanel(new StepPanel(bench));

    const auto remembered = std::ranges::find(entries_, QSettings().value(kPanelKey).toString(),
                                              [](const Entry& entry) { return entry.panel->objectName(); });
    bringForward((remembered != entries_.end() ? *remembered : entries_.front()).panel);
}

void PanelStack::addPanels(const Workbench& bench) {
    QMenu* menu = bench.viewMenu.addMenu(tr("&Panels"));
    auto* choices = new QActionGroup(this);
    for (Panel* panel : panels_) {
        panel->layout()->setContentsMargins(12, 6, 12, 8);
        panel->installEventFilter(this);
        const int index = pages_->addWidget(new PanelScroller(panel));
        const QByteArray name = panel->objectName().toLatin1() + "Tab";
        const QList<QKeySequence> keys =
            index < 10 ? QList{QKeySequence(Qt::ALT | static_cast<Qt::Key>(Qt::Key_0 + (index + 1) % 10))}
                       : QList<QKeySequence>();
        actions_[panel] = choices->addAction(
            addSwitch(*menu, {name.constData(), panel->windowTitle(), tr("Shows this panel in the side bar."), keys},
                      [this, panel](bool) {
                          bringForward(panel);
                          QSettings().setValue(kPanelKey, panel->objectName());
                          emit chosen();
                      }));
        connect(panel, &Panel::wanted, actions_[panel], &QAction::trigger);
    }
}

void PanelStack::addPassingPanel(Panel* panel) {
    panel->layout()->setContentsMargins(12, 6, 12, 8);
    panel->installEventFilter(this);
    panels_.push_back(panel);
    const int index = pages_->addWidget(new PanelScroller(panel));
    connect(panel, &Panel::wanted, this, [this, panel] {
        std::ranges::for_each(tabs_, [](QAbstractButton* tab) { tab->setChecked(false); });
        std::ranges::for_each(lists_, &QWidget::hide);
        showPanel(panel);
        emit chosen();
    });
    connect(panel, &Panel::finished, this, [this, index] {
        if (pages_->currentIndex() == index) {
            bringForward(
                std::ranges::find_if(actions_, [](const auto& own) { return own.second->isChecked(); })->first);
        }
    });
}

void PanelStack::addTab(const char* name, const QString& title, const QStringList& pages, QBoxLayout& row) {
    const auto index = static_cast<int>(tabs_.size());
    const int columns = pages.size() > 4 ? 3 : 4;
    auto* list = lists_.emplace_back(new QFrame);
    list->setObjectName("pageList");
    auto* grid = new QGridLayout(list);
    grid->setContentsMargins(2, 2, 2, 2);
    grid->setSpacing(0);
    for (Panel* panel : panels_) {
        for (const Panel::Page& page : panel->pages()) {
            if (const auto place = static_cast<int>(pages.indexOf(page.name)); place >= 0) {
                auto* button = new QPushButton(page.title);
                button->setObjectName(page.name + "Entry");
                button->setProperty("role", "entry");
                button->setCheckable(true);
                button->setFocusPolicy(Qt::TabFocus);
                button->setStatusTip(page.help);
                connect(button, &QPushButton::clicked, this, [this, panel, name = page.name] {
                    panel->showPage(name);
                    actions_.at(panel)->trigger();
                });
                grid->addWidget(button, place / columns, place % columns);
                entries_.push_back({page, panel, index, button});
            }
        }
    }
    std::ranges::stable_sort(entries_, {}, [&](const Entry& entry) {
        return std::pair(entry.tab, entry.tab == index ? pages.indexOf(entry.page.name) : 0);
    });
    lastOfTab_.push_back(std::ranges::find(entries_, index, &Entry::tab)->panel);
    layout()->addWidget(list);

    QToolButton* tab = chipButton(title);
    tab->setObjectName(name);
    tab->setProperty("role", "tab");
    tab->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(tab, &QToolButton::clicked, this, [this, index] { actions_.at(lastOfTab_[index])->trigger(); });
    row.addWidget(tabs_.emplace_back(tab));
}

void PanelStack::bringForward(Panel* panel) {
    const int front = std::ranges::find(entries_, panel, &Entry::panel)->tab;
    for (int tab = 0; tab < std::ssize(tabs_); ++tab) {
        tabs_[tab]->setChecked(tab == front);
        lists_[tab]->setVisible(tab == front && std::ranges::count(entries_, tab, &Entry::tab) > 1);
    }
    for (const Entry& entry : entries_) {
        entry.button->setChecked(entry.page.name == panel->page());
    }
    lastOfTab_[front] = panel;
    actions_.at(panel)->setChecked(true);
    showPanel(panel);
}

void PanelStack::showPanel(const Panel* front) {
    const QKeySequence applyKey(Qt::CTRL | Qt::Key_Return);
    for (const Panel* panel : panels_) {
        if (QAction* action = panel->applying()) {
            QList<QKeySequence> keys = action->shortcuts();
            keys.removeAll(applyKey);
            action->setShortcuts(panel == front ? keys << applyKey : keys);
        }
    }
    pages_->setCurrentIndex(static_cast<int>(std::ranges::find(panels_, front) - panels_.begin()));
    emit reshaped();
}

QString PanelStack::page() const {
    return panels_[pages_->currentIndex()]->page();
}

int PanelStack::wantedHeight() const {
    const Panel* panel = panels_[pages_->currentIndex()];
    if (panel->findChild<QAbstractItemView*>(QString(), Qt::FindDirectChildrenOnly) != nullptr) {
        return QWIDGETSIZE_MAX;
    }
    // A scroll bar that a shorter page has left would wrap the text further, and so keep itself needed.
    const int own =
        panel->hasHeightForWidth() ? panel->heightForWidth(width() - kPanelScrollBar) : panel->sizeHint().height();
    return layout()->sizeHint().height() - pages_->sizeHint().height() + own;
}

bool PanelStack::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::LayoutRequest && watched == panels_[pages_->currentIndex()]) {
        emit reshaped();
    }
    return QWidget::eventFilter(watched, event);
}

} // namespace ab
