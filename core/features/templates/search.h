#pragma once

#include "core/base/progress.h"
#include "core/features/templates/template.h"

#include <functional>

namespace ab {

/// Unrelated sound seldom scores this much.
constexpr double kDefaultThreshold = 0.42;
/// A search keeps all that score this much, so that the threshold can change without another.
constexpr double kLowestThreshold = 0.2;

struct SearchOptions {
    TimeRange time;            ///< where the middle of a match may lie
    std::vector<int> channels; ///< counted from 0
    double stretch = 0.03;     ///< the share by which the speed may differ, either way
    double semitones = 0;      ///< how far the pitch may differ besides
    /// The user has pointed at an occurrence in `time`. It is then not doubted, and a mixed template does not learn.
    bool vouched = false;
};

struct Findings {
    std::vector<Match> matches; ///< in order of time, down to `kLowestThreshold`
    Clip clip;                  ///< the template, less what its matches show to be other sound
};

/// Finds `clip` in `audio`. Memory does not grow with the recording, and the result does not depend on the threads.
/// `found` is given all matches so far, from any thread but one at a time. Throws as `Template` does.
Findings findMatches(const Snapshot& audio, const Clip& clip, const SearchOptions& options, Progress& progress,
                     const std::function<void(const std::vector<Match>&)>& found = {});

/// Those that score at least `threshold`.
std::vector<Match> scoringAtLeast(std::vector<Match> matches, double threshold);

} // namespace ab
