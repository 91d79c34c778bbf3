#include "ui/teaching/inspector.h"

#include "core/features/laboratory/trial_frame.h"
#include "ui/model/view_state.h"
#include "ui/text.h"

#include <QGridLayout>
#include <QPainter>

namespace ab {

struct Inspector::Probe {
    Snapshot audio;
    int channel = 0;
    PathPoint place;
    GaborFrame frame;
    ViewPtr view;
    Raster raster;
    Colouring colouring;

    Frames centre() const { return std::llround(place.time * audio.rate()); }
    double millisecondsEach() const { return 1000.0 / audio.rate(); }
    bool sameAs(const Probe& other) const {
        return audio.sameState(other.audio) && channel == other.channel && place == other.place &&
               frame.hop() == other.frame.hop() && view->key() == other.view->key() && raster == other.raster &&
               colouring == other.colouring;
    }
};

struct Inspector::Findings {
    Graph waveform;
    Graph spectrum;
    Graph windows;
    Graph lattice;
    Spread spread;
    Cell cell;
};

namespace {

using Probe = Inspector::Probe;
using Look = Graph::Curve::Look;

Graph waveformAt(const Probe& probe) {
    // Two thirds of the window's length, where it is 60 dB down.
    const int half = 2 * probe.frame.size() / 3;
    const std::span<const double> window =
        probe.frame.window<double>().subspan(probe.frame.size() - half, 2 * half + 1);
    std::vector<double> samples(window.size());
    probe.audio.read(probe.channel, probe.centre() - half, std::span(samples));
    const auto [lowest, highest] = std::ranges::minmax(samples);
    const double peak = std::max({-lowest, highest, 1e-4});
    std::vector<double> weighted(window.size());
    std::vector<double> bell(window.size());
    for (size_t i = 0; i < window.size(); ++i) {
        weighted[i] = samples[i] * window[i] / window[half];
        bell[i] = peak * window[i] / window[half];
    }
    const double step = probe.millisecondsEach();
    return {{-half * step, half * step},
            {-1.1 * peak, 1.1 * peak},
            Inspector::tr("ms"),
            {{curveOf(samples, -half * step, step), Look::Faint},
             {curveOf(weighted, -half * step, step), Look::Main},
             {curveOf(bell, -half * step, step, true), Look::Second}}};
}

Graph spectrumAt(const Probe& probe) {
    const Raster& raster = probe.raster;
    const bool close = raster.band.size() < 500 * probe.view->binSpacing(raster.band.end);
    // A sharp view gathers power from all the steps around, so they must be few.
    const Frames spacing = probe.view->sharp() ? probe.view->hop() : 1;
    const int64_t step = floorDiv(probe.centre() + spacing / 2, spacing);
    const std::unique_ptr<ViewReader> reader =
        probe.view->open(probe.audio, probe.channel, {close ? 4 : 1, spacing, static_cast<double>(spacing)});
    const std::span<const Hertz> frequencies = reader->frequencies();
    std::vector<float> power(frequencies.size());
    reader->raise({step, step + 1}, 0, power);
    const Range<size_t> inside = indicesIn(frequencies, raster.band);
    QPolygonF points;
    for (size_t bin = inside.begin - (inside.begin > 0 ? 1 : 0); bin < std::min(inside.end + 1, power.size()); ++bin) {
        const QPointF point(frequencies[bin], decibelsOf(power[bin]) / 2);
        if (points.isEmpty() || raster.yOf(points.back().x()) - raster.yOf(point.x()) >= 0.5) {
            points << point;
        } else {
            points.back().setY(std::max(points.back().y(), point.y()));
        }
    }
    return {.x = raster.band,
            .y = {probe.colouring.floor, probe.colouring.floor + probe.colouring.range + 6},
            .xUnit = Inspector::tr("Hz"),
            .curves = {{points, Look::Filled}},
            .mark = probe.place.frequency,
            .xScale = raster.scale};
}

/// In decibels, as the two differ by only a thousandth of their peak.
Graph windowsOf(const Probe& probe) {
    const double step = probe.millisecondsEach();
    const auto levels = [step](std::span<const double> window) {
        std::vector<double> values(window.size());
        const size_t centre = window.size() / 2;
        std::ranges::transform(window, values.begin(), [&](double tap) {
            return std::max(decibelsOf(std::abs(tap / window[centre])), -200.0);
        });
        return curveOf(values, -step * static_cast<double>(centre), step, true);
    };
    const double half = 1.5 * probe.frame.size() * step;
    return {{-half, half},
            {-140, 8},
            Inspector::tr("ms"),
            {{levels(probe.frame.window<double>()), Look::Filled, Inspector::tr("window")},
             {levels(probe.frame.dual<double>()), Look::Second, Inspector::tr("dual")}}};
}

/// The points around the cursor in the colours of their coefficients, and the atom of the nearest.
Graph latticeAt(const Probe& probe) {
    constexpr int kReach = 3;
    const GaborFrame& frame = probe.frame;
    const Cell cell = frame.cell();
    const int64_t step = std::llround(probe.place.time / cell.duration);
    const auto bin = static_cast<int>(std::lround(probe.place.frequency / cell.height));
    const auto pointOf = [&](int64_t atStep, int atBin) {
        return QPointF(1000 * (frame.timeOf(atStep) - probe.place.time), frame.frequencyOf(atBin));
    };
    const ColourMap colours(probe.colouring);
    GaborAnalyser<float> analyser(frame, probe.audio, probe.channel);
    std::vector<std::pair<QPointF, QRgb>> dots;
    for (int64_t column = step - kReach; column <= step + kReach; ++column) {
        const auto spectrum = analyser.at(column);
        for (int row = std::max(bin - kReach, 0); row <= std::min(bin + kReach, frame.bins() - 1); ++row) {
            dots.emplace_back(pointOf(column, row),
                              colours.colourOf(shadeOf(static_cast<float>(decibelsOf(std::abs(spectrum[row]))))));
        }
    }
    const QPointF centre = pointOf(step, bin);
    const QPointF margin((kReach + 0.5) * 1000 * cell.duration, (kReach + 0.5) * cell.height);
    Graph graph{{centre.x() - margin.x(), centre.x() + margin.x()},
                {centre.y() - margin.y(), centre.y() + margin.y()},
                Inspector::tr("ms")};
    graph.paint = [dots, centre, radii = QPointF(500 / frame.band(), frame.band() / 2)](QPainter& painter,
                                                                                        const auto& placeOf) {
        const QPalette palette;
        const QPointF reach = placeOf(centre + radii) - placeOf(centre);
        const double radius = std::min(reach.x(), -reach.y()) / 3.6;
        painter.setPen(QPen(palette.mid(), 1));
        for (const auto& [point, colour] : dots) {
            painter.setBrush(QColor(colour));
            painter.drawEllipse(placeOf(point), radius, radius);
        }
        painter.setPen(QPen(palette.link(), 1.6));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(placeOf(centre), reach.x(), -reach.y());
    };
    return graph;
}

/// Live sound is inspected this long before its end, so that the usual windows are full.
constexpr Seconds kLiveLag = 0.1;

QString threeFigures(double value) {
    return decimalText(value, value < 1 ? 3 : value < 10 ? 2 : value < 100 ? 1 : 0);
}

} // namespace

Inspector::Inspector(const Workbench& bench)
    : editor_(bench.editor), canvas_(bench.canvas),
      waveform_(
          new Plot("waveformPlot", tr("Waveform"),
                   tr("The sound around the cursor, the window (dashed), and the part that the window lets through."))),
      spectrum_(new Plot("spectrumPlot", tr("Spectrum, dB"),
                         tr("One column of the picture: the spectrum of what the window lets through."))),
      windows_(new Plot("windowPlot", tr("Window and dual, dB"),
                        tr("The Gabor window of this level, which analyses, and its dual, which rebuilds the sound."))),
      lattice_(
          new Plot("latticePlot", tr("Lattice, Hz"),
                   tr("The points at which coefficients are taken, in their colours, and the atom of one of them."))) {
    setObjectName("inspectorPage");
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 10, this);
    row->addWidget(waveform_, 5);
    row->addWidget(spectrum_, 6);
    row->addWidget(windows_, 5);
    row->addWidget(lattice_, 4);
    row->addSpacing(4);
    row->addLayout(makeNumbers());
    // The canvas says this after each change to what it shows, too.
    connect(&canvas_, &Canvas::pointed, this, &Inspector::refresh, Qt::QueuedConnection);
    connect(&jobs_, &JobQueue::busyChanged, this, &Inspector::refresh, Qt::QueuedConnection);
    connect(&editor_.session, &Session::replaced, this, [this] {
        place_.reset();
        probed_.reset();
    });
}

QLayout* Inspector::makeNumbers() {
    const QString deviation = tr("The standard deviation of the window’s energy, measured on the window in use.");
    const QString bound = tr("No window has a smaller product than 1/4π, and only a Gaussian reaches it.");
    const QString lattice = tr("The distance between the points of the lattice.");
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    grid->setHorizontalSpacing(10);
    for (const auto& [title, help] : {std::pair{tr("Spread Δt"), deviation},
                                      {tr("Spread Δf"), deviation},
                                      {tr("Δt · Δf"), bound},
                                      {tr("Bound 1/4π"), bound},
                                      {tr("Hop"), lattice},
                                      {tr("Bin"), lattice}}) {
        const auto line = static_cast<int>(numbers_.size());
        QLabel* name = plainLabel(title, "quiet");
        QLabel* number = numbers_.emplace_back(plainLabel({}, help == bound ? "heading" : ""));
        number->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        number->setAccessibleDescription(title);
        name->setToolTip(help);
        number->setToolTip(help);
        grid->addWidget(name, line, 0);
        grid->addWidget(number, line, 1);
    }
    return grid;
}

void Inspector::showEvent(QShowEvent*) {
    refresh();
}

void Inspector::refresh() {
    const std::optional<LiveSound>& live = editor_.monitor.live();
    if (!isVisible() || !(editor_.session.isOpen() || live) || jobs_.busy()) {
        return;
    }
    const Viewport& viewport = editor_.viewport;
    const Raster& raster = viewport.raster();
    if (!place_) {
        place_ = {raster.timeAt(raster.width / 2), raster.frequencyAt(raster.height / 2)};
    }
    int pane = viewport.activePane();
    if (const std::optional<Pointer> pointer = canvas_.pointer()) {
        place_ = {std::clamp(pointer->time(), raster.time.begin, raster.time.end),
                  std::clamp(pointer->frequency(), raster.band.begin, raster.band.end)};
        pane = pointer->lane.pane;
        lane_ = pointer->lane.index;
    } else if (live) {
        place_->time = live->now() - kLiveLag;
    } else {
        place_->time = editor_.transport.playing() ? editor_.transport.position() : place_->time;
    }
    const std::vector<std::vector<int>> lanes = viewport.lanes();
    const int level = viewport.lensLevel().value_or(viewport.level(pane));
    const Snapshot& audio = editor_.monitor.audio();
    const std::vector<int>& channels = lanes[std::min<size_t>(lane_, lanes.size() - 1)];
    const Hertz band =
        viewport.lensLevel() ? bandOfLevel(level) : bandUnder(editor_, pane, channels, place_->time, place_->frequency);
    const GaborFrame frame(audio.rate(), std::clamp(band, kLowestBand, kHighestBand));
    const auto probe = std::make_shared<const Probe>(
        Probe{audio, channels.front(), *place_, frame,
              viewport.lensLevel() ? viewport.viewAt(pane, level) : viewport.view(pane), raster, viewport.colouring()});
    if (probed_ && probed_->sameAs(*probe)) {
        return;
    }
    probed_ = probe;
    jobs_.replace(
        {},
        [probe](Progress&) {
            return Findings{waveformAt(*probe),
                            spectrumAt(*probe),
                            windowsOf(*probe),
                            latticeAt(*probe),
                            spreadOf(probe->frame.window<double>(), probe->frame.rate()),
                            probe->frame.cell()};
        },
        [this](const Findings& findings) { showFindings(findings); });
}

void Inspector::showFindings(const Findings& findings) {
    waveform_->setGraph(findings.waveform);
    spectrum_->setGraph(findings.spectrum);
    windows_->setGraph(findings.windows);
    lattice_->setGraph(findings.lattice);
    const QStringList texts = {tr("%1 ms").arg(threeFigures(1000 * findings.spread.time)),
                               tr("%1 Hz").arg(threeFigures(findings.spread.frequency)),
                               decimalText(findings.spread.product(), 5),
                               decimalText(Spread::kLeastProduct, 5),
                               tr("%1 ms").arg(threeFigures(1000 * findings.cell.duration)),
                               tr("%1 Hz").arg(threeFigures(findings.cell.height))};
    for (int i = 0; i < texts.size(); ++i) {
        numbers_[i]->setText(texts[i]);
        numbers_[i]->setMinimumWidth(fontMetrics().horizontalAdvance(tr("%1 ms").arg(decimalText(0, 3))) + 4);
    }
}

} // namespace ab
