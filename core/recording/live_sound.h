#pragma once

#include "core/audio/label.h"
#include "core/audio/snapshot.h"

namespace ab {

/// Sound that is still arriving, as it stood at one moment.
struct LiveSound {
    /// Longer than what has come, and silent outside `held`, so that its shape seldom changes. The last few
    /// milliseconds fade out, as a sudden end would be drawn as a click.
    Snapshot audio;
    FrameRange held;
    std::vector<Label> labels;

    Seconds now() const { return static_cast<Seconds>(held.end) / audio.rate(); }
};

/// Makes blocks of frames as they arrive, and can show them at any moment.
class GrowingSound {
public:
    GrowingSound(int rate, int channels);

    int rate() const { return audio_.rate(); }
    int channels() const { return audio_.channels(); }
    Frames frames() const { return placed_ * kBlockFrames + std::ssize(tail_.front()); }

    void append(std::span<const float> interleaved);

    /// The index of the first block that is still only here, and what has come of it in a channel.
    int64_t nextIndex() const { return placed_; }
    std::span<const float> nextSamples(int channel) const;
    /// Whether that block is full, and clear of the fade.
    bool nextIsReady() const;
    /// Puts a block of those samples in each channel.
    void placeNext(const std::vector<BlockPtr>& blocks);
    /// Lets go of the blocks that end before `frame`.
    void forgetBefore(Frames frame);

    /// With no labels. `faded` is false for the samples as they came.
    LiveSound live(bool faded = true) const;

private:
    Frames fadeFrames() const;

    Snapshot audio_;
    int64_t forgotten_ = 0;
    int64_t placed_ = 0;
    std::vector<std::vector<float>> tail_; ///< for each channel, what follows the blocks
};

} // namespace ab
