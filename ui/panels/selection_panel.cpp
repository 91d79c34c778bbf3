#include "ui/panels/selection_panel.h"

#include "core/edit/region_arguments.h"
#include "core/features/level/level_edits.h"
#include "ui/text.h"

#include <QAbstractSpinBox>

namespace ab {
namespace {

Parameters edgeParameters() {
    Parameters edges = parametersNamed(boxParameters(), {"from", "to", "low", "high"});
    for (Parameter& edge : edges) {
        edge.fallback = 0.0;
    }
    return edges;
}

Parameters featherParameters() {
    Parameters feathers = parametersNamed(selectionParameters(), {"feather_s", "feather_hz"});
    feathers.front().title = Text::tr("Feather ↔");
    feathers.back().title = Text::tr("Feather ↕");
    return feathers;
}

Parameter gainParameter() {
    Parameter gain = decibelsParameter();
    gain.minimum = -120;
    gain.maximum = 30;
    gain.fallback = -12.0;
    return gain;
}

} // namespace

SelectionPanel::SelectionPanel(const Workbench& workbench)
    : Panel(workbench, "selectionPanel", tr("Selection")), hint_(explanation({})),
      edges_(new ParameterForm(edgeParameters(), Qt::Vertical)),
      feather_(new ParameterForm(featherParameters(), Qt::Vertical, "selection")),
      gain_(new ParameterForm({gainParameter()}, Qt::Vertical, "selection")) {
    const auto editAction = [this](const char* kind, const QString& text, const QList<QKeySequence>& keys) {
        return bench.needsSelection(
            addCommand(bench.editMenu, {kind, text, qString(editKind(kind).help), keys}, [this, kind] {
                bench.canvas.cancelTool();
                editor.session.apply(editor.editOfSelection(kind, gain_->arguments()));
            }));
    };
    bench.editMenu.addSeparator();
    bench.needsRecording(addCommand(bench.selectMenu,
                                    {"typeEdges",
                                     tr("&Type the Edges"),
                                     tr("Goes to the selection’s edges. Tab leads on, and Enter ends."),
                                     {Qt::CTRL | Qt::Key_T}},
                                    [this] {
                                        emit wanted();
                                        edges_->findChild<QWidget*>("from")->findChild<QAbstractSpinBox*>()->setFocus();
                                    }));
    auto* buttons = new QGridLayout;
    buttons->setSpacing(6);
    buttons->addWidget(pushButton(editAction("gain", tr("Apply &Gain"), {Qt::Key_G})), 0, 0, 1, 2);
    buttons->addWidget(pushButton(editAction("erase", tr("&Erase"), {Qt::Key_Delete, Qt::Key_Backspace})), 1, 0);
    buttons->addWidget(pushButton(editAction("keep", tr("&Keep Only"), {Qt::Key_K})), 1, 1);
    buttons->addWidget(pushButton(editAction("blend", tr("&Blend Down"), {Qt::SHIFT | Qt::Key_Delete})), 2, 0);
    buttons->addWidget(pushButton(editAction("restore", tr("Re&store"), {Qt::SHIFT | Qt::Key_R})), 2, 1);

    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 6, this);
    column->addWidget(hint_);
    column->addWidget(edges_);
    column->addWidget(feather_);
    column->addSpacing(8);
    column->addWidget(gain_);
    column->addLayout(buttons);
    column->addStretch();
    alignTitles(*this);

    const auto takeFeather = [this] {
        const Arguments values = feather_->arguments();
        editor.selection.setFeather({values.number("feather_s"), values.number("feather_hz")});
    };
    connect(feather_, &ParameterForm::edited, this, takeFeather);
    connect(edges_, &ParameterForm::edited, this, &SelectionPanel::takeEdge);
    connect(&editor.selection, &SelectionModel::changed, this, &SelectionPanel::showSelection);
    connect(&editor.session, &Session::changed, this, &SelectionPanel::showSelection);
    takeFeather();
}

void SelectionPanel::showSelection() {
    const SelectionModel& selection = editor.selection;
    const Box bounds = selection.empty() ? Box() : selection.bounds();
    const TimeRange time = bounds.time.within(editor.viewport.wholeTime());
    const FrequencyRange band = bounds.band.within(editor.viewport.wholeBand());
    edges_->setValue("from", time.begin);
    edges_->setValue("to", time.end);
    edges_->setValue("low", band.begin);
    edges_->setValue("high", band.end);
    edges_->setEnabled(editor.session.isOpen() && selection.shapes().size() < 2);
    QStringList channels;
    for (const int channel : selection.channels()) {
        channels << QString::number(channel + 1);
    }
    hint_->setText(selection.empty() ? tr("Drag with the marquee (M) or type edges.")
                   : channels.isEmpty()
                       ? tr("%1 s in all channels").arg(decimalText(time.size(), 3))
                       : tr("%1 s in channel %2").arg(decimalText(time.size(), 3), channels.join(", ")));
}

void SelectionPanel::takeEdge(const std::string& key) {
    static const std::map<std::string, Qt::Edge> edges = {
        {"from", Qt::LeftEdge}, {"to", Qt::RightEdge}, {"low", Qt::BottomEdge}, {"high", Qt::TopEdge}};
    if (!editor.setEdge(edges.at(key), edges_->arguments().number(key))) {
        showSelection();
    }
}

} // namespace ab
