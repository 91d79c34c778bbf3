#include "core/features/templates/occurrences.h"

#include "core/features/templates/candidate.h"
#include "core/features/templates/recurrences.h"

namespace ab {
namespace {

/// A match's span reaches this far before and after its example's, and this share of its length besides.
constexpr Range<Seconds> kSpanMargins{0.03, 0.06};
constexpr double kSpanMarginShare = 0.08;
/// An occurrence may have been missed or spared, so Lift does not learn from any sound above these log odds either.
constexpr double kSuspectOdds = -1.5;
/// Lift looks for surroundings within this distance, and needs this much of them.
constexpr Seconds kNeighbourhood = 60;
constexpr Seconds kEnoughSurroundings = 1;

} // namespace

Occurrences::Occurrences(const std::vector<Template>& examples, const std::vector<Placement>& placements)
    : examples_(examples) {
    for (const Placement& placement : placements) {
        spans_.push_back(spanOf(placement));
    }
    std::ranges::sort(spans_, {}, &TimeRange::begin);
}

TimeRange Occurrences::spanOf(const Placement& placement) const {
    const TimeRange active = placed(examples_[placement.example].active(), placement);
    const Seconds share = kSpanMarginShare * active.size();
    return {active.begin - kSpanMargins.begin - share, active.end + kSpanMargins.end + share};
}

TimeRange Occurrences::spanOf(const Placement& placement, Seconds tail) const {
    const TimeRange own = spanOf(placement);
    const auto next = std::ranges::upper_bound(spans_, std::midpoint(own.begin, own.end), {}, &TimeRange::begin);
    return {own.begin, std::clamp(next == spans_.end() ? kEndless : next->begin, own.end, own.end + tail)};
}

LiftRegion Occurrences::regionOf(const Snapshot& audio, const std::vector<int>& channels, const Placement& placement,
                                 Seconds tail, const Progress& progress) const {
    const Template& sought = examples_[placement.example];
    const TimeRange time = spanOf(placement, tail);
    // A template that was cut from a band leaves the rest of the spectrum alone.
    const FrequencyRange band = sought.clip().band ? matchAt(sought, placement).band : Box().band;
    LiftRegion region(audio, Selection({Shape{{time, band}}}, {}));
    const Seconds enough = std::min(kEnoughSurroundings, region.surroundings() / 4);
    const std::span near(std::ranges::lower_bound(spans_, time.begin - kNeighbourhood, {}, &TimeRange::begin),
                         std::ranges::lower_bound(spans_, time.end + kNeighbourhood, {}, &TimeRange::begin));
    // Where occurrences crowd, their tails and the suspects must do as surroundings, and then they themselves.
    for (const bool roomy : {true, false}) {
        const Seconds avoidedTail = roomy ? tail : 0;
        std::vector<FrameRange> avoided =
            roomy ? recurrencesOf(sought, audio, time, kSuspectOdds, channels, progress) : std::vector<FrameRange>();
        for (const TimeRange span : near) {
            avoided.push_back(audio.framesIn({span.begin, span.end + avoidedTail}));
        }
        region.avoid(avoided);
        if (region.surroundings() >= enough) {
            return region;
        }
    }
    region.avoid({});
    return region;
}

} // namespace ab
