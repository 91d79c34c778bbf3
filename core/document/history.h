#pragma once

#include "core/document/step.h"

#include <functional>

namespace ab {

/// The list of steps as it was opened, or as one revision left it. It holds changes and no sound of its own, so it
/// costs little more than the steps in which it differs from the others.
struct Edition {
    std::string title;                  ///< of the revision that made it
    std::vector<StepChangePtr> changes; ///< empty while it is the one in use
    int entered = 0;                    ///< the current step just after that revision
    int left = 0;                       ///< the current step when the next was made

    bool operator==(const Edition&) const = default;
};

using EditionPtr = std::shared_ptr<const Edition>;

/// Every step since the recording was opened, and the one that is current. A copy shares the steps.
class History {
public:
    explicit History(Step first);
    /// Throws as `changedAfter` does.
    explicit History(const StepChangePtr& first);

    const std::vector<StepPtr>& steps() const { return steps_; }
    int position() const { return position_; }
    const Step& current() const { return *steps_[position_]; }
    /// Those from the first to that at `position`.
    Steps stepsTo(int position) const { return Steps(steps_).first(position + 1); }
    /// The position of the step with this `Standing::id`, if it is in the list.
    std::optional<int> positionOf(int id) const;
    /// The recording as it was opened, with the cuts and joins up to the current step but no other edit.
    const Snapshot& original() const { return current().original ? *current().original : steps_.front()->audio; }

    /// Both add a step after the current one, in place of any that were undone.
    void push(Step step);
    void push(const StepChangePtr& change);

    /// Gives up the steps after the current one.
    void dropUndone() { steps_.resize(position_ + 1); }

    /// Goes to the step nearest to `position`, in the list as it stands.
    void moveTo(int position) { position_ = std::clamp(position, 0, static_cast<int>(steps_.size()) - 1); }

    /// These go by one step, or by one revision if that is what was done at this place.
    bool canUndo() const { return position_ > 0 || undoesRevision(); }
    bool canRedo() const { return position_ + 1 < std::ssize(steps_) || redoesRevision(); }
    bool undoesRevision() const { return edition_ > 0 && position_ == editions_[edition_]->entered; }
    bool redoesRevision() const {
        return edition_ + 1 < std::ssize(editions_) && position_ == editions_[edition_]->left;
    }
    void undo();
    void redo();

    /// Takes over the steps and the position of `revised`, as one undo step.
    void revise(const History& revised, const std::string& title);

    const std::vector<EditionPtr>& editions() const { return editions_; }
    /// The index of the one in use.
    int edition() const { return edition_; }
    std::vector<StepChangePtr> changes() const;
    /// For reading them back. The one in use comes with its changes. Throws as `changedAfter` does, and then changes
    /// nothing.
    void setEditions(std::vector<EditionPtr> editions, int edition, int position);

    /// The same history with `rewrite` applied to each change of every edition.
    History rewritten(const std::function<StepChangePtr(const StepChangePtr&)>& rewrite) const;

    /// The recipe entries that lead from the original to the current step.
    std::vector<std::string> recipeEntries() const;

    /// The splices that take a position in the current step of `earlier` to this one's. They share their first step.
    std::vector<Splice> splicesSince(const History& earlier) const;
    /// Those from the first step on.
    std::vector<Splice> splices() const;

    bool operator==(const History&) const = default;

private:
    void add(Step step);
    /// `editions_`, in which the one in use has its changes.
    std::vector<EditionPtr> wholeEditions() const;

    std::vector<StepPtr> steps_;
    int position_ = 0;
    std::vector<EditionPtr> editions_{std::make_shared<const Edition>()};
    int edition_ = 0;
};

} // namespace ab
