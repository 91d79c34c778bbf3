#pragma once

#include "core/audio/resampler.h"
#include "core/device/output_stream.h"
#include "core/playback/programme.h"

#include <optional>

namespace ab {

/// Turns a programme into packets at a device's rate, in mono or stereo.
///
/// More than two channels are always folded down: a sound server accepts any count and then drops the channels that it
/// has no loudspeaker for, and an editor must hear them all.
class Feed {
public:
    /// `trailingFrames` of silence follow the end, so that a device that drops its last buffers loses nothing.
    Feed(Programme programme, Frames from, int deviceRate, int deviceChannels, Frames trailingFrames);

    /// Goes on from the same place with other content, of the same rate, channels and speed, after a short crossfade.
    void switchTo(Programme programme);
    void fill(Packet& packet);

private:
    std::vector<float> mixDown(const Programme& programme, Frames count) const;
    void renderMore();

    Programme programme_;
    std::optional<Programme> fadingOut_;
    Frames position_;
    int deviceChannels_;
    double framesPerDeviceFrame_;
    Frames trailingFrames_;
    std::optional<Resampler> resampler_;
    std::vector<float> ready_;
    bool ended_ = false;
};

} // namespace ab
