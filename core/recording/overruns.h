#pragma once

#include "core/audio/units.h"

#include <optional>

namespace ab {

/// Finds where an input lost sound. A card reports that, but a sound server drops it in silence; it then shows as
/// packets that come later than their frames say, and never catch up.
class OverrunFinder {
public:
    explicit OverrunFinder(int rate) : rate_(rate) {}

    /// For each packet in turn: its frames, when it arrived by any steady clock, and whether a loss was `reported`
    /// before it. Returns the frames within which sound is missing, once that is sure.
    std::optional<FrameRange> lossBy(FrameRange packet, Seconds arrival, bool reported);

private:
    /// A run of packets that are all late.
    struct Lateness {
        Seconds least = 0;
        Frames since = 0; ///< it has not been much less from here on
        bool reported = false;
    };

    int rate_;
    std::optional<Seconds> usualDelay_;
    Frames lastOnTime_ = 0;
    bool lastReported_ = false;
    std::optional<Lateness> late_;
};

} // namespace ab
