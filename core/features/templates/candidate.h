#pragma once

#include "core/features/templates/places.h"
#include "core/features/templates/template.h"

namespace ab {

/// Unrelated sound seldom scores this much.
constexpr double kDefaultThreshold = 0.42;
/// A search keeps all that score this much, so that the threshold can change without another.
constexpr double kLowestThreshold = 0.2;

struct SearchOptions {
    TimeRange time;            ///< where the middle of a match may lie
    std::vector<int> channels; ///< counted from 0
    double stretch = 0.03;     ///< the share by which a copy's speed may differ, either way
    double semitones = 0;      ///< how far its pitch may differ besides
    /// The user has pointed at an occurrence in `time`. It is then not doubted, and the template does not learn.
    bool vouched = false;
    /// No candidate is lifted to test it, which is for the short searches that prepare a lift themselves.
    bool hasty = false;
};

/// A place at which the fine scale, the coarse one or both see the template.
struct Candidate {
    /// The network's verdict on a place that it was not even shown, and the lowest that is worth keeping.
    static constexpr double kUnlikely = -7;

    Match match;                   ///< its score is that of the fine scale, or 0
    TimeRange body;                ///< holds nearly all of its energy
    double overChance = 0;         ///< the fine score, less what chance could account for
    double waveform = 0;           ///< from 0, for no more agreement in phase than chance gives, to 1
    double logOdds = kUnlikely;    ///< that it is an occurrence, at the coarse scale
    std::vector<float> appearance; ///< of unit length, or empty
};

/// Where `part` of a clip lies at `placement`.
inline TimeRange placed(TimeRange part, const Placement& placement) {
    return {placement.from + part.begin / placement.speed, placement.from + part.end / placement.speed};
}

} // namespace ab
