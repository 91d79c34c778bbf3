#include "core/document/history.h"

namespace ab {

std::vector<Splice> History::splicesSince(const History& earlier) const {
    const auto now = std::span(steps_).first(position_ + 1);
    const auto before = std::span(earlier.steps_).first(earlier.position_ + 1);
    const auto [done, undone] = std::ranges::mismatch(now, before);
    std::vector<Splice> splices;
    for (auto step = before.end(); step != undone;) {
        if (const std::optional<Splice>& splice = (*--step)->splice) {
            splices.push_back(splice->inverse());
        }
    }
    for (const StepPtr& step : std::span(done, now.end())) {
        if (step->splice) {
            splices.push_back(*step->splice);
        }
    }
    return splices;
}

std::vector<Splice> History::splices() const {
    History opened = *this;
    opened.moveTo(0);
    return splicesSince(opened);
}

} // namespace ab
