#pragma once

#include "core/audio/block_store.h"
#include "core/features/templates/extraction.h"
#include "core/features/templates/sound_model.h"

namespace ab {

/// Takes each match of some examples out of a recording in the way that suits it.
class MatchRemover {
public:
    /// `known` are all the occurrences, whether or not they are to be taken. It keeps `examples`.
    MatchRemover(const Snapshot& audio, std::vector<int> channels, const std::vector<Template>& examples,
                 std::vector<Placement> known, ExtractionOptions options, Progress& progress);

    Snapshot without(Snapshot audio, std::vector<Placement> placements, BlockStore& store, Progress& progress) const;

private:
    struct Model {
        SoundModel sound;
        bool hasCopies;
    };

    /// The samples that taking a match may change.
    FrameRange reachOf(const Snapshot& audio, const Placement& placement) const;
    std::vector<std::vector<Placement>> independentGroups(const Snapshot& audio,
                                                          const std::vector<Placement>& placements) const;
    /// Each gives one for each channel.
    std::vector<Alignment> alignmentsOf(const Snapshot& audio, const Placement& placement) const;
    std::vector<Extract> taken(const Snapshot& audio, const Placement& placement, BlockStore& scratch,
                               Progress& progress) const;
    std::vector<Extract> lifted(const Snapshot& audio, const Placement& placement, const LiftRegion& region,
                                BlockStore& scratch, Progress& progress) const;

    std::vector<int> channels_;
    const std::vector<Template>& examples_;
    Occurrences occurrences_;
    ExtractionOptions options_;
    std::vector<std::optional<Model>> models_; ///< for each example that has matches to lift
};

/// `audio` with `factor` times `added` in one channel.
Snapshot withAdded(const Snapshot& audio, int channel, const Extract& added, double factor, BlockStore& store);

} // namespace ab
