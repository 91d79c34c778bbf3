#pragma once

#include "core/dsp/pieces.h"
#include "core/features/templates/candidate.h"
#include "core/features/templates/coarse_pattern.h"

namespace ab {

/// The search at the coarse scale, for sounds that are alike in another length, pitch and level. It keeps its
/// arguments, and threads share it.
class AlikeSearch {
public:
    /// `time` is where the middle of a match may lie.
    AlikeSearch(const Snapshot& audio, const Template& sought, const SearchOptions& options, TimeRange time);

    TimeRange body() const { return pattern_.body(); }
    /// Of the steps at which a body may begin.
    const Pieces& pieces() const { return pieces_; }
    Seconds step() const { return pattern_.step(); }
    struct Seen {
        std::vector<Candidate> candidates; ///< all that were proposed, however unlikely
        std::vector<float> ceilings;       ///< for each step, as in `Ceilings`
    };
    Seen searchIn(Range<int64_t> steps, const Progress& progress) const;

private:
    const Snapshot& audio_;
    const Template& sought_;
    const SearchOptions& options_;
    CoarsePattern pattern_;
    int64_t stretchSteps_;
    Pieces pieces_;
};

} // namespace ab
