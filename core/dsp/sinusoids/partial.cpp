#include "core/dsp/sinusoids/partial.h"

#include <numeric>

namespace ab {
namespace {

/// The part of the integrated decay that is fitted, as ISO 3382 does for T20.
constexpr Range<Decibels> kFittedDecay{-25, -5};
/// A partial has a decay time if its last third is this much quieter than its first.
constexpr Decibels kLeastDecay = 4;

double powerAt(const TrackPoint& point) {
    return std::pow(10.0, point.level / 10);
}

/// The slope, in decibels a step, of the backward integral of `power` with `tail` added for what follows its end.
std::optional<double> schroederSlope(const std::vector<double>& power, double tail) {
    std::vector<double> integral(power.size());
    std::inclusive_scan(power.rbegin(), power.rend(), integral.rbegin(), std::plus(), tail);
    // A short decay never falls far, and is fitted from its start.
    const bool deep = 10 * std::log10(integral.back() / integral.front()) < 3 * kFittedDecay.end;
    double count = 0;
    double sumX = 0;
    double sumY = 0;
    double sumXX = 0;
    double sumXY = 0;
    for (size_t i = 0; i < integral.size(); ++i) {
        const Decibels level = 10 * std::log10(integral[i] / integral.front());
        if (level >= kFittedDecay.begin && (level <= kFittedDecay.end || !deep)) {
            const auto x = static_cast<double>(i);
            count += 1;
            sumX += x;
            sumY += level;
            sumXX += x * x;
            sumXY += x * level;
        }
    }
    return count < 2 ? std::nullopt : std::optional((count * sumXY - sumX * sumY) / (count * sumXX - sumX * sumX));
}

std::optional<Seconds> decayTime(std::span<const TrackPoint> decay) {
    const auto third = std::ssize(decay) / 3;
    if (third < 2) {
        return std::nullopt;
    }
    const auto medianLevel = [](std::span<const TrackPoint> part) {
        std::vector<TrackPoint> sorted(part.begin(), part.end());
        std::ranges::sort(sorted, {}, &TrackPoint::level);
        return sorted[sorted.size() / 2].level;
    };
    const Decibels fall = medianLevel(decay.first(third)) - medianLevel(decay.last(third));
    if (fall < kLeastDecay) {
        return std::nullopt;
    }
    std::vector<double> power(decay.size());
    std::ranges::transform(decay, power.begin(), powerAt);
    // A decay that is cut off would bend the integral down, so the rest is supplied: the last third over and over,
    // falling at the rate found so far.
    const double lastThird = std::reduce(power.end() - third, power.end());
    std::optional<double> slope = -fall / static_cast<double>(std::ssize(decay) - third);
    for (int round = 0; round < 4 && slope; ++round) {
        slope = schroederSlope(power, lastThird / (std::pow(10.0, -*slope * static_cast<double>(third) / 10) - 1));
    }
    return slope && *slope < 0 ? std::optional(-60 / *slope * (decay[1].time - decay[0].time)) : std::nullopt;
}

} // namespace

Partial partialOf(std::vector<TrackPoint> track) {
    Partial partial;
    std::vector<std::pair<Hertz, double>> powers;
    for (const TrackPoint& point : track) {
        powers.emplace_back(point.frequency, point.bridged ? 0 : powerAt(point));
        partial.energy += powers.back().second;
    }
    std::ranges::sort(powers);
    double below = 0;
    for (const auto& [frequency, power] : powers) {
        partial.frequency = frequency;
        below += power;
        if (below >= partial.energy / 2) {
            break;
        }
    }
    const auto loudest = std::ranges::max_element(track, {}, &TrackPoint::level);
    partial.level = loudest->level;
    partial.t60 = decayTime({loudest, track.end()});
    partial.track = std::move(track);
    return partial;
}

TrackPoint pointAt(std::span<const TrackPoint> track, Seconds time) {
    const auto after = std::ranges::upper_bound(track, time, {}, &TrackPoint::time);
    if (after == track.begin() || after == track.end()) {
        return after == track.begin() ? track.front() : track.back();
    }
    const TrackPoint& before = after[-1];
    const double share = (time - before.time) / (after->time - before.time);
    return {time, std::lerp(before.frequency, after->frequency, share), std::lerp(before.level, after->level, share),
            before.bridged || after->bridged};
}

} // namespace ab
