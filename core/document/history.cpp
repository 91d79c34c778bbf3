#include "core/document/history.h"

#include <map>

namespace ab {

History::History(Step first) : steps_{std::make_shared<const Step>(completedAfter({}, std::move(first)))} {}

History::History(const StepChangePtr& first) : steps_{std::make_shared<const Step>(changedAfter({}, first))} {}

std::optional<int> History::positionOf(int id) const {
    const auto found = std::ranges::find(steps_, id, [](const StepPtr& step) { return step->standing.id; });
    return found == steps_.end() ? std::nullopt : std::optional(static_cast<int>(found - steps_.begin()));
}

void History::push(Step step) {
    add(completedAfter(stepsTo(position_), std::move(step)));
}

void History::push(const StepChangePtr& change) {
    add(changedAfter(stepsTo(position_), change));
}

void History::add(Step step) {
    editions_.resize(edition_ + 1);
    if (const Edition& own = *editions_.back(); own.entered > position_) {
        editions_.back() = std::make_shared<const Edition>(Edition{own.title, {}, position_});
    }
    steps_.resize(++position_);
    steps_.push_back(std::make_shared<const Step>(std::move(step)));
}

void History::undo() {
    if (undoesRevision()) {
        setEditions(wholeEditions(), edition_ - 1, editions_[edition_ - 1]->left);
    } else {
        moveTo(position_ - 1);
        if (redoesRevision()) { // after a jump past it; redoing must bring back the step that was just undone
            editions_.resize(edition_ + 1);
        }
    }
}

void History::redo() {
    if (redoesRevision()) {
        setEditions(wholeEditions(), edition_ + 1, editions_[edition_ + 1]->entered);
    } else {
        moveTo(position_ + 1);
    }
}

void History::revise(const History& revised, const std::string& title) {
    editions_.resize(edition_ + 1);
    const Edition& own = *editions_.back();
    editions_.back() = std::make_shared<const Edition>(Edition{own.title, changes(), own.entered, position_});
    editions_.push_back(std::make_shared<const Edition>(Edition{title, {}, revised.position_}));
    ++edition_;
    steps_ = revised.steps_;
    position_ = revised.position_;
}

std::vector<StepChangePtr> History::changes() const {
    std::vector<StepChangePtr> all(steps_.size());
    std::ranges::transform(steps_, all.begin(), &Step::change);
    return all;
}

std::vector<EditionPtr> History::wholeEditions() const {
    std::vector<EditionPtr> editions = editions_;
    const Edition& own = *editions_[edition_];
    editions[edition_] = std::make_shared<const Edition>(Edition{own.title, changes(), own.entered, own.left});
    return editions;
}

void History::setEditions(std::vector<EditionPtr> editions, int edition, int position) {
    const EditionPtr own = editions[edition];
    const auto [same, other] = std::ranges::mismatch(steps_, own->changes, {}, &Step::change);
    std::vector<StepPtr> steps(steps_.begin(), same);
    for (const StepChangePtr& change : std::span(other, own->changes.end())) {
        steps.push_back(std::make_shared<const Step>(changedAfter(steps, change)));
    }
    editions[edition] = std::make_shared<const Edition>(Edition{own->title, {}, own->entered, own->left});
    steps_ = std::move(steps);
    editions_ = std::move(editions);
    edition_ = edition;
    moveTo(position);
}

History History::rewritten(const std::function<StepChangePtr(const StepChangePtr&)>& rewrite) const {
    std::map<StepChangePtr, StepChangePtr> known;
    std::vector<EditionPtr> editions = wholeEditions();
    for (EditionPtr& edition : editions) {
        Edition copy = *edition;
        for (StepChangePtr& change : copy.changes) {
            StepChangePtr& result = known[change];
            change = result = result ? result : rewrite(change);
        }
        edition = std::make_shared<const Edition>(std::move(copy));
    }
    History history = *this;
    history.setEditions(std::move(editions), edition_, position_);
    return history;
}

std::vector<std::string> History::recipeEntries() const {
    std::vector<std::string> entries;
    for (const StepPtr& step : stepsTo(position_)) {
        if (step->isEdit()) {
            entries.push_back(step->recipeEntry);
        }
    }
    return entries;
}

std::vector<Splice> History::splicesSince(const History& earlier) const {
    const std::vector<Splice> now = splices();
    const std::vector<Splice> before = earlier.splices();
    const auto [done, undone] = std::ranges::mismatch(now, before);
    std::vector<Splice> between;
    std::transform(before.rbegin(), std::reverse_iterator(undone), std::back_inserter(between),
                   std::mem_fn(&Splice::inverse));
    between.insert(between.end(), done, now.end());
    return between;
}

std::vector<Splice> History::splices() const {
    std::vector<Splice> all;
    for (const StepPtr& step : stepsTo(position_)) {
        std::ranges::copy(step->splices, std::back_inserter(all));
    }
    return all;
}

} // namespace ab
