#include "core/features/templates/recurrences.h"

#include "core/features/templates/alike_search.h"
#include "core/features/templates/search.h"

namespace ab {
namespace {

/// They are looked for within this distance, given this margin, and take up at most this share of the time.
constexpr Seconds kRecurrenceReach = 7;
constexpr Seconds kRecurrenceMargin = 0.04;
constexpr double kMostAvoided = 0.7;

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

size_t beatsAround(const Clip& clip, const Snapshot& audio, TimeRange mark, const std::vector<int>& channels,
                   Progress& progress) {
    Progress unseen(progress, progress.fraction(), progress.fraction());
    const SearchOptions options{mark.widened(kRecurrenceReach).within({0, audio.duration()}), channels};
    const Ranking ranking = ranked({searchFor(audio, clip, options, unseen)}, {}, kDefaultThreshold);
    return ranking.rhythmic ? ranking.matches.size() : 0;
}

} // namespace ab
