#pragma once

#include "core/audio/block_store.h"
#include "core/dsp/sinusoids/ridge_map.h"

namespace ab {

/// The tracks of one sound, strongest first: a whistle that pauses or leaps has several.
using ToneTracks = std::vector<Partial>;

/// What becomes of a tone: it is added times `gain`, and a copy at another pitch may be added.
struct ToneChange {
    double gain = -1;
    std::optional<double> ratio;
    bool overtones = true;
};

/// Adds to `onto` the change to the tone that `tracks` follow in `audio`: to its fitted waveform, and, where there are
/// surroundings to tell them by, to its breath and reverberation.
Snapshot changeTone(const Snapshot& audio, const Snapshot& onto, const SeamScope& scope, const ToneTracks& tracks,
                    const ToneChange& change, BlockStore& store, Progress& progress);

/// The tone in `scope` that is most foreign to its surroundings, or the strongest if none is or there are none. It is
/// empty if there is no tone.
ToneTracks foreignTone(const Snapshot& audio, const SeamScope& scope, Progress& progress);

} // namespace ab
