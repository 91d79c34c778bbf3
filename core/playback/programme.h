#pragma once

#include "core/audio/speakers.h"
#include "core/audio/units.h"

#include <functional>
#include <span>

namespace ab {

/// What is to be heard.
struct Programme {
    int rate = 0;
    int channels = 0;
    FrameRange range;
    bool loop = false;
    /// Called on the player's feeding thread alone.
    std::function<void(int channel, Frames start, std::span<float> samples)> read;
    Speakers speakers = 0;
    double speed = 1; ///< as of a tape, so the pitch goes with it
    /// How far ahead of the device it is rendered. More rides out longer stalls; less makes a change heard sooner.
    Seconds queued = 0.15;
};

} // namespace ab
