#pragma once

#include "core/audio/block_store.h"
#include "core/dsp/sinusoids/ridge_map.h"

namespace ab {

struct Resizing {
    double semitones = 0;
    double stretch = 1; ///< multiplies every time, and so every decay
};

/// The time of `scope` rebuilt by one oscillator for each partial, which keeps its balance between the channels.
/// A partial that is moved beyond the Nyquist frequency falls silent. Throws `Error` if the result is too long.
Snapshot soundOfPartials(const Snapshot& audio, const SeamScope& scope, const std::vector<Partial>& partials,
                         Resizing resizing, BlockStore& store, Progress& progress);

} // namespace ab
