#pragma once

#include "core/audio/block_store.h"
#include "core/base/progress.h"

namespace ab {

/// The weight of a change to a stretch of samples: 1 within it, and falling to 0 just outside, against clicks.
class EdgeRamp {
public:
    EdgeRamp(FrameRange range, int rate, Seconds length = 0.005)
        : range_(range), length_(std::max<Frames>(static_cast<Frames>(length * rate), 1)) {}

    /// All that has any weight.
    FrameRange reach() const { return range_.widened(length_); }
    double at(Frames frame) const {
        const Frames outside = std::max(range_.begin - frame, frame + 1 - range_.end);
        return outside <= 0 ? 1 : smoothStep(1 - static_cast<double>(outside) / static_cast<double>(length_ + 1));
    }

private:
    FrameRange range_;
    Frames length_;
};

/// With digital silence in the ramp's range, and the sound beside it faded.
Snapshot silenced(const Snapshot& audio, const std::vector<int>& channels, const EdgeRamp& ramp, BlockStore& store,
                  Progress& progress);

} // namespace ab
