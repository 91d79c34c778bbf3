#pragma once

#include "core/dsp/pieces.h"
#include "core/features/templates/candidate.h"
#include "core/features/templates/matcher.h"

namespace ab {

/// The search at the fine scale, for copies of one waveform. It keeps its arguments, and threads share it.
///
/// Where a likeness is doubtful, the template played backwards is looked for too. This decoy has the same spectrum and
/// length and cannot be there, so its best score is what chance reaches in this recording.
class CopySearch {
public:
    /// `time` is where the middle of a match may lie, and `body` is the part of the clip that a candidate's stands for.
    CopySearch(const Snapshot& audio, const Template& sought, const SearchOptions& options, TimeRange time,
               TimeRange body);

    /// Of steps.
    const Pieces& pieces() const { return pieces_; }
    Seconds step() const { return step_; }
    struct Seen {
        std::vector<Candidate> candidates;
        double decoy = 0; ///< the best score over chance of the decoy, or 0
    };
    Seen searchIn(StepRange steps, const Progress& progress) const;

private:
    /// The best first. `picture` shows the steps from `origin` on.
    std::vector<Candidate> peaksOf(const Pattern& pattern, const cv::Mat1f& picture, int64_t origin, StepRange steps,
                                   const Progress& progress) const;
    /// What the decoy scores on a copy of the template over the mean spectrum of `picture`.
    double symmetryOver(const cv::Mat1f& picture, const Progress& progress) const;
    double waveformEvidence(const Match& match) const;

    const Snapshot& audio_;
    const Template& sought_;
    const SearchOptions& options_;
    TimeRange body_;
    Pattern pattern_;
    Pattern decoy_;
    Latitude latitude_;
    Seconds step_;
    Seconds length_;
    int margin_;
    Pieces pieces_;
};

} // namespace ab
