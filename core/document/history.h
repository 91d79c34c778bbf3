#pragma once

#include "core/audio/clip.h"
#include "core/audio/splice.h"

namespace ab {

using Labels = std::shared_ptr<const std::vector<Label>>;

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

    /// A step to follow this one, in which nothing has changed yet.
    Step next(std::string nextTitle) const {
        return {std::move(nextTitle), {}, audio, labels, templates, {}, original, encoding};
    }
};

using StepPtr = std::shared_ptr<const Step>;

/// Every step since the recording was opened, and the one that is current. A copy shares the steps.
class History {
public:
    explicit History(Step first) : steps_{std::make_shared<const Step>(std::move(first))} {}

    const std::vector<StepPtr>& steps() const { return steps_; }
    int position() const { return position_; }
    const Step& current() const { return *steps_[position_]; }
    /// The recording as it was opened, with the cuts and joins up to the current step but no other edit.
    const Snapshot& original() const { return current().original ? *current().original : steps_.front()->audio; }
    /// The same for any step, in line with its sound. If a resynthesis has left them different lengths, it is that
    /// sound.
    const Snapshot& originalAt(int position) const;
    bool canUndo() const { return position_ > 0; }
    bool canRedo() const { return position_ + 1 < std::ssize(steps_); }

    /// Adds a step after the current one, in place of any that were undone.
    void push(Step step) {
        steps_.resize(++position_);
        steps_.push_back(std::make_shared<const Step>(std::move(step)));
    }

    /// Goes to the step nearest to `position`.
    void moveTo(int position) { position_ = std::clamp(position, 0, static_cast<int>(steps_.size()) - 1); }

    /// The recipe entries that lead from the original to the current step.
    std::vector<std::string> recipeEntries() const {
        std::vector<std::string> entries;
        for (const StepPtr& step : std::span(steps_).first(position_ + 1)) {
            if (!step->recipeEntry.empty()) {
                entries.push_back(step->recipeEntry);
            }
        }
        return entries;
    }

    /// The splices that take a position in the current step of `earlier` to this one's. They share their first step.
    std::vector<Splice> splicesSince(const History& earlier) const;
    /// Those from the first step on.
    std::vector<Splice> splices() const;

    bool operator==(const History&) const = default;

private:
    std::vector<StepPtr> steps_;
    int position_ = 0;
};

} // namespace ab
