#include "core/features/templates/pulse.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace ab {
namespace {

constexpr Range<Seconds> kPeriods{0.08, 4};
/// That of a motor, and of a pendulum whose escapement limps.
constexpr std::array kJitters{0.008, 0.028};
/// A period is at least so many jitters long, or any time would be near a beat.
constexpr double kFewestJitters = 8;
/// Two times say nothing of each other across more periods than this.
constexpr int kMostPeriodsApart = 8;
/// Each sure time is compared with so many after it, and at most so many times are.
constexpr size_t kSuccessors = 3;
constexpr size_t kMostCompared = 100;
/// The shares of sure and of doubtful times that are expected in step.
constexpr double kSureInStep = 0.7;
constexpr double kDoubtfulInStep = 0.3;
/// The log likelihood ratios that prove a pulse among all the periods that are tried, and its one half.
constexpr double kPulseEvidence = 12;
constexpr double kHalvingEvidence = 3;

/// The log likelihood of an interval if a `share` of intervals lie `phase` periods past a beat, over that by chance.
double evidenceOf(Seconds interval, const Pulse& pulse, double share, double phase = 0) {
    if (interval > (kMostPeriodsApart + 0.5) * pulse.period) {
        return 0;
    }
    const double beats = interval / pulse.period - phase;
    const double deviation = (beats - std::max(std::round(beats), phase > 0 ? 0.0 : 1.0)) * pulse.period / pulse.jitter;
    const double peak = pulse.period / (pulse.jitter * std::sqrt(2 * std::numbers::pi));
    return std::log(1 - share + share * peak * std::exp(-deviation * deviation / 2));
}

std::vector<Seconds> intervalsAmong(std::span<const Seconds> times) {
    std::vector<Seconds> intervals;
    for (size_t first = 0; first < times.size(); first += 1 + times.size() / kMostCompared) {
        for (size_t next = first + 1; next < std::min(first + 1 + kSuccessors, times.size()); ++next) {
            intervals.push_back(times[next] - times[first]);
        }
    }
    return intervals;
}

bool gathersBetweenBeats(std::span<const Seconds> doubtful, std::span<const Seconds> sure, const Pulse& pulse) {
    double evidence = 0;
    for (const Seconds time : doubtful) {
        const auto after = std::ranges::lower_bound(sure, time);
        const Seconds interval = std::min(after == sure.end() ? INFINITY : *after - time,
                                          after == sure.begin() ? INFINITY : time - after[-1]);
        evidence += evidenceOf(interval, pulse, kDoubtfulInStep, 0.5);
    }
    return evidence > kHalvingEvidence;
}

} // namespace

std::optional<Pulse> pulseOf(std::span<const Seconds> sure, std::span<const Seconds> doubtful, Seconds length) {
    const std::vector<Seconds> intervals = intervalsAmong(sure);
    const auto shortestFor = [=](Seconds jitter) {
        return std::max({kPeriods.begin, kFewestJitters * jitter, length});
    };
    std::optional<Pulse> best;
    double most = kPulseEvidence;
    for (const Seconds jitter : kJitters) {
        for (Pulse pulse{shortestFor(jitter), jitter}; pulse.period < kPeriods.end;
             pulse.period += jitter / kMostPeriodsApart) {
            double evidence = 0;
            for (const Seconds interval : intervals) {
                evidence += evidenceOf(interval, pulse, kSureInStep);
            }
            if (evidence > most) {
                most = evidence;
                best = pulse;
            }
        }
    }
    if (best) {
        // The beats between are seldom as exact.
        if (const Pulse loose{best->period, kJitters.back()};
            loose.period / 2 >= shortestFor(loose.jitter) && gathersBetweenBeats(doubtful, sure, loose)) {
            return Pulse{loose.period / 2, loose.jitter};
        }
    }
    return best;
}

std::vector<Beat> missingBeats(std::span<const Seconds> sure, const Pulse& pulse) {
    std::vector<Beat> beats;
    std::vector<bool> follows(sure.size());
    for (size_t first = 0; first < sure.size(); ++first) {
        bool leads = false;
        for (size_t next = first + 1; next < sure.size() && !leads; ++next) {
            const Seconds interval = sure[next] - sure[first];
            const auto count = static_cast<int>(std::min(std::round(interval / pulse.period), kMostPeriodsApart + 1.0));
            if (count > kMostPeriodsApart) {
                break;
            }
            leads = count > 0 && std::abs(interval - count * pulse.period) <= 1.25 * pulse.tolerance();
            follows[next] = follows[next] || leads;
            for (int beat = 1; leads && beat < count; ++beat) {
                beats.push_back({sure[first] + interval * beat / count, 2 * beat > count ? next : first, true, count});
            }
        }
        for (int beat = 1; leads != follows[first] && beat <= kMostPeriodsApart / 2; ++beat) {
            beats.push_back({sure[first] + (leads ? -beat : beat) * pulse.period, first, false, beat});
        }
    }
    std::ranges::stable_sort(beats, {}, [](const Beat& beat) { return std::pair(!beat.enclosed, beat.span); });
    return beats;
}

} // namespace ab
