#include "core/features/hum/hum.h"

#include "core/base/numbers.h"
#include "core/features/hum/family_search.h"
#include "core/features/hum/mains_search.h"
#include "core/features/hum/played_pitches.h"
#include "core/features/hum/steadiness.h"

#include <numeric>
#include <utility>

namespace ab {
namespace {

/// Mains is looked for within this share of 50 and 60 Hz. The nearest notes, G1 at 49 Hz among them, lie 2% away.
constexpr double kMainsTolerance = 0.015;
/// Off the mains, less sound than this may be one long note.
constexpr Seconds kShortestMachine = 4;
/// A fundamental that the user names may be off by this share, within these bounds.
constexpr double kNamedTolerance = 0.04;
constexpr Range<Hertz> kNamedSlack{1, 60};
/// Neighbouring harmonics of 50 Hz are 109 dB apart in a frame of this band, which still sees the gaps between words.
constexpr Hertz kHumBand = 25;
constexpr Hertz kHighestHum = 22000;
/// Where there is no hum, the search reads nothing above this.
constexpr Hertz kSearchedBand = 2500;
constexpr Seconds kShortestStretch = 0.5;
/// Against the peak of the sound. Fainter lines are the rounding error of a steady tone, which repeats as the tone
/// does.
constexpr Decibels kFaintestHum = -110;
/// The series ends after this many harmonics in a row that are not clearly there.
constexpr int kLongestSilentRun = 24;
/// The steadiness of a harmonic that is taken when it lies below a clear one.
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

std::vector<FrequencyRange> harmonicBands(FrequencyRange fundamental) {
    std::vector<FrequencyRange> bands;
    for (int k = 1; k <= kSearchedHarmonics; ++k) {
        bands.push_back({k * fundamental.begin, k * fundamental.end});
    }
    return bands;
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
    std::vector<Hertz> frequencies = lonePeaks(powers, spectrum.spacing(), kStrayPower);
    frequencies.resize(std::min(frequencies.size(), kMostStrays));
    return frequencies;
}

bool isSameLine(Hertz one, Hertz other) {
    return std::abs(one - other) < 0.5 + 0.001 * other;
}

double peakLevelOf(const std::vector<HumLine>& lines) {
    return std::ranges::max(lines, {}, &HumLine::level).level;
}

} // namespace

/// Takes lines out of the cells one by one, so that each clears the view of the next.
class Hum::Search {
public:
    Search(Hum& hum, HumCells& cells, std::optional<Hertz> named, const Progress& progress)
        : hum_(hum), cells_(cells), named_(named), progress_(progress),
          looks_(cells, named ? harmonicBands(rangesAround(named).front()) : std::vector{kAnchorBand}),
          anchors_(anchorFrequencies(looks_)), played_(cells, anchors_) {}

    void takeMains() {
        if (std::optional<Carrier> mains = findMains(cells_, looks_, rangesAround(named_), named_.has_value())) {
            const Hertz found = cells_.meanFrequency(*mains);
            if (named_ || isOnTheGrid(found) || !played_.holds(found)) {
                takeFamily(std::move(*mains));
            }
        }
    }

    /// Lines that the music may have played are spared, unless a machine has shown itself by others.
    void takeMachines() {
        if (belongToLoop(cells_, anchors_)) {
            return;
        }
        const auto doubtful =
            std::ranges::stable_partition(anchors_, [&](Hertz anchor) { return !played_.holds(anchor); });
        const auto takeFamilyOf = [&](Hertz anchor) {
            progress_.throwIfCancelled();
            if (std::ranges::none_of(hum_.lines_,
                                     [=](const HumLine& line) { return isSameLine(line.frequency, anchor); })) {
                if (std::optional<Carrier> family = findFamily(cells_, anchor, played_.isMusic())) {
                    machine_ = takeFamily(std::move(*family)) || machine_;
                }
            }
        };
        std::for_each(anchors_.begin(), doubtful.begin(), takeFamilyOf);
        if (machine_) {
            std::ranges::for_each(doubtful, takeFamilyOf);
        }
    }

    /// Once there is hum, a line that sounds along with it needs less proof.
    void takeStrays() {
        if (hum_.lines_.empty()) {
            return;
        }
        const int block = steadinessBlock(principal_);
        const double needed =
            kStrayBase + kStrayPerBlock * std::reduce(principal_.level.begin(), principal_.level.end()) / block;
        for (const Hertz frequency : strayFrequencies(cells_, principal_)) {
            progress_.throwIfCancelled();
            Carrier carrier = cells_.steadyCarrier(frequency);
            carrier.level = principal_.level;
            carrier.cuts = principal_.cuts;
            Baseband line = cells_.basebandOf(carrier, 1);
            if (steadinessOf(carrier, line, kHumHabits, block) < kClearHarmonic ||
                (!machine_ && played_.holds(frequency))) {
                continue;
            }
            refineCarrier(carrier, {&line, 1}, kUnprovenHabits, 2);
            if (proofOfLine(carrier, line, needed) > 1) {
                take(carrier, line, 0);
            }
        }
    }

private:
    void take(const Carrier& carrier, const Baseband& line, int harmonic) {
        Envelope envelope = fitLine(carrier, line, kHumHabits);
        if (!envelope.empty()) {
            const double power = std::transform_reduce(envelope.begin(), envelope.end(), 0.0, std::plus(), powerOf) /
                                 energyOf(carrier.level);
            hum_.lines_.push_back({line.multiple * cells_.meanFrequency(carrier), 10 * std::log10(power), harmonic});
            hum_.traces_.push_back(cells_.subtract(carrier, line.multiple, std::move(envelope)));
        }
    }

    /// The first family that is taken gives the fundamental, and its lines alone are numbered.
    bool takeFamily(Carrier carrier) {
        gateLevel(carrier);
        const size_t before = hum_.lines_.size();
        const Hertz fundamental = cells_.meanFrequency(carrier);
        std::vector<Baseband> faint;
        for (int k = 1, clear = 0;
             fundamental > 0 && k * fundamental < cells_.highest() && k <= clear + kLongestSilentRun; ++k) {
            Baseband line = cells_.basebandOf(carrier, k);
            const double steadiness = steadinessOf(carrier, line, kHumHabits, steadinessBlock(carrier));
            if (steadiness > kFaintHarmonic) {
                faint.push_back(std::move(line));
            }
            if (steadiness > kClearHarmonic) {
                clear = k;
                for (const Baseband& waiting : std::exchange(faint, {})) {
                    take(carrier, waiting, before == 0 ? static_cast<int>(waiting.multiple) : 0);
                }
            }
        }
        if (before == 0 && !hum_.lines_.empty()) {
            hum_.fundamental_ = fundamental;
            principal_ = std::move(carrier);
        }
        return hum_.lines_.size() > before;
    }

    Hum& hum_;
    HumCells& cells_;
    std::optional<Hertz> named_;
    const Progress& progress_;
    Looks looks_;
    std::vector<Hertz> anchors_;
    PlayedPitches played_;
    Carrier principal_;
    bool machine_ = false;
};

Hum::Hum(const Snapshot& audio, int channel, FrameRange range, std::optional<Hertz> fundamental,
         const Progress& progress)
    : frame_(audio.rate(), std::min(kHumBand, fundamental.value_or(kHighestHum) / 2)) {
    if (range.size() < std::max<double>(kShortestStretch * audio.rate(), 24 * frame_.hop())) {
        return;
    }
    HumCells cells(audio, channel, range, frame_, kSearchedBand, kHighestHum);
    steps_ = cells.steps();
    progress.throwIfCancelled();
    Search search(*this, cells, fundamental, progress);
    search.takeMains();
    if (!fundamental && static_cast<double>(range.size()) >= kShortestMachine * audio.rate()) {
        search.takeMachines();
    }
    search.takeStrays();
    // A damaged sample may be of any size.
    const float peak = std::min(audio.peakBound(channel, range), 1.0F);
    if (!lines_.empty() && peakLevelOf(lines_) < decibelsOf(peak) + kFaintestHum) {
        fundamental_ = 0;
        lines_.clear();
        traces_.clear();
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
                   (line.harmonic > 0 || isSameLine(known.frequency, line.frequency));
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
