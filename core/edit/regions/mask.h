#pragma once

#include "core/audio/snapshot.h"
#include "core/edit/regions/region.h"

namespace ab {

/// A region on the lattice of one frame over one recording. The region must outlive it. Threads may share it.
class Mask {
public:
    enum class Coverage { None, Part, Full };

    Mask(const Region& region, const GaborFrame& frame, const Snapshot& audio);

    const GaborFrame& frame() const { return frame_; }
    /// The steps and bins outside which every weight is 0.
    StepRange steps() const { return steps_; }
    Range<int> bins() const { return bins_; }
    /// The samples that an edit through this mask may change.
    FrameRange reach() const { return reach_; }

    /// Sets a weight for each bin. Steps beyond an end of the recording take the weights at that end, so that no edge
    /// is feathered there.
    Coverage weigh(int64_t step, std::span<float> weights) const;

private:
    const Region& region_;
    GaborFrame frame_;
    Seconds duration_;
    std::vector<Hertz> frequencies_;
    StepRange steps_;
    Range<int> bins_;
    FrameRange reach_;
};

} // namespace ab
