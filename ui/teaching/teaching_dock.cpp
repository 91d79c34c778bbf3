#include "ui/teaching/teaching_dock.h"

#include "ui/teaching/generator.h"
#include "ui/teaching/inspector.h"
#include "ui/teaching/laboratory.h"

#include <QActionGroup>

namespace ab {

TeachingDock::TeachingDock(const Workbench& bench) {
    setObjectName("teachingDock");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    QBoxLayout* tabs = tightLayout(QBoxLayout::LeftToRight, 2);
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 4, this);
    column->setContentsMargins(10, 4, 8, 6);
    column->addLayout(tabs);

    bench.teachMenu.addSeparator();
    auto* group = new QActionGroup(this);
    group->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    for (const ActionSpec& spec :
         {ActionSpec{"inspector",
                     tr("&Inspector"),
                     tr("Shows the waveform, spectrum, window and lattice at the cursor."),
                     {Qt::Key_F7}},
          ActionSpec{"laboratory",
                     tr("Transform Lab&oratory"),
                     tr("Tries other windows and lattices, and lets you see and hear their error."),
                     {Qt::Key_F8}},
          ActionSpec{
              "generator", tr("Signal &Generator"), tr("Makes tones, clicks, chirps and noise."), {Qt::Key_F9}}}) {
        tabs->addWidget(toolButton(group->addAction(addSwitch(bench.teachMenu, spec, [](bool) {}))));
    }
    const QList<QAction*> actions = group->actions();
    laboratory_ = new Laboratory(bench);
    auto* generator = new Generator(bench);
    const QList<QWidget*> pages = {new Inspector(bench), laboratory_, generator};
    for (int i = 0; i < pages.size(); ++i) {
        column->addWidget(pages[i]);
        pages[i]->hide();
        connect(actions[i], &QAction::toggled, this, [this, actions, page = pages[i]](bool on) {
            page->setVisible(on);
            setVisible(std::ranges::any_of(actions, &QAction::isChecked));
        });
    }
    connect(laboratory_, &Laboratory::wanted, this, [actions] { actions[1]->setChecked(true); });
    connect(generator, &Generator::wanted, this, [actions] { actions[2]->setChecked(true); });

    tabs->addStretch();
    tabs->addWidget(closeButton(tr("Close"), [group] { group->checkedAction()->setChecked(false); }));
    hide();
}

} // namespace ab
