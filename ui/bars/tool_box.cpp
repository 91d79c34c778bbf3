#include "ui/bars/tool_box.h"

#include <QActionGroup>
#include <QStackedLayout>

namespace ab {

ToolBox::ToolBox(const Workbench& bench, QObject* parent)
    : QObject(parent), tools_(makeTools(bench)), strip_(new QFrame), options_(new QWidget) {
    strip_->setObjectName("toolStrip");
    QBoxLayout* buttons = tightLayout(QBoxLayout::TopToBottom, 1, strip_);
    buttons->setContentsMargins(5, 6, 5, 6);
    options_->setMinimumWidth(300); // on a small screen the options are squeezed, and the window still fits
    auto* pages = new QStackedLayout(options_);
    auto* choices = new QActionGroup(this);
    for (const std::unique_ptr<Tool>& owned : tools_) {
        const auto use = [this, pages, &canvas = bench.canvas, tool = owned.get(),
                          index = choices->actions().size()](bool) {
            canvas.setTool(tool);
            pages->setCurrentIndex(static_cast<int>(index));
            hint_ = tool->spec().help;
            emit toolChanged();
        };
        // The strip is full on a small screen, so a tool without an icon is only in the menu.
        if (QAction* action = choices->addAction(addSwitch(bench.toolsMenu, owned->spec(), use));
            !action->icon().isNull()) {
            buttons->addWidget(toolButton(action));
        }
    }
    bench.toolsMenu.addSeparator();
    addCommand(bench.toolsMenu,
               {"smallerBrush", tr("&Smaller Brush"), tr("Makes the brush smaller."), {Qt::Key_BracketLeft}}, [] {});
    addCommand(bench.toolsMenu,
               {"largerBrush", tr("&Larger Brush"), tr("Makes the brush larger."), {Qt::Key_BracketRight}}, [] {});
    for (const std::unique_ptr<Tool>& tool : tools_) {
        pages->addWidget(tool->makeOptions());
    }

    SelectionModel& selection = bench.editor.selection;
    bench.toolsMenu.addSeparator();
    QAction* link =
        addSwitch(bench.toolsMenu,
                  {"linkChannels",
                   tr("Link &Channels"),
                   tr("Linked, a tool acts on every channel; otherwise only on the lane that it is used in."),
                   {Qt::CTRL | Qt::Key_L},
                   "link"},
                  [&selection](bool linked) { selection.setLinked(linked); });
    link->setChecked(selection.linked());
    buttons->addSpacing(10);
    buttons->addWidget(toolButton(link));
    auto* contents = new QActionGroup(this);
    contents->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    for (const ActionSpec& spec : {ActionSpec{"tonal",
                                              tr("Affect T&onal Only"),
                                              tr("Brushes and edits of the selection act only on steady tones."),
                                              {},
                                              "tonal"},
                                   ActionSpec{"noisy",
                                              tr("Affect &Noisy Only"),
                                              tr("Brushes and edits of the selection spare steady tones."),
                                              {},
                                              "noisy"}}) {
        const auto set = [&selection, content = spec.name](bool on) { selection.setAffected(on ? content : "all"); };
        buttons->addWidget(toolButton(contents->addAction(addSwitch(bench.toolsMenu, spec, set))));
    }
    buttons->addStretch();
    choices->actions().front()->trigger();
}

} // namespace ab
