#pragma once

#include "core/audio/block_store.h"
#include "core/audio/snapshot.h"
#include "core/base/progress.h"

#include <functional>

namespace ab {

/// Adds a sound to the samples of a channel from `start` on. Called from several threads at once.
using Layer = std::function<void(int channel, Frames start, std::span<double> samples)>;

/// A part of an edit's range that one model of the sound is fitted to.
struct Stretch {
    size_t index = 0; ///< counts the stretches of an edit in order
    std::vector<int> channels;
    FrameRange range;
};

/// Cuts `range` into even stretches of about `length` that overlap their neighbours, for each group of channels.
std::vector<Stretch> stretchesOf(const Snapshot& audio, FrameRange range, Seconds length,
                                 const std::vector<std::vector<int>>& groups);

/// Adds to `audio` the layer that `fit` gives for each stretch, unless it is empty. Layers cross-fade where they
/// overlap, and fade just inside the ends of the whole, except at those of the recording. `fit` runs on all workers,
/// and only their layers are held at a time.
Snapshot addLayers(Snapshot audio, const std::vector<Stretch>& stretches,
                   const std::function<Layer(const Stretch&)>& fit, BlockStore& store, Progress& progress);

/// What a solo is added to.
Snapshot silenced(const Snapshot& audio, const std::vector<int>& channels);

} // namespace ab
