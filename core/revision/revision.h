#pragma once

#include "core/document/document.h"

namespace ab {

/// A change to one earlier step. What is left out stays as it is.
struct Revision {
    int step = 0; ///< its place in the history
    std::optional<bool> on;
    bool drop = false;
    std::optional<std::string> name; ///< an empty one brings back the edit's own
    /// In the time of the sound just before the step, as `editOfStep` gives them.
    Arguments settings;
    std::vector<std::string> unset; ///< keys that go back to their defaults
};

struct RevisionReport {
    int rerun = 0;            ///< how many steps were run again
    std::vector<int> skipped; ///< the places of the steps that it has made skip
    std::vector<std::string> warnings;
};

/// Gives the document the sound that its changed list of edits makes from the start, as one undo step. Later steps,
/// undone ones too, move with their sound, and are run again as far as their input has changed.
/// If the step itself cannot be run, or on a cancel, it throws and changes nothing.
RevisionReport revise(Document& document, const Revision& revision, BlockStore& store, Progress& progress);

/// What a step does, or would do if it were on, to the sound just before it. Throws `Error` if it is no edit.
Edit editOfStep(const History& history, int number);

} // namespace ab
