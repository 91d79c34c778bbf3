#include "core/features/templates/pulse.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>
#include <set>

namespace ab {
namespace {

constexpr Range<Seconds> kPeriods{0.08, 4};
/// That of a motor, and of a pendulum whose escapement limps.
constexpr std::array kJitters{0.008, 0.028};
/// A period is at least so many jitters long, or any time would be near a beat.
constexpr double kFewestJitters = 8;
/// Two onsets say nothing of each other across more periods than this, or across more other onsets.
constexpr int kMostPeriodsApart = 6;
constexpr size_t kMostSkipped = 24;
/// The period is judged on so many onsets, where the sure ones are densest.
constexpr size_t kMostJudged = 120;
constexpr int kFewestSure = 5;
constexpr double kTrustedPeriods = 6.5;

/// A run's evidence is its log likelihood against occurrences at random times. These are the terms for an onset on a
/// beat, besides its timing and its probability, for a beat without one, and for a sure onset off the beats.
constexpr double kBeatEvidence = 0.7;
constexpr double kMissedBeatEvidence = -0.6;
constexpr double kStrayEvidence = -1.2;
/// What proves a pulse among all the periods that are tried, and then a run of it.
constexpr double kPulseEvidence = 12;
constexpr double kRunEvidence = 3;

/// The best run that ends at an onset.
struct RunEnd {
    double evidence = 0;
    std::optional<size_t> before;
    int sure = 0;
    int strays = 0;
};

/// Viterbi's recursion. A run may begin anywhere.
std::vector<RunEnd> bestRunEnds(std::span<const Onset> onsets, const Pulse& pulse) {
    const double onBeat = kBeatEvidence + std::log(pulse.period / (pulse.jitter * std::sqrt(2 * std::numbers::pi)));
    std::vector<RunEnd> ends(onsets.size());
    for (size_t last = 0; last < onsets.size(); ++last) {
        const int own = onsets[last].sure ? 1 : 0;
        const double heard = onBeat + std::log(onsets[last].probability);
        ends[last] = {std::log(onsets[last].probability), {}, own};
        int strays = 0;
        for (size_t from = last; from-- > 0 && last - from <= kMostSkipped; strays += onsets[from].sure ? 1 : 0) {
            const Seconds interval = onsets[last].time - onsets[from].time;
            const double beats = std::max(std::floor(interval / pulse.period + 0.5), 1.0);
            if (beats > kMostPeriodsApart) {
                break;
            }
            // The errors of successive intervals mostly cancel, as the pendulum itself keeps time.
            const double deviation = (interval - beats * pulse.period) / pulse.jitter;
            const double evidence = ends[from].evidence + heard - deviation * deviation / (1.7 + 0.3 * beats) +
                                    (beats - 1) * kMissedBeatEvidence + strays * kStrayEvidence;
            if (evidence > ends[last].evidence) {
                ends[last] = {evidence, from, ends[from].sure + own, ends[from].strays + strays};
            }
        }
    }
    return ends;
}

std::span<const Onset> surestAmong(std::span<const Onset> onsets) {
    const size_t count = std::min(onsets.size(), kMostJudged);
    std::span<const Onset> best = onsets.first(count);
    for (size_t first = 0; first + count <= onsets.size(); first += kMostJudged / 4) {
        const auto some = onsets.subspan(first, count);
        best =
            std::ranges::count(some, true, &Onset::sure) > std::ranges::count(best, true, &Onset::sure) ? some : best;
    }
    return best;
}

/// Music keeps time too, so a run is trusted only near the onsets that are sure without it.
void addPartsNearSure(const std::vector<size_t>& run, std::span<const Onset> onsets, const Pulse& pulse,
                      std::vector<std::vector<size_t>>& parts) {
    std::set<Seconds> sure;
    for (const size_t index : run) {
        if (onsets[index].sure) {
            sure.insert(onsets[index].time);
        }
    }
    const Seconds reach = kTrustedPeriods * pulse.period;
    for (bool open = false; const size_t index : run) {
        const bool near = sure.lower_bound(onsets[index].time - reach) != sure.upper_bound(onsets[index].time + reach);
        if (near) {
            (open ? parts.back() : parts.emplace_back()).push_back(index);
        }
        open = near;
    }
}

/// Whether `runs` hold most of the sure onsets, nearly all the likeliest, and the very likeliest, which is mostly the
/// marked one. If not, the rhythm is that of some other sound.
bool holdTheSurest(const std::vector<std::vector<size_t>>& runs, std::span<const Onset> onsets) {
    constexpr size_t kSurest = 5;
    std::vector<std::pair<double, bool>> held(onsets.size());
    std::ranges::transform(onsets, held.begin(),
                           [](const Onset& onset) { return std::pair(onset.probability, false); });
    int64_t sureHeld = 0;
    for (const std::vector<size_t>& run : runs) {
        std::ranges::for_each(run, [&](size_t index) { held[index].second = true; });
        sureHeld += std::ranges::count_if(run, [&](size_t index) { return onsets[index].sure; });
    }
    std::ranges::sort(held, std::greater());
    held.resize(std::min(held.size(), kSurest));
    return 5 * sureHeld >= 3 * std::ranges::count(onsets, true, &Onset::sure) && held.front().second &&
           std::ranges::count(held, false, &std::pair<double, bool>::second) <= 1;
}

} // namespace

std::optional<Pulse> pulseOf(std::span<const Onset> onsets, Seconds length) {
    onsets = surestAmong(onsets);
    if (std::ranges::count(onsets, true, &Onset::sure) < kFewestSure) {
        return std::nullopt;
    }
    std::optional<Pulse> best;
    double most = kPulseEvidence;
    for (const Seconds jitter : kJitters) {
        for (Pulse pulse{std::max({kPeriods.begin, kFewestJitters * jitter, length}), jitter};
             pulse.period < kPeriods.end; pulse.period += jitter / 3) {
            for (const RunEnd& end : bestRunEnds(onsets, pulse)) {
                // Faint likenesses alone may be the drums of the music.
                if (end.evidence > most && end.sure >= std::max(kFewestSure, end.strays)) {
                    most = end.evidence;
                    best = pulse;
                }
            }
        }
    }
    return best;
}

std::vector<std::vector<size_t>> runsOf(std::span<const Onset> onsets, const Pulse& pulse) {
    const std::vector<RunEnd> ends = bestRunEnds(onsets, pulse);
    std::vector<size_t> order(onsets.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](size_t index) { return ends[index].evidence; });
    std::vector<bool> used(onsets.size());
    std::vector<std::vector<size_t>> runs;
    for (const size_t last : order) {
        std::vector<size_t> run;
        std::optional<size_t> index = last;
        for (; index && !used[*index]; index = ends[*index].before) {
            run.push_back(*index);
            used[*index] = true;
        }
        // One that branches off a better run has only its own part.
        if (ends[last].evidence - (index ? ends[*index].evidence : 0) > kRunEvidence) {
            std::ranges::reverse(run);
            addPartsNearSure(run, onsets, pulse, runs);
        }
    }
    return holdTheSurest(runs, onsets) ? runs : std::vector<std::vector<size_t>>();
}

} // namespace ab
