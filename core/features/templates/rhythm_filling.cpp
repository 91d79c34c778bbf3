#include "core/features/templates/rhythm_filling.h"

#include "core/base/numbers.h"
#include "core/features/templates/pulse.h"

#include <set>

namespace ab {
namespace {

/// What a place scores if the others' rhythm puts an occurrence there.
constexpr double kOnBeatScore = 0.45;
/// There must be room for the sound at this level against its fainter occurrences, or at the second figure if a
/// likeness was seen there.
constexpr Decibels kLeastUnseenLevel = -3;
constexpr Decibels kLeastSeenLevel = -12;
/// A beat keeps this share of a period from every other occurrence.
constexpr double kLeastPeriodShare = 0.35;

/// The shape of a dull thud hardly tells it from a bass drum, but its level can. A rhythm under this level, against
/// that of a dull mark, is not the mark's. That of a true one is seldom under -4 dB.
constexpr Decibels kLeastDullLevel = -6;

bool isFarQuieter(const std::vector<Scored>& places, const std::vector<size_t>& beats) {
    std::vector<Decibels> levels(beats.size());
    std::ranges::transform(beats, levels.begin(), [&](size_t index) { return places[index].match.level; });
    return valueAtRank(levels, levels.size() / 2) < kLeastDullLevel;
}

/// A rhythm is that of another sound once the user has turned down so many more of its beats than were taken. A single
/// one may be turned down only to spare it. Such a beat is within so many periods of one in a run, and so many jitters
/// of its time.
constexpr int kRefusedBeats = 2;
constexpr double kRefusalReach = 4.5;
constexpr double kRefusalJitters = 3;

bool isRefused(const std::vector<Scored>& places, const std::vector<size_t>& beats, const Pulse& pulse) {
    const auto keepsTime = [&](const Scored& one) {
        return std::ranges::any_of(beats, [&](size_t index) {
            const Seconds apart = std::abs(places[index].body.begin - one.body.begin);
            return apart < kRefusalReach * pulse.period &&
                   std::abs(std::remainder(apart, pulse.period)) < kRefusalJitters * pulse.jitter;
        });
    };
    int refused = 0;
    for (const Scored& one : places) {
        // One that only the rhythm had put there says nothing of the others.
        if (one.answer != Answer::None && one.unaided >= kDefaultThreshold && keepsTime(one)) {
            refused += one.answer == Answer::No ? 1 : -1;
        }
    }
    return refused >= kRefusedBeats;
}

bool isMatch(const Scored& one) {
    return one.answer == Answer::Yes || (one.answer == Answer::None && one.match.score >= kDefaultThreshold);
}

Onset onsetOf(const Scored& one, double score) {
    // A place at the threshold is right two times in three, and one at the lowest score one time in five.
    const double logOdds = one.answer == Answer::None ? 9 * (score - 0.35) : one.answer == Answer::Yes ? 9 : -9;
    return {one.body.begin, 1 / (1 + std::exp(-logOdds)),
            isMatch(one) || (one.answer == Answer::None && score >= kDefaultThreshold)};
}

Scored movedTo(Scored one, Seconds start) {
    const Seconds shift = start - one.body.begin;
    one.body = {start, one.body.end + shift};
    one.match.placement.from += shift;
    one.match.to += shift;
    one.match.score = kOnBeatScore;
    one.answer = Answer::None;
    return one;
}

} // namespace

bool fillRhythm(std::vector<Scored>& places, const std::vector<Findings>& examples) {
    if (places.empty()) {
        return false;
    }
    std::ranges::sort(places, {}, [](const Scored& one) { return one.body.begin; });
    const auto onsetsOf = [&](bool withCovered) {
        std::vector<Onset> all(places.size());
        std::ranges::transform(places, all.begin(), [withCovered](const Scored& one) {
            return onsetOf(one, withCovered ? scoreInSeries(one.match.score, one.overChance) : one.match.score);
        });
        return all;
    };
    // Covered places are less certain, so they set the period only if the others cannot.
    const std::vector<Onset> plain = onsetsOf(false);
    std::vector<Onset> onsets = onsetsOf(true);
    std::optional<Pulse> pulse = pulseOf(plain, examples.front().body.size());
    pulse = pulse ? pulse : pulseOf(onsets, examples.front().body.size());
    if (!pulse) {
        return false;
    }
    std::vector<std::vector<size_t>> runs = runsOf(onsets, *pulse);
    if (runs.empty()) {
        onsets = plain;
        runs = runsOf(onsets, *pulse);
    }
    std::vector<size_t> seen;
    for (const std::vector<size_t>& run : runs) {
        seen.insert(seen.end(), run.begin(), run.end());
    }
    if (runs.empty() || isRefused(places, seen, *pulse) ||
        (examples.front().dull && examples.front().clip.mixed && isFarQuieter(places, seen))) {
        return false;
    }
    const auto ceilingOf = [&](const Scored& one) {
        return examples[one.match.placement.example].ceilings.highestIn(
            TimeRange{one.body.begin, one.body.begin}.widened(2 * pulse->jitter));
    };
    Places known;
    std::vector<Decibels> levels;
    std::set<Seconds> taken;
    for (size_t index = 0; index < onsets.size(); ++index) {
        known.add(places[index].body);
        if (onsets[index].sure) {
            levels.push_back(ceilingOf(places[index]));
        }
        if (isMatch(places[index])) {
            taken.insert(onsets[index].time);
        }
    }
    const Decibels faint = valueAtRank(levels, levels.size() / 4);
    const Seconds apart = std::max(kLeastPeriodShare * pulse->period, examples.front().body.size() / 2);
    const auto takes = [&](const Scored& one, Decibels least) {
        const Seconds time = one.body.begin;
        return ceilingOf(one) > faint + least && taken.lower_bound(time - apart) == taken.upper_bound(time + apart) &&
               taken.insert(time).second;
    };
    for (const std::vector<size_t>& run : runs) {
        for (const size_t index : run) {
            places[index].match.score =
                takes(places[index], kLeastSeenLevel) ? kOnBeatScore : places[index].match.score;
        }
        for (size_t next = 1; next < run.size(); ++next) {
            const TimeRange gap{onsets[run[next - 1]].time, onsets[run[next]].time};
            const auto beats = static_cast<int>(std::lround(gap.size() / pulse->period));
            for (int beat = 1; beat < beats; ++beat) {
                const Scored guess =
                    movedTo(places[run[2 * beat > beats ? next : next - 1]], gap.begin + gap.size() * beat / beats);
                const std::optional<size_t> there = known.at(guess.body);
                if (!(there && isMatch(places[*there])) && takes(guess, kLeastUnseenLevel)) {
                    (there ? places[*there] : places.emplace_back()) = guess;
                }
            }
        }
    }
    return true;
}

} // namespace ab
