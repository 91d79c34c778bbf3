#pragma once

#include "core/audio/snapshot.h"
#include "core/transform/tight_frame.h"

namespace ab {

/// A few seconds of some channels, in memory.
struct Passage {
    FrameRange range;
    std::vector<std::vector<float>> channels;

    Passage() = default;
    /// Silence.
    Passage(size_t channelCount, FrameRange frames)
        : range(frames), channels(channelCount, std::vector<float>(frames.size())) {}

    /// Adds `gain` times what `other` holds of this range.
    void add(const Passage& other, float gain);
    /// The inner product with a passage of the same range.
    double inner(const Passage& other) const;
    double energy() const { return inner(*this); }
};

/// Some channels of a recording, read at a gain that brings them near full scale, so that no power overflows or
/// vanishes.
class ScaledSource {
public:
    /// The gain suits `range`.
    ScaledSource(Snapshot audio, std::vector<int> channels, FrameRange range);

    /// The same channels of another state of the recording, at the same gain.
    ScaledSource over(Snapshot other) const;

    const Snapshot& audio() const { return audio_; }
    const std::vector<int>& channels() const { return channels_; }
    double gain() const { return gain_; }
    Passage read(FrameRange range) const;

    /// The power in each bin of at most `count` windows of `frame`, spread evenly over `stretches`: a grid for each
    /// channel. A stretch that is shorter than a window gives one, padded with silence.
    std::vector<Grid<float>> powersIn(const std::vector<FrameRange>& stretches, TightFrame& frame, int count) const;

private:
    Snapshot audio_;
    std::vector<int> channels_;
    double gain_ = 1;
};

} // namespace ab
