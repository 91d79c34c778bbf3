#include "core/features/meld/overlap.h"

#include "core/base/numbers.h"

#include <numeric>

namespace ab {
namespace {

/// How long a transition lasts unless the user says. The less the songs agree, the sooner they clash or hide words.
constexpr Seconds kMatchedLength = 10;
constexpr Seconds kCrossRhythmLength = 4;
constexpr Seconds kUnmatchedLength = 1.5;

constexpr Seconds kTempoSpan = 40;
constexpr Range<double> kTempoRatios{0.85, 1.25};
constexpr double kUnnoticedChange = 0.05;
/// A song with a beat this strong keeps its own pace for as much of the transition as any can.
constexpr double kVeryStrongBeat = 0.5;
constexpr double kFaintBeat = 0.05;
/// The offset is sought over about a bar. Further would find better fits, and drop more of the leaving song's end.
constexpr Seconds kOffsetSearch = 2.5;
/// What an offset at the far end of the search must gain in correlation.
constexpr double kDroppingCost = 0.02;
/// Players drift, so the ratio within the overlap is sought in steps around that of the tempos. Each step must gain
/// `kDriftCost` in correlation, which keeps steady songs at their exact ratio.
constexpr double kDriftStep = 0.002;
constexpr int kDriftSteps = 5;
constexpr double kDriftCost = 0.006;
constexpr Seconds kShortestNudged = 1;
constexpr Seconds kPauseSearch = 4;

/// Whatever repeats on the beat also repeats at three or five of its subdivisions, almost as strongly. Pairing those
/// gives a cross-rhythm, so they count a half and a quarter.
double weightOf(const Pulse& pulse, const Pulse& strongest) {
    const auto isOctaveOf = [&](double factor) {
        return std::abs(std::remainder(std::log2(pulse.period / strongest.period / factor), 1.0)) < 0.03;
    };
    return isOctaveOf(1) ? 1 : isOctaveOf(3) || isOctaveOf(1.0 / 3) ? 0.5 : 0.25;
}

struct Pairing {
    double score = 0;
    double ratio = 1;
    bool crossRhythm = false;
};

Pairing bestPairing(const std::vector<Pulse>& leaving, const std::vector<Pulse>& entering) {
    Pairing best;
    for (const Pulse& one : leaving) {
        for (const Pulse& other : entering) {
            const double ratio = one.period / other.period;
            const double weight = weightOf(one, leaving.front()) * weightOf(other, entering.front());
            const double score =
                weight * (one.strength + other.strength) * (1 - std::max(0.0, std::abs(ratio - 1) - kUnnoticedChange));
            if (kTempoRatios.contains(ratio) && score > best.score) {
                best = {score, ratio, weight < 1};
            }
        }
    }
    return best;
}

/// Each song keeps its own pace for longer the stronger its beat is, and the two for half of the time at most.
Range<double> paceChangeFor(double leavingStrength, double enteringStrength) {
    const auto steadyShare = [&](double strength) {
        return std::max(0.0, std::min((strength - kFaintBeat) / kVeryStrongBeat,
                                      strength / (leavingStrength + enteringStrength))) /
               2;
    };
    return {steadyShare(leavingStrength), 1 - steadyShare(enteringStrength)};
}

/// The integral, up to `share` of the transition, of how far the change of pace has come.
double changeUpTo(Range<double> change, double share) {
    const double within = std::clamp(share, change.begin, change.end) - change.begin;
    return within * within / (2 * change.size()) + std::max(0.0, share - change.end);
}

/// Frames of the leaving song to one of the transition.
double meanPace(const Overlap& overlap) {
    return 1 + (overlap.paceRatio - 1) * changeUpTo(overlap.change, 1);
}

struct BeatFit {
    double start = 0;
    double correlation = 0;
};

/// Where, up to `search` frames before `latest`, `span` frames of the leaving song's onsets best fit the entering
/// song's first.
BeatFit bestFit(const Rhythm& leaving, const Rhythm& entering, double ratio, Frames latest, Frames span,
                Frames search) {
    const Frames last = (latest - leaving.start) / leaving.hop - 1;
    const Frames steps = span / leaving.hop;
    std::vector<float> products(std::min(search / leaving.hop, last) + 1);
    std::vector<float> powers(products.size(), 1e-30F);
    double enteringPower = 1e-30;
    for (size_t band = 0; band < leaving.onsets.size(); ++band) {
        const std::vector<float>& own = entering.onsets[band];
        for (Frames step = 0; step < steps; ++step) {
            const double place = static_cast<double>(step) / ratio;
            const size_t before = std::min(static_cast<size_t>(place), own.size() - 2);
            const auto rise =
                static_cast<float>(std::lerp(own[before], own[before + 1], place - static_cast<double>(before)));
            enteringPower += rise * rise;
            const float* other = &leaving.onsets[band][last + step];
            for (Frames back = 0; back < std::ssize(products); ++back) {
                products[back] += rise * other[-back];
                powers[back] += other[-back] * other[-back];
            }
        }
    }
    std::vector<double> fits(products.size());
    for (size_t back = 0; back < fits.size(); ++back) {
        fits[back] = products[back] / std::sqrt(powers[back] * enteringPower) -
                     kDroppingCost * static_cast<double>(back) / static_cast<double>(fits.size());
    }
    const auto best = std::max_element(fits.begin() + 1, fits.end() - 1);
    const Vertex top = vertexThrough(best[-1], best[0], best[1]);
    return {static_cast<double>(leaving.start + (last - (best - fits.begin())) * leaving.hop) -
                top.offset * leaving.hop,
            *best + top.rise};
}

/// By bisection, as `placeAt` only rises.
template <typename PlaceAt>
double frameWhere(double place, Frames frames, PlaceAt placeAt) {
    Range<double> bounds{0, static_cast<double>(frames)};
    for (int i = 0; i < 40; ++i) {
        const double middle = std::midpoint(bounds.begin, bounds.end);
        (placeAt(middle) < place ? bounds.begin : bounds.end) = middle;
    }
    return bounds.begin;
}

struct SongEdge {
    FrameRange sound;
    Rhythm rhythm;
};

void alignBeats(Overlap& overlap, const SongEdge& leaving, const SongEdge& entering, const OverlapOptions& options,
                int rate) {
    overlap.change = paceChangeFor(leaving.rhythm.strength(), entering.rhythm.strength());
    overlap.paceRatio = overlap.tempoRatio;
    const double mostDrift = 1 + kDriftStep * kDriftSteps;
    const Frames leavingRoom = std::min<Frames>(leaving.sound.size() / 2, (kTempoSpan - 1) * rate);
    const Frames enteringRoom = std::min<Frames>(entering.sound.size() / 2, (kTempoSpan - 1) * rate);
    const Frames search = std::min<Frames>(kOffsetSearch * rate, leavingRoom / 3);
    const double pace = meanPace(overlap) * mostDrift;
    double frames = std::min({options.length.value_or(overlap.crossRhythm ? kCrossRhythmLength : kMatchedLength) * rate,
                              static_cast<double>(leavingRoom - search - 4 * leaving.rhythm.hop) / pace,
                              static_cast<double>(enteringRoom) * overlap.tempoRatio / pace});
    const auto span = static_cast<Frames>(frames * pace);
    BeatFit best{.correlation = -2};
    const int steps = overlap.crossRhythm ? 0 : kDriftSteps; // too few of its beats meet to tell a drift
    for (int step = -steps; step <= steps; ++step) {
        const double ratio = overlap.tempoRatio * (1 + kDriftStep * step);
        BeatFit fit = bestFit(leaving.rhythm, entering.rhythm, ratio, leaving.sound.end - span, span, search);
        fit.correlation -= kDriftCost * std::abs(step);
        if (fit.correlation > best.correlation) {
            best = fit;
            overlap.paceRatio = ratio;
        }
    }
    overlap.leavingStart = std::llround(best.start + options.nudge * *overlap.leavingBeat * rate);
    if (options.nudge != 0) {
        frames = std::min(frames, static_cast<double>(leaving.sound.end - overlap.leavingStart) / meanPace(overlap));
        if (overlap.leavingStart < 0 || frames < kShortestNudged * rate - 1) {
            throw Error(Text::tr("With a nudge of %1 the songs would no longer overlap.").with(options.nudge));
        }
    }
    overlap.frames = std::llround(frames);
    overlap.enteringEnd = entering.sound.begin + std::llround(frames * meanPace(overlap) / overlap.paceRatio);
}

} // namespace

double Overlap::leavingAt(double frame) const {
    const auto length = static_cast<double>(frames);
    return static_cast<double>(leavingStart) + frame + (paceRatio - 1) * length * changeUpTo(change, frame / length);
}

double Overlap::enteringAt(double frame) const {
    const auto length = static_cast<double>(frames);
    const double unchanged = length * changeUpTo({1 - change.end, 1 - change.begin}, 1 - frame / length);
    return static_cast<double>(enteringEnd - frames) + frame + (1 - 1 / paceRatio) * unchanged;
}

double Overlap::frameOfLeaving(double place) const {
    return frameWhere(place, frames, [this](double frame) { return leavingAt(frame); });
}

double Overlap::frameOfEntering(double place) const {
    return frameWhere(place, frames, [this](double frame) { return enteringAt(frame); });
}

Overlap overlapOf(const Snapshot& leaving, const Snapshot& entering, const OverlapOptions& options,
                  const Progress& progress) {
    const int rate = leaving.rate();
    const auto span = static_cast<Frames>(kTempoSpan * rate);
    SongEdge end{soundingPart(leaving, progress)};
    SongEdge start{soundingPart(entering, progress)};
    end.rhythm = rhythmOf(leaving, end.sound.within({end.sound.end - span, end.sound.end}), progress);
    start.rhythm = rhythmOf(entering, start.sound.within({0, start.sound.begin + span}), progress);

    Overlap overlap{.leavingBeat = end.rhythm.beat(),
                    .enteringBeat = start.rhythm.beat(),
                    .leavingAttacks = end.rhythm.attacks,
                    .enteringAttacks = start.rhythm.attacks};
    const Pairing pairing = bestPairing(end.rhythm.pulses, start.rhythm.pulses);
    if (options.matchTempo && pairing.score > 0) {
        overlap.tempoRatio = pairing.ratio;
        overlap.crossRhythm = pairing.crossRhythm;
        alignBeats(overlap, end, start, options, rate);
        return overlap;
    }
    const bool brief = static_cast<double>(std::min(end.sound.size(), start.sound.size())) < kShortestForTempo * rate;
    overlap.match = !options.matchTempo                           ? TempoMatch::NotWanted
                    : brief                                       ? TempoMatch::TooShort
                    : overlap.leavingBeat && overlap.enteringBeat ? TempoMatch::TooFarApart
                                                                  : TempoMatch::NoBeat;
    // Speech keeps some of the silence at its edge to fade in, so that its last and first words are not dimmed.
    const Frames wanted = std::llround(options.length.value_or(kUnmatchedLength) * rate);
    const Frames pause = std::min<Frames>(wanted, kUnmatchedLength * rate) / 2;
    const auto near = static_cast<Frames>(kPauseSearch * rate);
    const Frames after = hasPauses(leaving, end.sound.within({end.sound.end - near, end.sound.end})) ? pause : 0;
    const Frames before = hasPauses(entering, start.sound.within({0, start.sound.begin + near})) ? pause : 0;
    const FrameRange tail{std::midpoint(end.sound.begin, end.sound.end),
                          std::min(end.sound.end + after, leaving.frames())};
    const FrameRange head{std::max<Frames>(start.sound.begin - before, 0),
                          std::midpoint(start.sound.begin, start.sound.end)};
    overlap.frames = std::min({wanted, tail.size(), head.size()});
    overlap.leavingStart = tail.end - overlap.frames;
    overlap.enteringEnd = head.begin + overlap.frames;
    return overlap;
}

} // namespace ab
