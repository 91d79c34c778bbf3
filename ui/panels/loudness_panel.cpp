#include "ui/panels/loudness_panel.h"

#include "core/io/channel_layout.h"
#include "core/level/statistics.h"
#include "ui/text.h"

namespace ab {
namespace {

/// One list has the presets and the two ways to name a level.
Parameters levelTargetParameters() {
    Parameters own = parametersNamed(editKind("normalize").parameters, {"preset", "lufs", "peak", "true_peak"});
    own[0].choices.push_back({"lufs", Text::tr("Another loudness")});
    own[0].choices.push_back({"peak", Text::tr("A peak level")});
    own[1].fallback = -18.0;
    own[2].fallback = -1.0;
    return own;
}

} // namespace

LoudnessPanel::LoudnessPanel(const Workbench& workbench)
    : Panel(workbench, "loudnessPanel", tr("Loudness")), scope_(explanation({})),
      target_(new ParameterForm(levelTargetParameters(), Qt::Vertical, "normalize")) {
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 6, this);
    column->addWidget(scope_);
    column->addLayout(addFigures());
    column->addSpacing(2);
    column->addWidget(target_);
    addActions(*column);
    column->addStretch();

    pause_.setSingleShot(true);
    pause_.setInterval(100);
    bench.jobs.watch(jobs_, [this] { jobs_.cancel(); });
    connect(&jobs_, &JobQueue::failed, scope_, &QLabel::setText);
    connect(&pause_, &QTimer::timeout, this, &LoudnessPanel::measure);
    connect(&editor.session, &Session::changed, this, &LoudnessPanel::measure);
    connect(&editor.selection, &SelectionModel::changed, &pause_, qOverload<>(&QTimer::start));
    connect(target_, &ParameterForm::edited, this, &LoudnessPanel::showTarget);
    showTarget();
    measure();
}

QLayout* LoudnessPanel::addFigures() {
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(8);
    grid->setVerticalSpacing(0);
    const auto add = [&](const char* name, const QString& title, const QString& help) {
        const auto place = static_cast<int>(figures_.size());
        QLabel* caption = plainLabel(title, "quiet");
        QLabel* figure = figures_[name] = plainLabel({}, "heading");
        figure->setObjectName(name);
        figure->setAccessibleName(title);
        figure->setContentsMargins(0, 0, 0, 4);
        for (QLabel* label : {caption, figure}) {
            label->setToolTip(plainToolTip(help));
            grid->addWidget(label, place / 3 * 2 + (label == figure ? 1 : 0), place % 3);
        }
        grid->setColumnStretch(place % 3, 1);
    };
    add("loudnessFigure", tr("Loudness"), tr("How loud it sounds as a whole, with pauses left out (EBU R128)."));
    add("rangeFigure", tr("Range"), tr("How far its loud passages lie above its quiet ones."));
    add("truePeakFigure", tr("True peak"), tr("The highest peak, also between the samples."));
    add("rmsFigure", tr("RMS"), tr("The mean power of all channels. A full-scale sine has −3 dB."));
    add("offsetFigure", tr("DC offset"), tr("How far a channel’s waveform is off centre, against full scale."));
    add("peakFigure", tr("Peak"), tr("The largest sample."));
    return grid;
}

void LoudnessPanel::addActions(QBoxLayout& column) {
    QMenu& menu = *bench.editMenu.addMenu(tr("Lo&udness"));
    bench.needsRecording(addCommand(menu,
                                    {"showLoudness",
                                     tr("&Measure and Normalise…"),
                                     tr("Shows the loudness and the peaks, and the target to bring them to."),
                                     {Qt::CTRL | Qt::SHIFT | Qt::Key_N}},
                                    [this] { emit wanted(); }));
    QAction* normalise =
        bench.needsRecording(addCommand(menu, {"normalize", tr("&Normalise"), qString(editKind("normalize").help)},
                                        [this] { editor.session.apply(normalising()); }));
    QAction* centre = bench.needsRecording(
        addCommand(menu, {"removeOffset", tr("Remove &DC Offset"), qString(editKind("removedc").help)},
                   [this] { editor.session.apply(Edit(editKind("removedc"), editor.selectedSpan())); }));
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6);
    row->addWidget(pushButton(normalise));
    QPushButton* centring = pushButton(centre);
    centring->setText(tr("Remove DC"));
    row->addWidget(centring);
    column.addLayout(row);
}

void LoudnessPanel::showTarget() {
    const std::string target = target_->arguments().word("preset");
    target_->setShown("lufs", target == "lufs");
    target_->setShown("peak", target == "peak");
    target_->setShown("true_peak", target != "peak");
}

Edit LoudnessPanel::normalising() const {
    const Arguments chosen = target_->arguments();
    const std::string& target = chosen.word("preset");
    const ArgumentName key = target == "lufs" || target == "peak" ? ArgumentName(target) : ArgumentName("preset");
    Arguments arguments = editor.selectedSpan();
    arguments.merge({{key, chosen.value(key)}, {"true_peak", chosen.value("true_peak")}});
    return {editKind("normalize"), arguments};
}

void LoudnessPanel::measure() {
    for (const auto& [name, figure] : figures_) {
        figure->setText("–");
    }
    scope_->setText(
        editor.selection.empty()
            ? tr("The whole recording")
            : tr("Only the selected %1 s, in all channels. Esc deselects.")
                  .arg(decimalText(editor.selection.bounds().time.within(editor.viewport.wholeTime()).size(), 1)));
    if (!isVisible() || !editor.session.isOpen()) {
        jobs_.cancel();
        return;
    }
    const Snapshot& audio = editor.session.audio();
    const FrameRange range = editor.selection.empty() ? audio.whole() : audio.framesIn(editor.selection.bounds().time);
    jobs_.replace(
        tr("Measuring the loudness"),
        std::bind_front(statisticsOf, audio, speakersOf(*editor.session.document().format, audio.channels()), range),
        [this](const LevelStatistics& levels) { showFigures(levels); });
}

void LoudnessPanel::showFigures(const LevelStatistics& levels) {
    const auto put = [this](const char* name, const QString& pattern, double value, int decimals = 1) {
        figures_.at(name)->setText(std::isfinite(value) ? pattern.arg(decimalText(value, decimals)) : "–");
    };
    put("loudnessFigure", tr("%1 LUFS"), levels.loudness);
    put("rangeFigure", tr("%1 LU"), levels.loudnessRange);
    put("truePeakFigure", tr("%1 dBTP"), levels.truePeak);
    put("rmsFigure", tr("%1 dB"), levels.rms);
    put("offsetFigure", tr("%1 %"), 100 * std::abs(levels.largestOffset()), 3);
    put("peakFigure", tr("%1 dB"), levels.peak);
}

} // namespace ab
