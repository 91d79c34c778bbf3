#pragma once

#include "core/audio/block_store.h"
#include "core/audio/speakers.h"
#include "core/audio/splice.h"
#include "core/base/progress.h"

/// A recording at another rate, or with other channels.
#include <optional>

namespace ab {

/// For each channel of the result, its share of each channel of the source.
using ChannelMix = std::vector<std::vector<double>>;

/// A mix that cannot clip. Loudspeakers fold down as in ITU-R BS.775, without the low-frequency channel; other channels
/// are dealt out in turn, and mono goes to the first two.
ChannelMix channelMixFor(int channels, Speakers speakers, int newChannels);

/// Only these channels, in this order. It copies no sample. Blocks beyond a `range` are silent, and are not looked at.
Snapshot channelsPicked(const Snapshot& audio, const std::vector<int>& channels, std::optional<FrameRange> range = {});

/// With no delay, and at least one frame long.
Snapshot converted(const Excerpt& sound, const ChannelMix& mix, int rate, BlockStore& store, Progress& progress);

} // namespace ab
