#include "core/features/hum/hum.h"

#include "core/base/numbers.h"
#include "core/features/hum/mains_search.h"

#include <numeric>
#include <utility>

namespace ab {
namespace {

/// Mains is looked for within this share of 50 and 60 Hz. The nearest notes, G1 at 49 Hz among them, lie 2% away.
constexpr double kMainsTolerance = 0.015;
/// A fundamental that the user names may be off by this share, within these bounds.
constexpr double kNamedTolerance = 0.04;
constexpr Range<Hertz> kNamedSlack{1, 60};
/// Neighbouring harmonics of 50 Hz are 109 dB apart in a frame of this band, which still sees the gaps between words.
constexpr Hertz kHumBand = 25;
constexpr Hertz kHighestHum = 22000;
constexpr Seconds kShortestStretch = 0.5;
/// The series ends after this many harmonics in a row that are not clearly there.
constexpr int kLongestSilentRun = 24;
/// The steadiness of a harmonic that is clearly there, and of one that is taken when it lies below a clear one.
constexpr double kClearHarmonic = 12;
constexpr double kFaintHarmonic = 2;
/// Lines off the series are looked for up to here; there may be this many.
constexpr Hertz kHighestStray = 8000;
constexpr size_t kMostStrays = 96;
/// What a line off the series must show in the fine spectrum, and its steadiness for each block: more than any note.
constexpr float kStrayPower = 14;
constexpr double kStrayBase = 30;
constexpr double kStrayPerBlock = 3;
/// Below this share of its usual level the hum counts as off, so that the samples there stay as they are.
constexpr Range<double> kOffShare{0.04, 0.12};

std::vector<FrequencyRange> rangesAround(std::optional<Hertz> fundamental) {
    if (fundamental) {
        const Hertz slack = std::clamp(*fundamental * kNamedTolerance, kNamedSlack.begin, kNamedSlack.end);
        return {{*fundamental - slack, *fundamental + slack}};
    }
    return {{50 * (1 - kMainsTolerance), 50 * (1 + kMainsTolerance)},
            {60 * (1 - kMainsTolerance), 60 * (1 + kMainsTolerance)}};
}

/// Scales the level so that it is about 1 while the hum sounds, and 0 while it does not.
void gateLevel(Carrier& carrier) {
    const auto first = carrier.level.begin() + carrier.trusted.begin;
    const auto last = carrier.level.begin() + carrier.trusted.end;
    const double usual = std::inner_product(first, last, first, 0.0) / (std::reduce(first, last) + 1e-30) + 1e-30;
    for (double& level : carrier.level) {
        level /= usual;
        level *= smoothStep((level - kOffShare.begin) / kOffShare.size());
    }
}

/// The frequencies at which what is left holds a line throughout, clearest first.
std::vector<Hertz> strayFrequencies(const HumCells& cells, const Carrier& mains) {
    const int bins = std::min(cells.bins() - 2, static_cast<int>(kHighestStray / cells.frame().cell().height));
    const int size = fastFftSize(static_cast<int>(2 * cells.steps().size()));
    FineSpectrum spectrum(cells.frame(), size);
    std::vector<float> powers(static_cast<size_t>(bins) * size / GaborFrame::kOversampling);
    for (int bin = 2; bin <= bins; ++bin) {
        Envelope row = cells.row(bin);
        const std::vector<float> weights = quietnessOf(row, mains, kHumHabits);
        for (size_t i = 0; i < row.size(); ++i) {
            row[i] *= weights[i] * static_cast<float>(mains.level[i]);
        }
        spectrum.measure(bin, row, powers);
    }
    std::vector<std::pair<float, Hertz>> peaks;
    const auto apart = static_cast<int64_t>(std::ceil(0.75 / spectrum.spacing()));
    for (int64_t i = apart; i + apart < std::ssize(powers); ++i) {
        if (powers[i] > kStrayPower && std::max_element(&powers[i - apart], &powers[i + apart] + 1) == &powers[i] &&
            standsAlone(powers, i, spectrum.spacing())) {
            const double offset = (powers[i + 1] - powers[i - 1]) / 2 / (2 * powers[i] - powers[i + 1] - powers[i - 1]);
            peaks.emplace_back(powers[i], (static_cast<double>(i) + offset) * spectrum.spacing());
        }
    }
    std::ranges::sort(peaks, std::greater());
    std::vector<Hertz> frequencies(std::min(peaks.size(), kMostStrays));
    std::transform(peaks.begin(), peaks.begin() + std::ssize(frequencies), frequencies.begin(),
                   [](const auto& peak) { return peak.second; });
    return frequencies;
}

double peakLevelOf(const std::vector<HumLine>& lines) {
    return std::ranges::max(lines, {}, &HumLine::level).level;
}

} // namespace

Hum::Hum(const Snapshot& audio, int channel, FrameRange range, std::optional<Hertz> fundamental,
         const Progress& progress)
    : frame_(audio.rate(), std::min(kHumBand, fundamental.value_or(kHighestHum) / 2)) {
    if (range.size() < std::max<double>(kShortestStretch * audio.rate(), 24 * frame_.hop())) {
        return;
    }
    HumCells cells(audio, channel, range, frame_, kHighestHum);
    steps_ = cells.steps();
    progress.throwIfCancelled();
    std::optional<Carrier> mains = findMains(cells, rangesAround(fundamental), fundamental.has_value());
    if (!mains) {
        return;
    }
    gateLevel(*mains);
    takeHarmonics(cells, *mains);
    if (!lines_.empty()) {
        fundamental_ = cells.meanFrequency(*mains);
        takeStrays(cells, *mains, progress);
    }
}

bool Hum::take(HumCells& cells, const Carrier& carrier, const Baseband& line, int harmonic) {
    Envelope envelope = fitLine(carrier, line, kHumHabits);
    if (envelope.empty()) {
        return false;
    }
    const double power =
        std::transform_reduce(envelope.begin(), envelope.end(), 0.0, std::plus(), powerOf) / energyOf(carrier.level);
    lines_.push_back({line.multiple * cells.meanFrequency(carrier), 10 * std::log10(power), harmonic});
    traces_.push_back(cells.subtract(carrier, line.multiple, std::move(envelope)));
    return true;
}

void Hum::takeHarmonics(HumCells& cells, const Carrier& carrier) {
    const Hertz fundamental = cells.meanFrequency(carrier);
    std::vector<Baseband> faint;
    for (int k = 1, clear = 0; fundamental > 0 && k * fundamental < cells.highest() && k <= clear + kLongestSilentRun;
         ++k) {
        Baseband line = cells.basebandOf(carrier, k);
        const double steadiness = steadinessOf(carrier, line, kHumHabits, steadinessBlock(carrier));
        if (steadiness > kFaintHarmonic) {
            faint.push_back(std::move(line));
        }
        if (steadiness > kClearHarmonic) {
            clear = k;
            for (const Baseband& waiting : std::exchange(faint, {})) {
                take(cells, carrier, waiting, static_cast<int>(waiting.multiple));
            }
        }
    }
}

void Hum::takeStrays(HumCells& cells, const Carrier& mains, const Progress& progress) {
    const int block = steadinessBlock(mains);
    const double needed = kStrayBase + kStrayPerBlock * std::reduce(mains.level.begin(), mains.level.end()) / block;
    for (const Hertz frequency : strayFrequencies(cells, mains)) {
        progress.throwIfCancelled();
        Carrier carrier = cells.steadyCarrier(frequency);
        carrier.level = mains.level;
        carrier.cuts = mains.cuts;
        Baseband line = cells.basebandOf(carrier, 1);
        if (steadinessOf(carrier, line, kHumHabits, block) < kClearHarmonic) {
            continue;
        }
        refineCarrier(carrier, {&line, 1}, kUnprovenHabits, 2);
        if (steadinessOf(carrier, line, kHumHabits, block) > needed) {
            take(cells, carrier, line, 0);
        }
    }
}

void Hum::addTo(Frames start, std::span<double> samples, const std::vector<float>& gains) const {
    GaborExpander<float> expander(frame_);
    const std::span<std::complex<float>> coefficients = expander.coefficients();
    std::vector<float> sum(samples.size());
    const StepRange steps = frame_.stepsReaching({start, start + std::ssize(samples)}).within(steps_);
    for (int64_t step = steps.begin; step < steps.end; ++step) {
        std::ranges::fill(coefficients, 0.0F);
        const int64_t i = step - steps_.begin;
        for (size_t line = 0; line < traces_.size(); ++line) {
            addLobe(gains[line] * traces_[line].amplitude[i], traces_[line].bin[i], frame_.bins(),
                    [&](int bin) -> auto& { return coefficients[bin]; });
        }
        expander.add(step, start, sum);
    }
    std::ranges::transform(samples, sum, samples.begin(), std::plus());
}

void HumSurvey::add(Hertz fundamental, const std::vector<HumLine>& lines) {
    if (lines.empty()) {
        return;
    }
    const auto series = std::ranges::find_if(series_, [&](const Series& known) {
        return std::abs(known.fundamental / fundamental - 1) < 2 * kNamedTolerance;
    });
    if (series == series_.end()) {
        series_.push_back({fundamental, 1, lines});
        return;
    }
    series->fundamental += (fundamental - series->fundamental) / ++series->stretches;
    for (const HumLine& line : lines) {
        const auto same = std::ranges::find_if(series->lines, [&](const HumLine& known) {
            return known.harmonic == line.harmonic &&
                   (line.harmonic > 0 || std::abs(known.frequency - line.frequency) < 0.5 + 0.001 * line.frequency);
        });
        if (same == series->lines.end()) {
            series->lines.push_back(line);
        } else {
            same->level = std::max(same->level, line.level);
        }
    }
}

Hertz HumSurvey::fundamental() const {
    const auto loudest = std::ranges::max_element(series_, {}, [](const Series& s) { return peakLevelOf(s.lines); });
    return loudest == series_.end() ? 0 : loudest->fundamental;
}

std::vector<HumLine> HumSurvey::lines() const {
    std::vector<HumLine> all;
    for (const Series& series : series_) {
        for (HumLine line : series.lines) {
            line.frequency = line.harmonic > 0 ? line.harmonic * series.fundamental : line.frequency;
            all.push_back(line);
        }
    }
    std::ranges::sort(all, {}, &HumLine::frequency);
    return all;
}

} // namespace ab
