#include "ui/teaching/laboratory.h"

#include "core/features/laboratory/round_trip.h"
#include "ui/text.h"

#include <QActionGroup>
#include <QDoubleSpinBox>
#include <QHideEvent>

#include <numeric>

namespace ab {

struct Laboratory::Trial {
    Graph windows;
    Graph leakage;
    Graph error;
    std::optional<Decibels> ratio;
    QString verdict;
    QString details;
};

namespace {

/// From the middle of the view. The figures come from the first, and the preview covers the second.
constexpr Seconds kLongestTrial = 4;
constexpr Seconds kLongestPreview = 30;
/// An amplified error stays this far below the sound, so that it is never a shock.
constexpr Decibels kAmplifiedBelow = 15;
/// Beyond this the error is only that of the arithmetic.
constexpr Decibels kPerfectRatio = 170;

/// `roundtrip` as the laboratory previews it: named to fit the canvas's captions, and without the summary, which the
/// laboratory states itself.
const EditKind& previewedRoundTrip() {
    static const EditKind kind = [] {
        EditKind quiet = editKind("roundtrip");
        quiet.run = [run = quiet.run](const Arguments& arguments, const EditContext& context) {
            return Outcome{run(arguments, context).audio};
        };
        quiet.describe = [](const Arguments& arguments) {
            return arguments.number("magnify") > 0
                       ? Text::tr("the round trip (error +%1 dB)").with(arguments.number("magnify"))
                       : Text::tr("the round trip").str();
        };
        return quiet;
    }();
    return kind;
}

TimeRange middleOf(TimeRange time, Seconds longest) {
    return time.widened(std::min(0.0, (longest - time.size()) / 2));
}

Graph trialWindows(const TrialFrame& frame, const TrialSettings& settings, int rate) {
    const double step = 1000.0 / rate;
    double half = std::max(1.7 * settings.width * std::sqrt(1.0 * frame.hop() * frame.size()), 0.6 * frame.hop());
    // A dual that rings on is worth the room.
    constexpr double kVisibleShare = 0.01;
    const std::vector<double>& synthesis = frame.synthesis();
    const double peak = synthesis.empty() ? 1 : std::ranges::max(synthesis);
    const auto visible =
        std::ranges::find_if(synthesis, [&](double tap) { return std::abs(tap) > kVisibleShare * peak; });
    half = std::max(half, 0.55 * static_cast<double>(std::ssize(synthesis) - 2 * (visible - synthesis.begin())));
    const auto curve = [&](const std::vector<double>& window, double scale) {
        const auto reach = static_cast<ptrdiff_t>(half);
        std::vector<double> values(2 * reach + 1);
        for (ptrdiff_t i = 0; i < std::ssize(values); ++i) {
            const ptrdiff_t tap = i - reach + std::ssize(window) / 2;
            values[i] = tap >= 0 && tap < std::ssize(window) ? window[tap] / scale : 0;
        }
        return curveOf(values, -step * static_cast<double>(reach), step);
    };
    Graph graph{.x = {-half * step, half * step},
                .y = {-0.15, 1.1},
                .xUnit = Laboratory::tr("ms"),
                .curves = {{curve(frame.window(), 1), Graph::Curve::Look::Filled}},
                .ground = 0};
    if (settings.byDual && !synthesis.empty()) {
        graph.curves.front().name = Laboratory::tr("window");
        graph.curves.push_back({curve(synthesis, peak), Graph::Curve::Look::Second, Laboratory::tr("dual")});
        graph.y.begin = std::min(graph.y.begin, 1.1 * std::ranges::min(synthesis) / peak);
    }
    return graph;
}

Graph trialLeakage(const TrialFrame& frame) {
    constexpr int kPointsEachBin = 12;
    constexpr double kBinsShown = 16;
    std::vector<Decibels> levels = windowSpectrum(frame.window(), kPointsEachBin * frame.size());
    const double step = frame.size() / (2.0 * static_cast<double>(levels.size() - 1));
    levels.resize(std::min(levels.size(), static_cast<size_t>(kBinsShown / step) + 2));
    return {{0, kBinsShown},
            {-160, 8},
            Laboratory::tr("bins"),
            {{curveOf(levels, 0, step, true), Graph::Curve::Look::Filled}},
            kLeakageBins};
}

double energyOf(const std::vector<double>& samples) {
    return std::inner_product(samples.begin(), samples.end(), samples.begin(), 0.0);
}

/// The power of the sound and of the error through `range`.
void measureError(const TrialFrame& frame, const Snapshot& audio, int channel, FrameRange range,
                  Laboratory::Trial& trial) {
    constexpr size_t kParts = 150;
    std::vector<double> sound(range.size());
    std::vector<double> error(range.size());
    audio.read(channel, range.begin, std::span(sound));
    frame.roundTrip([&](Frames start, std::span<double> part) { audio.read(channel, start, part); }, range.begin,
                    error);
    std::ranges::transform(error, sound, error.begin(), std::minus());
    if (energyOf(sound) > 0) {
        trial.ratio = decibelsOf(energyOf(sound) / energyOf(error)) / 2;
    }
    const size_t stride = 1 + sound.size() / kParts;
    const auto levels = [&](const std::vector<double>& samples) {
        std::vector<Decibels> values;
        for (size_t i = 0; i + stride <= samples.size(); i += stride) {
            const double power =
                std::inner_product(&samples[i], &samples[i] + stride, &samples[i], 0.0) / static_cast<double>(stride);
            values.push_back(decibelsOf(2 * power) / 2);
        }
        return curveOf(values, (static_cast<double>(range.begin) + static_cast<double>(stride) / 2) / audio.rate(),
                       static_cast<double>(stride) / audio.rate());
    };
    trial.error.curves = {{levels(sound), Graph::Curve::Look::Faint}, {levels(error), Graph::Curve::Look::Filled}};
}

Laboratory::Trial runTrial(const Arguments& arguments, const Snapshot& audio, int channel) {
    const TrialSettings settings = trialSettingsOf(arguments);
    const TrialFrame frame(audio.rate(), settings);
    const TimeRange time = middleOf({arguments.number("from"), arguments.number("to")}, kLongestTrial);
    Laboratory::Trial trial{
        trialWindows(frame, settings, audio.rate()), trialLeakage(frame), {time, {-180, 8}, Laboratory::tr("s")}};
    if (!frame.synthesis().empty()) {
        measureError(frame, audio, channel, audio.framesIn(time), trial);
    }
    trial.verdict = frame.synthesis().empty()      ? Laboratory::tr("No way back")
                    : !trial.ratio                 ? Laboratory::tr("Silence in view")
                    : *trial.ratio > kPerfectRatio ? Laboratory::tr("Perfect reconstruction")
                                                   : Laboratory::tr("Error %1 dB").arg(decimalText(-*trial.ratio, 0));
    const double product = spreadOf(frame.window(), audio.rate()).product();
    trial.details = !frame.invertible() ? qString(whyNotInvertible(settings))
                                        : Laboratory::tr("Frame bounds B/A %1\nLeakage %2 dB\nΔt · Δf %3 × 1/4π")
                                              .arg(decimalText(frame.boundRatio(), frame.boundRatio() < 10 ? 3 : 0),
                                                   decimalText(frame.leakage(kLeakageBins), 0),
                                                   decimalText(product / Spread::kLeastProduct, 2));
    return trial;
}

} // namespace

Parameters laboratoryParameters() {
    return parametersNamed(editKind("roundtrip").parameters,
                           {"window", "oversampling", "truncation", "width", "synthesis"});
}

Laboratory::Laboratory(const Workbench& bench)
    : editor_(bench.editor), form_(new ParameterForm(laboratoryParameters(), Qt::Vertical)),
      windows_(new Plot("trialWindowPlot", tr("Window"),
                        tr("The analysis window and, if it is used, its dual, each scaled to its peak."))),
      leakage_(new Plot("leakagePlot", tr("Leakage, dB"),
                        tr("The window’s spectrum: how much of a tone shows so many bins away from it."))),
      error_(new Plot("errorPlot", tr("Sound and error, dB"),
                      tr("The level of the sound (grey) and of the reconstruction error, in the middle of the view."))),
      verdict_(plainLabel({}, "heading")), details_(explanation({})) {
    setObjectName("laboratoryPage");
    addActions(*bench.teachMenu.addMenu(tr("La&boratory’s Sound")));
    auto* oversampling = form_->findChild<QWidget*>("oversampling")->findChild<QDoubleSpinBox*>();
    oversampling->setDecimals(1);
    oversampling->setSingleStep(0.5);
    verdict_->setToolTip(tr("The error’s power against that of the sound."));
    details_->setToolTip(plainToolTip(
        tr("B/A is 1 for a tight frame, whose window is its own dual. The leakage is the highest from 8 bins on.")));
    details_->setAlignment(Qt::AlignTop);

    QBoxLayout* switches = tightLayout(QBoxLayout::LeftToRight, 3);
    for (QAction* action : {showResult_, showError_, amplify_}) {
        QToolButton* button = toolButton(action);
        button->setProperty("role", "switch");
        switches->addWidget(button);
    }
    switches->addStretch();
    auto* outcome = new QWidget;
    outcome->setObjectName("verdict");
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 4, outcome);
    column->addWidget(verdict_);
    column->addWidget(details_, 1);
    column->addLayout(switches);
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 10, this);
    row->addWidget(form_, 5, Qt::AlignTop);
    for (Plot* plot : {windows_, leakage_, error_}) {
        row->addWidget(plot, 4);
    }
    row->addWidget(outcome, 4);

    connect(form_, &ParameterForm::edited, this, [this] {
        form_->setValue("oversampling", arguments().number("oversampling"));
        refresh();
    });
    connect(&editor_.viewport, &Viewport::changed, this, &Laboratory::refresh);
    connect(&editor_.session, &Session::replaced, this, [this] { triedOn_ = {}; });
    connect(&editor_.session, &Session::changed, this, &Laboratory::refresh);
    connect(&jobs_, &JobQueue::busyChanged, this, &Laboratory::refresh, Qt::QueuedConnection);
    editor_.session.tellFailuresOf(jobs_);
    connect(&editor_.monitor, &Monitor::changed, this, [this] {
        if (previewing_ && !editor_.monitor.previewing()) { // by Esc, or by an edit
            showResult_->setChecked(false);
            showError_->setChecked(false);
            monitor();
        }
    });
}

void Laboratory::addActions(QMenu& menu) {
    const auto choose = [this](bool) {
        emit wanted();
        monitor();
    };
    showResult_ = addSwitch(
        menu, {"trialResult", tr("&Result"), tr("Shows and plays the sound as the laboratory rebuilds it.")}, choose);
    showError_ =
        addSwitch(menu, {"trialError", tr("&Error"), tr("Shows and plays only the reconstruction error.")}, choose);
    amplify_ =
        addSwitch(menu, {"trialAmplify", tr("&Amplify"), tr("Turns a faint error up until it can be heard.")}, choose);
    auto* group = new QActionGroup(this);
    group->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    group->addAction(showResult_);
    group->addAction(showError_);
}

Arguments Laboratory::arguments() const {
    const Viewport& viewport = editor_.viewport;
    const Parameters& declared = editKind("roundtrip").parameters;
    const TimeRange time = middleOf(viewport.goal().time, kLongestPreview);
    Arguments arguments = form_->arguments();
    arguments.merge({{"oversampling", std::round(2 * arguments.number("oversampling")) / 2},
                     {"band", std::max(viewport.band(), parameterNamed(declared, "band").minimum)},
                     {"from", std::max(time.begin, 0.0)},
                     {"to", time.end}});
    return completed(declared, arguments);
}

void Laboratory::setUp(const Arguments& settings) {
    for (const Parameter& parameter : laboratoryParameters()) {
        form_->setValue(parameter.key, settings.value(parameter.key));
    }
    showResult_->setChecked(false);
    showError_->setChecked(false);
    monitor();
    refresh();
}

void Laboratory::showEvent(QShowEvent*) {
    refresh();
}

void Laboratory::hideEvent(QHideEvent* event) {
    if (!event->spontaneous() && isHidden()) {
        showResult_->setChecked(false);
        showError_->setChecked(false);
        monitor();
    }
}

void Laboratory::refresh() {
    if (!isVisible() || !editor_.session.isOpen() || jobs_.busy() ||
        (arguments() == tried_ && editor_.session.audio().sameState(triedOn_))) {
        return;
    }
    trying_ = true;
    tried_ = arguments();
    triedOn_ = editor_.session.audio();
    jobs_.replace(
        {},
        [tried = tried_, audio = triedOn_, channel = editor_.viewport.lanes().front().front()](Progress&) {
            return runTrial(tried, audio, channel);
        },
        [this](const Trial& trial) { showTrial(trial); });
}

void Laboratory::showTrial(const Trial& trial) {
    windows_->setGraph(trial.windows);
    leakage_->setGraph(trial.leakage);
    error_->setGraph(trial.error);
    verdict_->setText(trial.verdict);
    details_->setText(trial.details);
    ratio_ = trial.ratio;
    trying_ = false;
    monitor();
}

void Laboratory::monitor() {
    Monitor& shown = editor_.monitor;
    const bool asked = showResult_->isChecked() || showError_->isChecked();
    if (asked && trying_) {
        return; // it is called again with the trial's figures
    }
    const bool was = std::exchange(previewing_, false);
    if (asked && ratio_) {
        Arguments arguments = tried_;
        const double most = parameterNamed(editKind("roundtrip").parameters, "magnify").maximum;
        arguments.set("magnify",
                      amplify_->isChecked() ? std::clamp(std::floor(*ratio_ - kAmplifiedBelow), 0.0, most) : 0);
        shown.preview(Edit(previewedRoundTrip(), arguments));
        shown.setRemovedOnly(showError_->isChecked());
        previewing_ = true;
    } else if (was) {
        shown.endPreview();
        shown.setRemovedOnly(false);
    }
}

} // namespace ab
