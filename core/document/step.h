#pragma once

#include "core/audio/clip.h"
#include "core/audio/provenance.h"

#include <span>

namespace ab {

struct Song;

using Labels = std::shared_ptr<const std::vector<Label>>;

/// What a step's result rests on, besides its own arguments.
struct Reliance {
    Range<int64_t> blocks;     ///< of the sound before it, and of the original, in any channel
    bool earlierSteps = false; ///< it took sound from another step

    bool operator==(const Reliance&) const = default;
};

/// A step as its user aimed it. Each revision places it anew from here, so it comes back whole when its sound does.
struct Aim {
    /// Empty if it is the step's `recipeEntry`. A step that changes templates has those changes here.
    std::string entry;
    Provenance place;   ///< of the times that it names
    int reference = -1; ///< the `Standing::id` of a step that it restores or copies from
    Provenance source;  ///< of the times that it copies from there
    /// For a step that changes labels.
    std::vector<Label> added;
    std::vector<Label> removed;
};

/// A skipped step has lost its sound or has failed. An idle one runs, and changes nothing.
enum class StepState { On, Off, Skipped, Idle };

/// As files and JSON have it.
const char* nameOf(StepState state);

/// What revisions know of a step.
struct Standing {
    int id = 0; ///< it grows along the list, and stays when another step is removed
    StepState state = StepState::On;
    std::string reason;               ///< why it is skipped
    bool named = false;               ///< the title is the user's own
    std::optional<Reliance> reliance; ///< none if it is not known
    std::shared_ptr<const Aim> aim;   ///< none until a revision has moved or stopped it
    std::shared_ptr<const Song> copy; ///< the pasted sound that its entry leaves out
};

/// A translated sentence on why a step is not in effect; empty if it is.
std::string remarkOn(const Standing& standing);

/// A step, told by what it changes in the one before. It is what is stored, and what a revision carries over.
struct StepChange {
    std::string title;
    std::string recipeEntry;
    Standing standing;
    /// Set if it changes, other than in length by `splices`. Without splices the step then starts from silence.
    std::optional<AudioShape> shape;
    std::vector<Splice> splices;
    std::optional<SpliceSource> source;
    std::vector<PlacedBlock> blocks;
    /// With splices: those of the original, unless that is the step's own sound.
    std::optional<std::vector<PlacedBlock>> original;
    /// These three are set if they change.
    Labels labels;
    std::optional<std::vector<Clip>> templates;
    std::optional<std::string> encoding;
};

using StepChangePtr = std::shared_ptr<const StepChange>;

/// The document after one action. It holds the result itself, so going back to it is exact and costs nothing.
struct Step {
    std::string title;
    std::string recipeEntry; ///< the edit that made it; empty for the first step and for changes to the rest
    Snapshot audio;
    Labels labels = std::make_shared<const std::vector<Label>>();
    std::vector<Clip> templates;        ///< those stored in the project
    std::vector<Splice> splices;        ///< if this very step cut or joined
    std::optional<Snapshot> original;   ///< as `History::original`; none until a step has cut or joined
    std::string encoding;               ///< one that also holds the sound that was joined on; empty for the source's
    std::optional<SpliceSource> source; ///< of what its last splice adds
    Standing standing;
    /// These two are set by `History`.
    std::shared_ptr<const Provenance> provenance;
    StepChangePtr change;

    /// Whether it is an edit that is in effect.
    bool isEdit() const { return !recipeEntry.empty() && standing.state == StepState::On; }

    /// A step to follow this one, in which nothing has changed yet.
    Step next(std::string nextTitle) const {
        return {std::move(nextTitle), {}, audio, labels, templates, {}, original, encoding, {}, {standing.id + 1}};
    }
};

using StepPtr = std::shared_ptr<const Step>;
using Steps = std::span<const StepPtr>;

/// Whether it stores or drops a template, or would if it were in effect.
bool changesTemplates(const Step& step);

/// `base.with(blocks)` for blocks that were read from a file. Throws `Error` if one lies outside it.
Snapshot withFitting(const Snapshot& base, const std::vector<PlacedBlock>& blocks);

/// The original in line with the sound of the last of `steps`. If a resynthesis has left them different lengths, it is
/// that sound.
const Snapshot& originalAfter(Steps steps);

/// `step` with its provenance and change, to follow `before`.
Step completedAfter(Steps before, Step step);

/// The step that `change` makes of the last of `before`. Throws `Error` if it does not fit there.
Step changedAfter(Steps before, const StepChangePtr& change);

} // namespace ab
