#include "core/features/templates/recurrences.h"

#include "core/features/templates/alike_search.h"
#include "core/features/templates/search.h"

namespace ab {
namespace {

/// They are looked for within this distance, given this margin, and take up at most this share of the time.
constexpr Seconds kRecurrenceReach = 7;
constexpr Seconds kRecurrenceMargin = 0.04;
constexpr double kMostAvoided = 0.7;
/// One match adds at most these log odds to a series, so that many fair ones outweigh a few perfect ones.
constexpr double kMostEvidence = 5;

} // namespace

std::vector<FrameRange> recurrencesOf(const Template& sought, const Snapshot& audio, TimeRange mark, double leastOdds,
                                      const std::vector<int>& channels, const Progress& progress) {
    const SearchOptions options{mark.widened(kRecurrenceReach).within({0, audio.duration()}), channels};
    const AlikeSearch search(audio, sought, options, options.time);
    std::vector<Candidate> found;
    for (const Range<int64_t> steps : search.pieces()) {
        std::ranges::move(search.searchIn(steps, progress).candidates, std::back_inserter(found));
    }
    std::ranges::stable_sort(found, std::greater(), &Candidate::logOdds);
    Seconds left = kMostAvoided * (options.time.size() - mark.size());
    std::vector<FrameRange> recurrences;
    for (const Candidate& one : found) {
        const TimeRange time = placed(sought.active(), one.match.placement).widened(kRecurrenceMargin);
        if (one.logOdds > leastOdds && overlapOf(time, mark) < kSamePlace && time.size() < left) {
            left -= time.size();
            recurrences.push_back(audio.framesIn(time));
        }
    }
    return recurrences;
}

Series seriesAround(const Clip& clip, const Snapshot& audio, TimeRange mark, const std::vector<int>& channels,
                    Progress& progress) {
    if (isSilent(clip)) {
        return {};
    }
    Progress unseen = progress.unseen();
    const SearchOptions options{
        .time = mark.widened(kRecurrenceReach).within({0, audio.duration()}), .channels = channels, .hasty = true};
    Findings findings = searchFor(audio, clip, options, unseen);
    const Ranking ranking = ranked({findings}, {}, kDefaultThreshold);
    const auto onMark = [&](TimeRange time) { return overlapOf(time, mark) >= kSamePlace; };
    Series series{ranking.rhythmic && std::ranges::any_of(ranking.matches, onMark, &Match::time)};
    Places matched;
    std::ranges::for_each(ranking.matches, [&](const Match& match) { matched.add(match.time()); });
    std::ranges::stable_sort(findings.candidates, std::greater(), [](const Candidate& one) {
        return scoreInSeries(scoreOf(one, one.logOdds), one.overChance);
    });
    for (const Candidate& one : findings.candidates) {
        series.evidence += std::clamp(one.logOdds, 0.0, kMostEvidence);
        if (!onMark(one.body)) {
            series.likest.push_back(one.body.begin - findings.body.begin);
            if (matched.at(one.body)) {
                series.matched.push_back(series.likest.back());
            }
        }
    }
    return series;
}

} // namespace ab
