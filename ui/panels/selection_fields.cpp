#include "ui/panels/selection_fields.h"

#include "core/edit/region_arguments.h"
#include "core/io/channel_layout.h"
#include "ui/text.h"

#include <QAbstractSpinBox>

namespace ab {
namespace {

/// Without sliders.
ParameterForm* fieldColumn(const std::vector<ArgumentName>& keys, const Text& featherTitle) {
    Parameters fields = parametersNamed(selectionParameters(), keys);
    for (Parameter& field : fields) {
        field.fallback = field.fallback.value_or(0.0);
        field.maximum = kEndless;
    }
    fields.back().title = featherTitle;
    auto* form = new ParameterForm(fields, Qt::Vertical);
    form->layout()->setSpacing(3);
    for (QAbstractSpinBox* box : form->findChildren<QAbstractSpinBox*>()) {
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        box->setMinimumWidth(box->fontMetrics().horizontalAdvance("00:00:00:00") + 16);
    }
    return form;
}

} // namespace

SelectionFields::SelectionFields(const Workbench& bench)
    : editor_(bench.editor), extent_(plainLabel({}, "quiet")),
      starts_(fieldColumn({"from", "low", "feather_s"}, Text::tr("Feather"))),
      ends_(fieldColumn({"to", "high", "feather_hz"}, Text::tr("and"))) {
    setObjectName("selectionFields");
    extent_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    extent_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(12, 6, 12, 0);
    grid->setVerticalSpacing(4);
    grid->setHorizontalSpacing(8);
    QBoxLayout* heading = tightLayout(QBoxLayout::LeftToRight, 6);
    heading->addWidget(plainLabel(tr("Selection"), "heading"));
    heading->addWidget(extent_, 1);
    grid->addLayout(heading, 0, 0, 1, 2);
    grid->addWidget(starts_, 1, 0);
    grid->addWidget(ends_, 1, 1);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    const auto boxOf = [this](const char* key) { return findChild<QWidget*>(key)->findChild<QAbstractSpinBox*>(); };
    const std::array order{"from", "to", "low", "high", "feather_s", "feather_hz"};
    for (size_t i = 1; i < order.size(); ++i) {
        setTabOrder(boxOf(order[i - 1]), boxOf(order[i]));
    }
    bench.needsRecording(addCommand(bench.selectMenu,
                                    {"typeEdges",
                                     tr("&Type the Edges"),
                                     tr("Goes to the selection’s edges. Tab leads on, and Enter ends."),
                                     {Qt::CTRL | Qt::Key_T}},
                                    [this, first = boxOf("from")] {
                                        emit wanted();
                                        first->setFocus();
                                    }));
    connect(starts_, &ParameterForm::edited, this, &SelectionFields::take);
    connect(ends_, &ParameterForm::edited, this, &SelectionFields::take);
    connect(&editor_.selection, &SelectionModel::changed, this, &SelectionFields::showSelection);
    connect(&editor_.session, &Session::changed, this, &SelectionFields::showSelection);
    connect(&editor_.viewport, &Viewport::clockChanged, this, &SelectionFields::showSelection);
    showSelection();
}

void SelectionFields::showSelection() {
    const SelectionModel& selection = editor_.selection;
    const Box bounds = selection.empty() ? Box() : selection.bounds();
    const TimeRange time = bounds.time.within(editor_.viewport.wholeTime());
    const FrequencyRange band = bounds.band.within(editor_.viewport.wholeBand());
    starts_->setValue("from", time.begin);
    ends_->setValue("to", time.end);
    starts_->setValue("low", band.begin);
    ends_->setValue("high", band.end);
    starts_->setValue("feather_s", selection.feather().time);
    ends_->setValue("feather_hz", selection.feather().band);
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
    extent_->setText(selection.empty()    ? tr("None")
                     : channels.isEmpty() ? length
                                          : tr("%1 in %2").arg(length, channels.join(", ")));
}

void SelectionFields::take(const std::string& key) {
    static const std::map<std::string, Qt::Edge> edges = {
        {"from", Qt::LeftEdge}, {"to", Qt::RightEdge}, {"low", Qt::BottomEdge}, {"high", Qt::TopEdge}};
    Arguments values = starts_->arguments();
    values.merge(ends_->arguments());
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
