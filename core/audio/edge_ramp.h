#pragma once

#include "core/audio/units.h"

namespace ab {

/// The weight of a change to a stretch of samples: 1 within it, and falling to 0 over 5 ms outside, against clicks.
class EdgeRamp {
public:
    EdgeRamp(FrameRange range, int rate) : range_(range), length_(std::max(rate / 200, 1)) {}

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

} // namespace ab
