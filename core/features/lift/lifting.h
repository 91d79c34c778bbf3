#pragma once

#include "core/audio/block_store.h"
#include "core/base/progress.h"
#include "core/features/lift/finishing.h"

#include <functional>

/// Lifting a region of any length, in pieces. The region must have surroundings.
namespace ab {

/// Lift changes no sample further than this from the time that its region, with its feather, covers.
constexpr Seconds kLiftReach = 0.025;

/// What becomes of a lifted sound.
struct LiftChange {
    double strength = kUsualStrength;
    double gain = -1; ///< it is added times this. As far as that takes it away, background fills its holes.
    /// If it is set, it corrects each estimate of the foreign sound from what the caller knows. Threads share it.
    std::function<void(const Passage& mixture, Passage& foreign)> guide;
};

/// Adds to `onto` the change to what is foreign in `region` of `audio`.
Snapshot addLifted(const Snapshot& audio, Snapshot onto, const std::vector<int>& channels, const LiftRegion& region,
                   const LiftChange& change, BlockStore& store, Progress& progress);

/// Who chose a region. If it was a user, something in it is foreign; if it was a search, perhaps nothing is.
enum class ChosenBy { User, Search };

/// Adds to `onto` a first estimate of what is foreign, which is quicker, and good enough to track tones in.
Snapshot addForeign(const Snapshot& audio, Snapshot onto, const std::vector<int>& channels, const LiftRegion& region,
                    ChosenBy chooser, BlockStore& store, Progress& progress);

/// `rest` is `audio` less the waveform of a tone in `region`. This adds to `onto`, times `gain`, what the waveform
/// missed: the tone's breath and reverberation.
Snapshot addRemains(const Snapshot& audio, const Snapshot& rest, Snapshot onto, const std::vector<int>& channels,
                    const LiftRegion& region, double gain, BlockStore& store, Progress& progress);

} // namespace ab
