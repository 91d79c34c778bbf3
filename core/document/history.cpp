#include "core/document/history.h"

#include <functional>

namespace ab {

const Snapshot& History::originalAt(int position) const {
    const Step& step = *steps_[position];
    const Snapshot& original = step.original ? *step.original : steps_.front()->audio;
    return original.shape() == step.audio.shape() ? original : step.audio;
}

std::vector<Splice> History::splicesSince(const History& earlier) const {
    const auto now = std::span(steps_).first(position_ + 1);
    const auto before = std::span(earlier.steps_).first(earlier.position_ + 1);
    const auto [done, undone] = std::ranges::mismatch(now, before);
    std::vector<Splice> splices;
    for (auto step = before.end(); step != undone;) {
        const std::vector<Splice>& own = (*--step)->splices;
        std::transform(own.rbegin(), own.rend(), std::back_inserter(splices), std::mem_fn(&Splice::inverse));
    }
    for (const StepPtr& step : std::span(done, now.end())) {
        std::ranges::copy(step->splices, std::back_inserter(splices));
    }
    return splices;
}

std::vector<Splice> History::splices() const {
    History opened = *this;
    opened.moveTo(0);
    return splicesSince(opened);
}

} // namespace ab
