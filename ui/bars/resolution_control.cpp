#include "ui/bars/resolution_control.h"

#include "core/edit/region_arguments.h"
#include "ui/text.h"

#include <QSlider>

namespace ab {

ResolutionControl::ResolutionControl(const Workbench& bench) {
    Viewport& viewport = bench.editor.viewport;
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("resolution");
    slider->setAccessibleName(tr("Resolution"));
    slider->setRange(0, kLevelCount - 1);
    slider->setPageStep(2);
    slider->setInvertedAppearance(true);
    slider->setInvertedControls(true);
    slider->setFocusPolicy(Qt::TabFocus);
    setToolTip(plainToolTip(
        tr("Resolution (Alt+wheel)\nSharper in time resolves clicks; sharper in frequency resolves tones and hum. "
           "The number is the band: the height of the atom at the cursor. In the constant-Q view it is the bins an "
           "octave.")));
    QLabel* band = plainLabel();
    band->setObjectName("band");
    band->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6, this);
    row->addWidget(plainLabel(tr("Time"), "quiet"));
    row->addWidget(slider);
    row->addWidget(plainLabel(tr("Frequency"), "quiet"));
    row->addWidget(band);
    row->addWidget(toolButton(bench.action("automaticLevel")));

    const auto showLevel = [&viewport, &choice = bench.editor.viewChoice, slider, band] {
        const QSignalBlocker quiet(slider);
        slider->setValue(viewport.level());
        const Arguments chosen = choice.chosen();
        band->setText(viewport.zones(viewport.activePane()) ? tr("Multi", "resolution")
                      : chosen.word("view") == "constant-q"
                          ? tr("%1/oct", "bins an octave").arg(binsPerOctaveOf(chosen, viewport.frame().band()))
                          : tr("%1 Hz").arg(decimalText(viewport.band(), viewport.band() < 10 ? 1 : 0)));
    };
    connect(slider, &QSlider::valueChanged, &viewport, [&viewport](int level) { viewport.setLevel(level); });
    connect(&viewport, &Viewport::changed, this, showLevel);
    connect(&bench.editor.viewChoice, &ViewChoice::changed, this, showLevel);
    showLevel();
    setLarge(false, {});
}

void ResolutionControl::setLarge(bool large, const QString& type) {
    auto* slider = findChild<QSlider*>();
    slider->setProperty("large", large);
    slider->setFixedWidth(large ? 220 : 110);
    setStyleSheet(large ? type + ' ' : QString());
    auto* band = findChild<QLabel*>("band");
    band->ensurePolished();
    band->setFixedWidth(band->fontMetrics().horizontalAdvance(frequencyText(2048)) + 6);
}

} // namespace ab
