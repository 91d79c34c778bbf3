#pragma once

#include "core/audio/speakers.h"
#include "core/audio/splice.h"
#include "core/base/json_fwd.h"
#include "core/edit/song.h"

namespace ab {

/// In place of a number of edits: those before the last one that was no restoring.
constexpr int kBeforeLastEdit = -1;

/// The recording as it was at an earlier step, in that step's own time.
struct EarlierState {
    int step = 0; ///< its place in the history
    Snapshot audio;
    Snapshot original;
    std::vector<Label> labels;
};

struct EditContext {
    Snapshot audio;
    Snapshot original; ///< as `History::original`
    BlockStore& store;
    Progress& progress;
    /// The rest is for edits that cut or join.
    std::string name; ///< of the recording, as a `Song`'s
    std::vector<Label> labels;
    SongReader readSong;
    /// As in core/document/earlier_sound.h; none outside a document.
    std::function<Snapshot(int edits)> soundAfter;
    std::function<EarlierState(int editsAgo)> stateBefore;
    Speakers speakers = 0;
};

/// What else changes when an edit cuts or joins.
struct Rearrangement {
    std::vector<Splice> splices; ///< one after the other; only the last may add frames
    Snapshot original;           ///< with the same cut or join, so that it can still be set against the result
    std::vector<Label> labels;
    std::vector<std::string> encodings; ///< of the sound that was added
    std::optional<SpliceSource> source; ///< none if the added frames start as silence
};

/// A moment at which an edit found something.
struct Mark {
    Seconds time = 0;
    int channel = 0;
};

struct Outcome {
    Snapshot audio;                    ///< `sameState` as the input if nothing changed
    std::string summary;               ///< a translated sentence on what was found, if there is one to say
    std::function<void(Json&)> report; ///< adds the edit's own fields to `--json`, if it has any
    std::vector<Mark> marks;           ///< in order of time, for the canvas
    std::vector<std::string> warnings;
    /// With it, any block that `isBorrowed` must hold what `spliced` gives there, as only the splices are stored.
    std::optional<Rearrangement> rearrangement;
    /// Optional: all of the input that the edit has looked at. One that splices would otherwise seem to rest on the
    /// whole recording, as it borrows every block.
    std::optional<FrameRange> heard;
};

/// A sentence on how far the peaks of `audio` are over full scale, if they are and if they were lower `before`.
std::vector<std::string> overloadWarnings(const Snapshot& audio, const Snapshot& before = {});

/// A kind of edit, declared once. Its command, its recipe entries and its controls in the window all come from this.
/// To add one, write it in its feature's folder and name it in features/edit_kinds.cpp.
struct EditKind {
    std::string name;
    Text title;
    Text help;
    Parameters parameters;
    /// Its arguments are `completed`. It changes nothing outside `context.store`, so it can be cancelled at any point,
    /// and every block that it returns comes from its input or from that store.
    std::function<Outcome(const Arguments& arguments, const EditContext& context)> run;
    /// Optional: a name for the history that tells more than the title. It is stored, so it uses `numberText`.
    std::function<std::string(const Arguments& arguments)> describe;
    /// Optional: the arguments that a document runs and keeps in place of those given, so that its recipe entry means
    /// the same in another recording.
    std::function<Arguments(Arguments arguments, const EditContext& context)> settle;
    /// Optional: no sample of the result depends on input that lies further away than this. A revision, which has
    /// turned `before` into `audio`, then runs the edit only near what has changed. None if the edit judges the
    /// whole, and would now judge it otherwise.
    std::function<std::optional<Seconds>(const Arguments& arguments, const Snapshot& audio, const Snapshot& before)>
        spread;
    /// It cuts or joins. It then has no amount, and its "at" is where sound goes in, not where it is laid on.
    bool splices = false;
};

/// `kind` with the parameter "amount", which mixes its result with its input.
EditKind withAmount(EditKind kind);

const std::vector<EditKind>& editKinds();

/// Throws `UsageError`, listing the names, if there is none of this name.
const EditKind& editKind(std::string_view name);

/// An edit as a value: a kind, with valid arguments for all its parameters.
class Edit {
public:
    /// Throws as `completed` does.
    Edit(const EditKind& kind, const Arguments& arguments)
        : kind_(&kind), arguments_(completed(kind.parameters, arguments)) {}

    const EditKind& kind() const { return *kind_; }
    const Arguments& arguments() const { return arguments_; }
    std::string title() const { return kind_->describe ? kind_->describe(arguments_) : kind_->title.str(); }
    Outcome run(const EditContext& context) const { return kind_->run(arguments_, context); }

    bool operator==(const Edit&) const = default;

private:
    const EditKind* kind_;
    Arguments arguments_;
};

} // namespace ab
