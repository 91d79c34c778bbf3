#pragma once

#include "core/audio/resampler.h"
#include "core/audio/snapshot_builder.h"
#include "core/io/channel_layout.h"

#include <optional>

namespace ab::io {

/// Gathers the parts of a file that was joined from several, at the rate and channel count of the first.
class JoinedSound {
public:
    explicit JoinedSound(BlockStore& store) : store_(store) {}

    /// False if its channels cannot be fitted to the first part's, and then nothing may be appended. Throws as
    /// `checkLimits` does.
    bool beginPart(int rate, int channels, ChannelOrder order = {});
    void append(std::span<const float> interleaved);

    bool begun() const { return builder_.has_value(); }
    bool converted() const { return converted_; }
    Frames frames() const { return builder_ ? builder_->frames() : 0; }
    Snapshot finish();

private:
    void flush();

    BlockStore& store_;
    std::optional<SnapshotBuilder<float>> builder_;
    AudioShape whole_;
    AudioShape part_;
    ChannelOrder order_;
    std::optional<Resampler> resampler_;
    bool converted_ = false;
};

} // namespace ab::io
