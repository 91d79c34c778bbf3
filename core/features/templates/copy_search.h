#pragma once

#include "core/dsp/pieces.h"
#include "core/features/templates/candidate.h"
#include "core/features/templates/matcher.h"

namespace ab {

/// The search at the fine scale, for copies of one waveform. It keeps its arguments, and threads share it.
class CopySearch {
public:
    /// `time` is where the middle of a match may lie, and `body` is the part of the clip that a candidate's stands for.
    CopySearch(const Snapshot& audio, const Template& sought, const SearchOptions& options, TimeRange time,
               TimeRange body);

    /// Of steps.
    const Pieces& pieces() const { return pieces_; }
    Seconds step() const { return step_; }
    std::vector<Candidate> candidatesIn(StepRange steps, const Progress& progress) const;

private:
    double waveformEvidence(const Match& match) const;

    const Snapshot& audio_;
    const Template& sought_;
    const SearchOptions& options_;
    TimeRange body_;
    Pattern pattern_;
    Latitude latitude_;
    Seconds step_;
    Seconds length_;
    int margin_;
    Pieces pieces_;
};

} // namespace ab
