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
};

} // namespace ab
