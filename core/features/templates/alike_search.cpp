#include "core/features/templates/alike_search.h"

#include "core/features/templates/coarse_matcher.h"

namespace ab {
namespace {

/// What is usual in a recording is measured over about as long as the network was trained on, and over enough steps.
constexpr Seconds kAlikeStretch = 15;
constexpr int64_t kFewestStretchSteps = 160;
/// The network judges a few proposals, and one more for every so many steps. It goes on until so many in a row are
/// unlikely, as a watch may tick far more often.
constexpr size_t kFewestJudged = 12;
constexpr size_t kStepsForEachJudged = 48;
constexpr size_t kUnlikelyRun = 8;
/// How much longer or shorter than the template a sound may be.
constexpr Range<double> kLengthRatios{0.5, 2};

/// The placement that lays the part `body` of a clip on `time`, and keeps its pitch.
Placement placementOnto(TimeRange body, TimeRange time) {
    const double speed = 1 / std::clamp(time.size() / body.size(), kLengthRatios.begin, kLengthRatios.end);
    return {time.begin - body.begin / speed, speed, -12 * std::log2(speed)};
}

} // namespace

AlikeSearch::AlikeSearch(const Snapshot& audio, const Template& sought, const SearchOptions& options, TimeRange time)
    : audio_(audio), sought_(sought), options_(options), pattern_(sought),
      stretchSteps_(std::max<int64_t>(std::llround(kAlikeStretch / step()), kFewestStretchSteps)) {
    if (!time.empty()) {
        const auto stepOf = [&](Seconds middle) { return std::llround((middle - body().size() / 2) / step()); };
        pieces_ = evenPieces({stepOf(time.begin), stepOf(time.end) + 1}, stretchSteps_);
    }
}

AlikeSearch::Seen AlikeSearch::searchIn(Range<int64_t> steps, const Progress& progress) const {
    const Range<int64_t> recorded{0, static_cast<int64_t>(audio_.duration() / step()) + 1};
    const Range<int64_t> drawn =
        steps.widened(std::max<int64_t>((stretchSteps_ - steps.size()) / 2, kPatchSteps)).within(recorded);
    const CoarseMatcher matcher(pattern_, pattern_.draw(audio_, options_.channels, drawn), sought_.clip().mixed);
    std::vector<Candidate> found;
    size_t judged = kFewestJudged + static_cast<size_t>(steps.size()) / kStepsForEachJudged;
    const Range<int> rows{static_cast<int>(steps.begin - drawn.begin), static_cast<int>(steps.end - drawn.begin)};
    for (const CoarseMatcher::Proposal& proposal : matcher.proposals(rows)) {
        if (found.size() >= judged) {
            break;
        }
        progress.throwIfCancelled();
        const Likeness likeness = likenessOf(matcher.features(proposal));
        const Seconds start = static_cast<double>(drawn.begin + proposal.step) * step();
        Candidate& candidate = found.emplace_back();
        judged = likeness.logOdds > 0 ? std::max(judged, found.size() + kUnlikelyRun) : judged;
        if (likeness.logOdds > Candidate::kUnlikely) {
            candidate.match =
                matchAt(sought_, placementOnto(body(), {start + likeness.offsets.begin * step(),
                                                        start + body().size() + likeness.offsets.end * step()}));
            candidate.match.level = 10 * std::log10(matcher.gainAt(proposal));
            candidate.body = placed(body(), candidate.match.placement);
            candidate.logOdds = likeness.logOdds;
            candidate.appearance = matcher.appearanceAt(proposal);
        }
    }
    return {std::move(found), matcher.ceilings(rows)};
}

} // namespace ab
