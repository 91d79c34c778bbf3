#pragma once

#include "core/features/templates/candidate.h"
#include "core/features/templates/ceilings.h"

/// From what the searches saw, and what the user has said, to a list of matches. It is quick, and reads no sound.
namespace ab {

/// A sound that is only alike scores less than this. A copy that scores as much is beyond doubt.
constexpr double kClearCopy = 0.7;

/// What the search for one example saw.
struct Findings {
    Clip clip;                         ///< less what its copies show to be other sound
    TimeRange body;                    ///< the part of the clip that a candidate's stands for
    std::vector<Candidate> candidates; ///< in order of time, and each at a place of its own
    size_t proposed = 0;               ///< how many places the network judged
    bool vouched = false;              ///< as in the options
    Ceilings ceilings;
    bool dull = false; ///< it has so few cycles that a vowel or a bass drum can pass for it
};

/// What the user has said of some places.
struct Verdicts {
    std::vector<Placement> accepted;
    std::vector<Placement> rejected;
};

struct Ranking {
    std::vector<Match> matches;    ///< those that are accepted or reach the threshold, in order of time
    std::vector<Match> rejected;   ///< in order of time
    std::vector<Match> borderline; ///< the best few of those just under the threshold, the best first
    bool rhythmic = false;         ///< whether the matches keep a steady rhythm
};

/// The score of a candidate if these are the odds that it is an occurrence.
double scoreOf(const Candidate& candidate, double logOdds);

/// What a place counts for in finding a rhythm. The coarse scale is blind to a faint sound under a loud one, but the
/// fine one is not, and keeping time bears its score out.
inline double scoreInSeries(double score, double overChance) {
    constexpr double kCoveredLoss = 0.06; // more finds fainter clocks, and takes drums for knocks
    return std::max(score, overChance + kCoveredLoss);
}

/// `examples` are numbered as the placements name them. Verdicts change the scores of other matches, and never their
/// placements. Throws `UsageError` if one names an example that is lacking.
Ranking ranked(const std::vector<Findings>& examples, const Verdicts& verdicts, double threshold);

} // namespace ab
