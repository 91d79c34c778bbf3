#include "ui/panels/level_panel.h"

#include "core/features/level/level_edits.h"
#include "ui/text.h"
#include "ui/widgets/parameter_form.h"

namespace ab {
namespace {

Parameter gainParameter() {
    Parameter gain = decibelsParameter();
    gain.minimum = -120;
    gain.maximum = 30;
    gain.fallback = -12.0;
    return gain;
}

} // namespace

LevelPanel::LevelPanel(const Workbench& workbench) : Panel(workbench, "levelPanel", tr("Level")) {
    auto* gain = new ParameterForm({gainParameter()}, Qt::Vertical, "selection");
    const auto editButton = [this, gain](const char* kind, const QString& text, const QList<QKeySequence>& keys) {
        return pushButton(bench.needsSelection(
            addCommand(bench.editMenu, {kind, text, qString(editKind(kind).help), keys}, [this, gain, kind] {
                bench.canvas.cancelTool();
                editor.session.apply(editor.editOfSelection(kind, gain->arguments()));
            })));
    };
    bench.editMenu.addSeparator();
    auto* buttons = new QGridLayout;
    buttons->setSpacing(6);
    buttons->addWidget(editButton("gain", tr("Apply &Gain"), {Qt::Key_G}), 0, 0);
    buttons->addWidget(editButton("erase", tr("Sil&ence"), {Qt::CTRL | Qt::Key_Delete}), 0, 1);
    buttons->addWidget(editButton("keep", tr("&Keep Only"), {Qt::Key_K}), 1, 0);
    buttons->addWidget(editButton("blend", tr("&Blend Down"), {Qt::SHIFT | Qt::Key_Delete}), 1, 1);
    buttons->addWidget(editButton("restore", tr("Re&store"), {Qt::SHIFT | Qt::Key_R}), 2, 0);
    buttons->addWidget(editButton("interpolate", tr("&Interpolate"), {Qt::Key_V}), 2, 1);

    // A menu does not show the slider, so its entry says the amount.
    const auto nameGain = [gain, action = bench.action("gain")] {
        action->setText(tr("Apply &Gain of %1 dB").arg(decimalText(gain->arguments().number("db"), 1)));
    };
    connect(gain, &ParameterForm::edited, this, nameGain);
    nameGain();

    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 6, this);
    column->addWidget(gain);
    column->addLayout(buttons);
    column->addStretch();
}

} // namespace ab
