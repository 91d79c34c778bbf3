#include "core/features/meld/rhythm.h"

#include "core/base/numbers.h"
#include "core/features/meld/meld_frame.h"

#include <numeric>

namespace ab {
namespace {

/// Silence lies this far below a recording's loud peaks. Less would take the ends of notes, more would keep hiss.
constexpr Decibels kSilenceBelowPeaks = 45;

/// Sound has pauses if this share of it lies so far below its mean. Even hurried speech does, between syllables.
constexpr double kPausedShare = 0.08;
constexpr Decibels kPauseDepth = 15;

constexpr int kOnsetBands = 24;
constexpr Hertz kHighestOnset = 8000;
/// Onsets are sought at about this rate, whatever the recording's. Their cost follows it.
constexpr int kLeastOnsetRate = 11000;
constexpr int kAttackSpacing = 8; ///< hops

/// From 200 down to 48 beats a minute: two octaves, so that any tempo has two chances to be paired.
constexpr TimeRange kPeriods{0.3, 1.25};
/// The multiples of a period are followed this far. Further is more exact, but only for a machine's tempo.
constexpr Seconds kLongestLag = 8;
constexpr double kPeriodStep = 1.0005;
constexpr int kLagsPerHop = 8;
/// A beat must be stronger than this over the root of the seconds heard. Speech and rubato mostly stay below 0.2.
constexpr double kWeakestBeat = 0.3;
constexpr double kLeastShareOfStrongest = 0.4;
/// Below this share of its height, a peak's shape is no longer its own.
constexpr double kPeakFoot = 0.4;
constexpr Seconds kLongestCounted = 0.8;

float loudPeakOf(const Snapshot& audio) {
    std::vector<float> peaks;
    for (const PlacedBlock& placed : audio.changesSince({})) {
        peaks.push_back(placed.block->summary().peak);
    }
    return peaks.empty() ? 0 : valueAtRank(peaks, peaks.size() * 9 / 10);
}

/// The sum of squares in the channel where it is highest.
double loudestPower(const Snapshot& audio, FrameRange range) {
    double power = 0;
    for (const std::vector<float>& samples : planesOf(audio, range)) {
        power = std::max(power, energyOf(samples));
    }
    return power;
}

/// Sums of `factor` samples. What folds down from above is as good a sign of an onset as the rest.
Planes thinnedPlanes(const Snapshot& audio, Frames start, Frames count, int factor) {
    Planes planes = planesOf(audio, {start, start + count * factor});
    for (std::vector<float>& samples : planes) {
        for (Frames i = 0; i < count; ++i) {
            samples[i] = std::accumulate(&samples[i * factor], &samples[i * factor] + factor, 0.0F);
        }
        samples.resize(count);
    }
    return planes;
}

/// The fourth root of power weighs a quiet instrument's notes beside a loud one's, and needs no floor.
/// `frame` is for the sound thinned by `factor`.
///
/// `onsetsIn` would not do here: it passes only sharp starts, to the millisecond, and a beat may lie in soft ones and
/// needs their strength in each band.
std::vector<std::vector<float>> onsetsOf(const Snapshot& audio, FrameRange range, MeldFrame& frame, int factor,
                                         const Progress& progress) {
    constexpr Frames kStepsAtOnce = 48;
    const std::vector<int> edges = frame.melEdges(kOnsetBands, kHighestOnset);
    const Frames steps = range.size() / factor / frame.hop();
    std::vector onsets(kOnsetBands, std::vector<float>(steps));
    std::array<float, kOnsetBands> levels{};
    std::vector<Spectrum> spectra;
    for (Frames first = -1; first < steps; first += kStepsAtOnce) {
        progress.throwIfCancelled();
        const Frames start = first * frame.hop() - frame.size() / 2;
        const Planes planes =
            thinnedPlanes(audio, range.begin + start * factor, kStepsAtOnce * frame.hop() + frame.size(), factor);
        for (Frames step = first; step < std::min(steps, first + kStepsAtOnce); ++step) {
            frame.analyse(planes, step * frame.hop() - start, spectra);
            const std::vector<float> power = powerOf(spectra);
            for (int band = 0; band < kOnsetBands; ++band) {
                const float sum = std::reduce(power.begin() + edges[band], power.begin() + edges[band + 1]);
                const float before = std::exchange(levels[band], std::sqrt(std::sqrt(sum)));
                if (step >= 0) {
                    onsets[band][step] = std::max(0.0F, levels[band] - before);
                }
            }
        }
    }
    for (std::vector<float>& band : onsets) {
        const float mean = std::reduce(band.begin(), band.end()) / static_cast<float>(std::max<Frames>(steps, 1));
        std::ranges::for_each(band, [mean](float& rise) { rise -= mean; });
    }
    return onsets;
}

std::vector<Frames> attacksOf(const Rhythm& rhythm) {
    std::vector<float> rises(rhythm.onsets.front().size());
    for (const std::vector<float>& band : rhythm.onsets) {
        std::ranges::transform(band, rises, rises.begin(), std::plus());
    }
    const double spread = std::sqrt(energyOf(rises) / static_cast<double>(rises.size() + 1));
    std::vector<Frames> attacks;
    for (Frames step = 0; step < std::ssize(rises); ++step) {
        const FrameRange near = FrameRange{step, step + 1}.widened(kAttackSpacing - 1).within({0, std::ssize(rises)});
        if (rises[step] > spread / 2 &&
            std::max_element(rises.begin() + near.begin, rises.begin() + near.end) == rises.begin() + step) {
            // The level rises fastest while the attack is still in the front half of the window.
            attacks.push_back(rhythm.start + step * rhythm.hop + rhythm.hop / 2);
        }
    }
    return attacks;
}

/// The correlation coefficient of the onsets with themselves, at `kLagsPerHop` lags to a hop.
std::vector<double> selfCorrelation(const std::vector<std::vector<float>>& onsets, int longestLag) {
    const int steps = static_cast<int>(onsets.front().size());
    RealFft<double> coarse(fastFftSize(steps + longestLag));
    RealFft<double> fine(coarse.size() * kLagsPerHop);
    std::ranges::fill(fine.spectrum(), 0.0);
    for (const std::vector<float>& band : onsets) {
        std::fill(std::ranges::copy(band, coarse.samples().begin()).out, coarse.samples().end(), 0.0);
        coarse.forward();
        for (int bin = 0; bin < coarse.size() / 2; ++bin) {
            fine.spectrum()[bin] += std::norm(coarse.spectrum()[bin]);
        }
    }
    fine.inverse();
    std::vector<double> correlation(longestLag * kLagsPerHop);
    for (size_t lag = 0; lag < correlation.size(); ++lag) {
        const double shared = 1 - static_cast<double>(lag) / (steps * kLagsPerHop);
        correlation[lag] = fine.samples()[lag] / (fine.samples()[0] * shared + 1e-300);
    }
    return correlation;
}

/// The mean, over the multiples of `period`, of how far the correlation stands above its least within a period on
/// either side.
double differentialMeasure(const std::vector<double>& correlation, double period) {
    const auto leastBefore = [&](int multiple) {
        double least = 1;
        for (auto lag = static_cast<size_t>((multiple - 1) * period); static_cast<double>(lag) < multiple * period;
             lag += kLagsPerHop) {
            least = std::min(least, correlation[lag]);
        }
        return least;
    };
    const int multiples = static_cast<int>(static_cast<double>(correlation.size() - 1) / period) - 1;
    double sum = 0;
    double least = leastBefore(1);
    for (int multiple = 1; multiple <= multiples; ++multiple) {
        const auto lag = static_cast<size_t>(multiple * period);
        const double earlier = std::exchange(least, leastBefore(multiple + 1));
        sum += std::lerp(correlation[lag], correlation[lag + 1], multiple * period - static_cast<double>(lag)) -
               (earlier + least) / 2;
    }
    return sum / multiples;
}

std::vector<Pulse> pulsesOf(const Rhythm& rhythm, Seconds hop) {
    const int longestLag = std::min<int>(kLongestLag / hop, rhythm.onsets.front().size() * 2 / 3);
    const std::vector<double> correlation = selfCorrelation(rhythm.onsets, longestLag);
    const auto periodAt = [](double step) { return kPeriods.begin * std::pow(kPeriodStep, step); };
    std::vector<double> measure;
    for (int step = 0; periodAt(step) < kPeriods.end; ++step) {
        measure.push_back(differentialMeasure(correlation, periodAt(step) / hop * kLagsPerHop));
    }
    // Any sound lies above its least correlation, so only what stands out of the usual counts.
    const double usual = valueAtRank(std::vector(measure), measure.size() / 2);
    constexpr int kNeighbours = 40; // 2%: peaks nearer than that are ripples on one tempo
    std::vector<Pulse> pulses;
    for (int step = 1; step + 1 < std::ssize(measure); ++step) {
        const Range<int> near =
            Range<int>{step, step + 1}.widened(kNeighbours).within({0, static_cast<int>(measure.size())});
        const double strength = measure[step] - usual;
        if (strength > 0 &&
            std::max_element(measure.begin() + near.begin, measure.begin() + near.end) == measure.begin() + step) {
            // The centre of the peak's upper part, as a drifting tempo gives it several tips.
            double weights = 0;
            double moments = 0;
            for (int other = near.begin; other < near.end; ++other) {
                const double weight = std::max(0.0, measure[other] - usual - kPeakFoot * strength);
                weights += weight;
                moments += weight * other;
            }
            pulses.push_back({periodAt(moments / weights), strength});
        }
    }
    std::ranges::sort(pulses, std::greater(), &Pulse::strength);
    const double strongest = pulses.empty() ? 0 : pulses.front().strength;
    const double weakest = kWeakestBeat / std::sqrt(static_cast<double>(rhythm.onsets.front().size()) * hop);
    std::erase_if(pulses, [&](const Pulse& pulse) {
        return strongest < weakest || pulse.strength < kLeastShareOfStrongest * strongest;
    });
    return pulses;
}

} // namespace

FrameRange soundingPart(const Snapshot& audio, const Progress& progress) {
    const Frames step = audio.rate() / 100;
    const double least = std::pow(loudPeakOf(audio) * amplitudeOf(-kSilenceBelowPeaks), 2) * static_cast<double>(step);
    const auto silentFrom = [&](Frames start) {
        progress.throwIfCancelled();
        return loudestPower(audio, {start, start + step}) <= least;
    };
    FrameRange part = audio.whole();
    while (!part.empty() && silentFrom(part.begin)) {
        part.begin += step;
    }
    while (!part.empty() && silentFrom(part.end - step)) {
        part.end -= step;
    }
    return part.empty() ? audio.whole() : part;
}

bool hasPauses(const Snapshot& audio, FrameRange range) {
    const Frames step = audio.rate() / 40;
    std::vector<double> powers;
    for (Frames start = range.begin; start + step <= range.end; start += step) {
        powers.push_back(loudestPower(audio, {start, start + step}));
    }
    const auto count = static_cast<double>(powers.size());
    const double quiet = std::reduce(powers.begin(), powers.end()) * amplitudeOf(-2 * kPauseDepth);
    return std::ranges::count_if(powers, [&](double power) { return power * count < quiet; }) > kPausedShare * count;
}

std::optional<Seconds> Rhythm::beat() const {
    if (pulses.empty()) {
        return std::nullopt;
    }
    const Seconds period = pulses.front().period;
    return period > kLongestCounted ? period / 2 : period < kLongestCounted / 2 ? period * 2 : period;
}

Rhythm rhythmOf(const Snapshot& audio, FrameRange range, const Progress& progress) {
    const int factor = std::max(1, audio.rate() / kLeastOnsetRate);
    MeldFrame frame(audio.rate() / factor);
    Rhythm rhythm{range.begin, frame.hop() * factor, onsetsOf(audio, range, frame, factor, progress)};
    rhythm.attacks = attacksOf(rhythm);
    if (static_cast<double>(range.size()) >= kShortestForTempo * audio.rate()) {
        rhythm.pulses = pulsesOf(rhythm, static_cast<Seconds>(rhythm.hop) / audio.rate());
    }
    return rhythm;
}

} // namespace ab
