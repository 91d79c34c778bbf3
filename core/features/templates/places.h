#pragma once

#include "core/audio/units.h"

#include <map>
#include <optional>

namespace ab {

/// Two stretches that overlap by more than this are views of one sound.
constexpr double kSamePlace = 0.4;

/// The share of the shorter of two stretches that lies in the other.
inline double overlapOf(TimeRange one, TimeRange other) {
    return std::max(one.within(other).size(), 0.0) / std::max(std::min(one.size(), other.size()), 1e-9);
}

/// Stretches of time, numbered as they are added, among which the one at a place is quickly found.
class Places {
public:
    void add(TimeRange time) {
        byStart_.emplace(time.begin, std::pair(time, byStart_.size()));
        longest_ = std::max(longest_, time.size());
    }

    /// The number of the one that overlaps `time` most, if that is by more than `least`.
    std::optional<size_t> at(TimeRange time, double least = kSamePlace) const {
        std::optional<size_t> found;
        double most = least;
        for (auto one = byStart_.lower_bound(time.begin - longest_); one != byStart_.end() && one->first < time.end;
             ++one) {
            if (const double overlap = overlapOf(one->second.first, time); overlap > most) {
                most = overlap;
                found = one->second.second;
            }
        }
        return found;
    }

private:
    std::multimap<Seconds, std::pair<TimeRange, size_t>> byStart_;
    Seconds longest_ = 0;
};

} // namespace ab
