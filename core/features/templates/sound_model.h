#pragma once

#include "core/base/progress.h"
#include "core/dsp/cells.h"
#include "core/features/lift/passage.h"
#include "core/features/templates/occurrences.h"

namespace ab {

/// The picture of power that an example and some of its matches have in common, once each is lifted off what lies under
/// it. What Lift takes by mistake differs from match to match, and so drops out. Immutable, and threads share it.
class SoundModel {
public:
    /// `placements` are some of those of the example `sought`, and at least one.
    SoundModel(const Snapshot& audio, const std::vector<int>& channels, const Template& sought,
               const std::vector<Placement>& placements, const Occurrences& occurrences, Progress& progress);

    /// How long the sound rings on after a match's span.
    Seconds tail() const { return tail_; }

    /// Moves `foreign`, which is Lift's estimate of the match at `placement` in `mixture`, towards the model.
    void guide(const Placement& placement, const Passage& mixture, Passage& foreign) const;

private:
    /// Steps from the start of the clip at `placement` to the end of the longest tail.
    Lattice latticeAt(const Placement& placement) const;
    cv::Mat1f pictureOf(const Snapshot& lifted, const std::vector<int>& channels, const Placement& placement) const;
    Seconds tailOf(const cv::Mat1f& power, const cv::Mat1f& own, Seconds spanEnd, double endShare) const;

    GaborFrame frame_;
    Seconds length_; ///< of the clip
    cv::Mat1f power_;
    Seconds tail_ = 0;
};

} // namespace ab
