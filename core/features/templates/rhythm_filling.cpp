#include "core/features/templates/rhythm_filling.h"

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
/// A beat keeps this share of the usual interval from every other occurrence.
constexpr double kLeastIntervalShare = 0.65;

template <typename Value>
Value lowerQuartileOf(std::vector<Value> values) {
    std::ranges::nth_element(values, values.begin() + std::ssize(values) / 4);
    return values[values.size() / 4];
}

Scored movedTo(Scored one, Seconds start) {
    const Seconds shift = start - one.body.begin;
    one.body = {start, one.body.end + shift};
    one.match.placement.from += shift;
    one.match.to += shift;
    one.answer = Answer::None;
    return one;
}

} // namespace

void fillRhythm(std::vector<Scored>& places, const std::vector<Findings>& examples) {
    std::ranges::sort(places, {}, [](const Scored& one) { return one.body.begin; });
    std::vector<Scored> sure;
    std::vector<Seconds> sureTimes;
    std::vector<Seconds> doubtfulTimes;
    Places known;
    for (const Scored& one : places) {
        known.add(one.body);
        if (one.answer == Answer::Yes || (one.answer == Answer::None && one.match.score >= kDefaultThreshold)) {
            sure.push_back(one);
            sureTimes.push_back(one.body.begin);
        } else if (one.answer == Answer::None && one.match.score >= kDefaultThreshold - kBorderWidth) {
            doubtfulTimes.push_back(one.body.begin);
        }
    }
    const auto pulse = sure.empty() ? std::nullopt : pulseOf(sureTimes, doubtfulTimes, examples.front().body.size());
    if (!pulse) {
        return;
    }
    const auto ceilingOf = [&](const Scored& one) {
        return examples[one.match.placement.example].ceilings.highestIn(
            TimeRange{one.body.begin, one.body.begin}.widened(pulse->tolerance()));
    };
    std::vector<Decibels> levels(sure.size());
    std::ranges::transform(sure, levels.begin(), ceilingOf);
    const Decibels faint = lowerQuartileOf(std::move(levels));
    std::vector<Seconds> intervals(sure.size() - 1);
    std::transform(sureTimes.begin() + 1, sureTimes.end(), sureTimes.begin(), intervals.begin(), std::minus());
    const Seconds apart = kLeastIntervalShare * std::min(pulse->period, lowerQuartileOf(std::move(intervals)));

    std::set<Seconds> taken(sureTimes.begin(), sureTimes.end());
    for (const Beat& beat : missingBeats(sureTimes, *pulse)) {
        const Scored guess = movedTo(sure[beat.neighbour], beat.time);
        const std::optional<size_t> index = known.at(guess.body);
        const bool seen = index && std::abs(places[*index].body.begin - beat.time) <= pulse->tolerance();
        const bool fits = ceilingOf(guess) > faint + (seen ? kLeastSeenLevel : kLeastUnseenLevel);
        const bool alone = taken.lower_bound(beat.time - apart) == taken.upper_bound(beat.time + apart);
        if (!fits || !alone || !(seen || beat.enclosed) || (index && places[*index].match.score >= kDefaultThreshold)) {
            continue;
        }
        taken.insert(beat.time);
        Scored& place = index ? places[*index] : places.emplace_back();
        place = seen ? place : guess;
        place.match.score = kOnBeatScore;
    }
}

} // namespace ab
