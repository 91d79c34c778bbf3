#include "ui/bars/selection_bar.h"

#include "core/edit/region_arguments.h"
#include "core/io/channel_layout.h"
#include "ui/text.h"

#include <QAbstractSpinBox>

namespace ab {
namespace {

const std::vector<ArgumentName> kSelectionKeys{"from", "to", "low", "high", "feather_s", "feather_hz"};

/// Without sliders.
Parameters selectionFields() {
    Parameters fields = parametersNamed(selectionParameters(), kSelectionKeys);
    for (Parameter& field : fields) {
        field.fallback = field.fallback.value_or(0.0);
        field.maximum = kEndless;
    }
    fields.back().title = Text::tr("×");
    return fields;
}

} // namespace

SelectionBar::SelectionBar(const Workbench& bench)
    : editor_(bench.editor), extent_(plainLabel({}, "quiet")),
      fields_(new ParameterForm(selectionFields(), Qt::Horizontal)) {
    setObjectName("selectionBar");
    setAccessibleName(tr("Selection"));
    extent_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    extent_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    const auto boxOf = [this](ArgumentName key) {
        return fields_->findChild<QWidget*>(qString(key.str()))->findChild<QAbstractSpinBox*>();
    };
    for (const ArgumentName key : kSelectionKeys) {
        const bool position = key.text() == "from" || key.text() == "to";
        const char* widest = position                            ? "00:00:00:00.00"
                             : key.text().starts_with("feather") ? "10.000 s"
                                                                 : "96000.0 Hz";
        boxOf(key)->setFixedWidth(fontMetrics().horizontalAdvance(widest) + 16);
    }
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6, this);
    row->setContentsMargins(12, 3, 12, 3);
    row->addWidget(fields_);
    row->addWidget(extent_, 1);
    row->setSizeConstraint(QLayout::SetNoConstraint);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed); // a narrow window loses the end of the row

    bench.needsRecording(addCommand(bench.selectMenu,
                                    {"typeEdges",
                                     tr("&Type the Edges"),
                                     tr("Goes to the selection’s edges. Tab leads on, and Enter ends."),
                                     {Qt::CTRL | Qt::Key_T}},
                                    [this, first = boxOf("from")] {
                                        show();
                                        first->setFocus();
                                    }));
    connect(fields_, &ParameterForm::edited, this, &SelectionBar::take);
    connect(&editor_.selection, &SelectionModel::changed, this, &SelectionBar::showSelection);
    connect(&editor_.session, &Session::changed, this, &SelectionBar::showSelection);
    connect(&editor_.viewport, &Viewport::clockChanged, this, &SelectionBar::showSelection);
    showSelection();
}

void SelectionBar::showSelection() {
    const SelectionModel& selection = editor_.selection;
    const ab::Box bounds = selection.empty() ? ab::Box() : selection.bounds();
    // A tab of live input has a time axis, but no sound to select yet.
    const TimeRange time =
        editor_.session.audio().frames() == 0 ? TimeRange() : bounds.time.within(editor_.viewport.wholeTime());
    const FrequencyRange band = bounds.band.within(editor_.viewport.wholeBand());
    fields_->setValue("from", time.begin);
    fields_->setValue("to", time.end);
    fields_->setValue("low", band.begin);
    fields_->setValue("high", band.end);
    fields_->setValue("feather_s", selection.feather().time);
    fields_->setValue("feather_hz", selection.feather().band);
    for (const char* edge : {"from", "to", "low", "high"}) {
        findChild<QWidget*>(edge)->setEnabled(editor_.session.isOpen() && selection.shapes().size() < 2);
    }
    QStringList channels;
    for (const int channel : selection.channels()) {
        channels << qString(
            channelNamesOf(*editor_.session.document().format, editor_.session.audio().channels()).at(channel));
    }
    constexpr Seconds kCountedInSamples = 0.01;
    const QString length = time.size() < kCountedInSamples || currentClock().format == "samples"
                               ? tr("Samples: %1").arg(editor_.session.audio().framesIn(time).size())
                               : tr("%1 s").arg(decimalText(time.size(), 3));
    extent_->setText(selection.empty()    ? tr("No selection")
                     : channels.isEmpty() ? length
                                          : tr("%1 in %2").arg(length, channels.join(", ")));
}

void SelectionBar::take(const std::string& key) {
    static const std::map<std::string, Qt::Edge> edges = {
        {"from", Qt::LeftEdge}, {"to", Qt::RightEdge}, {"low", Qt::BottomEdge}, {"high", Qt::TopEdge}};
    const Arguments values = fields_->arguments();
    const auto featherOf = [&values](ArgumentName name) {
        return std::min(values.number(name), parameterNamed(selectionParameters(), name).maximum);
    };
    if (!edges.contains(key)) {
        editor_.selection.setFeather({featherOf("feather_s"), featherOf("feather_hz")});
    } else if (!editor_.setEdge(edges.at(key), values.number(key))) {
        showSelection();
    }
}

} // namespace ab
