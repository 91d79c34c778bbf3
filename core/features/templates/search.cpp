#include "core/features/templates/search.h"

#include "core/features/templates/alike_search.h"
#include "core/features/templates/cleaning.h"
#include "core/features/templates/copy_search.h"
#include "core/features/templates/foreignness.h"

#include <map>
#include <mutex>

namespace ab {
namespace {

/// From this score on, the fine scale knows better than the coarse one where a sound lies.
constexpr double kPlacedFinely = 0.42;
/// A template is cleaned by this many of its best copies: more are cleaner, and slower.
constexpr size_t kMostCleaning = 16;
/// The decoy's score for which the thresholds are made. Lower asks a greater lead over it of a doubtful copy.
constexpr double kUsualDecoy = 0.32;

/// Drops each that is only a better one seen askew. The rest are in order of time.
template <typename Merit>
std::vector<Candidate> distinct(std::vector<Candidate> candidates, Merit merit) {
    std::ranges::sort(candidates, std::greater(),
                      [&](const Candidate& one) { return std::pair(merit(one), one.body.begin); });
    Places places;
    std::erase_if(candidates, [&](const Candidate& one) {
        const bool taken = places.at(one.body).has_value();
        if (!taken) {
            places.add(one.body);
        }
        return taken;
    });
    std::ranges::sort(candidates, {}, [](const Candidate& one) { return one.body.begin; });
    return candidates;
}

/// Lowers the scores over chance by as much as a `decoy` has shown chance to reach higher than it usually does.
std::vector<Candidate> againstDecoy(std::vector<Candidate> copies, double decoy) {
    for (Candidate& one : copies) {
        if (one.overChance < kClearCopy) {
            one.overChance = std::max(one.overChance - std::max(decoy - kUsualDecoy, 0.0), 0.0);
        }
    }
    return copies;
}

/// One candidate for each place, with what both scales say of it.
std::vector<Candidate> fused(std::vector<Candidate> copies, std::vector<Candidate> alike) {
    copies = distinct(std::move(copies), [](const Candidate& one) { return one.match.score; });
    alike = distinct(std::move(alike), [](const Candidate& one) { return one.logOdds; });
    Places places;
    std::ranges::for_each(alike, [&](const Candidate& one) { places.add(one.body); });
    std::ranges::stable_sort(copies, std::greater(), [](const Candidate& one) { return one.match.score; });
    for (Candidate& copy : copies) {
        const std::optional<size_t> index = places.at(copy.body);
        if (!index) {
            alike.push_back(std::move(copy));
        } else if (Candidate& both = alike[*index]; both.match.score == 0) {
            if (copy.match.score >= kPlacedFinely || copy.waveform > 0.5) {
                both.match = copy.match;
                both.body = copy.body;
            }
            both.match.score = copy.match.score;
            both.overChance = copy.overChance;
            both.waveform = copy.waveform;
        }
    }
    return distinct(std::move(alike), [](const Candidate& one) { return scoreOf(one, one.logOdds); });
}

std::vector<Match> bestCopiesAmong(const Findings& findings) {
    std::vector<Match> copies;
    for (const Candidate& one : findings.candidates) {
        if (one.match.score >= kClearCopy || (one.waveform > 0.5 && scoreOf(one, one.logOdds) >= kDefaultThreshold)) {
            copies.push_back(one.match);
        }
    }
    std::ranges::stable_sort(copies, std::greater(), &Match::score);
    copies.resize(std::min(copies.size(), kMostCleaning));
    return copies;
}

} // namespace

Findings searchFor(const Snapshot& audio, const Clip& clip, const SearchOptions& options, Progress& progress,
                   const std::function<void(const Findings&)>& news) {
    const Template sought(clip, audio.rate());
    // An occurrence may be cut short by an end of the recording, by up to a quarter.
    const Seconds inset = std::min(sought.active().size(), audio.duration()) / 4;
    const TimeRange time = options.time.within({inset, audio.duration() - inset});
    const AlikeSearch coarse(audio, sought, options, time);
    const CopySearch fine(audio, sought, options, time, coarse.body());

    // Both scales go through the recording side by side, so that the news covers its beginning first.
    struct Task {
        Seconds start;
        bool isFine;
        Range<int64_t> steps;
    };
    std::vector<Task> tasks;
    for (const Range<int64_t> steps : fine.pieces()) {
        tasks.push_back({static_cast<double>(steps.begin) * fine.step(), true, steps});
    }
    for (const Range<int64_t> steps : coarse.pieces()) {
        tasks.push_back({static_cast<double>(steps.begin) * coarse.step(), false, steps});
    }
    std::ranges::stable_sort(tasks, {}, &Task::start);

    std::mutex guard;
    std::vector<Candidate> copies;
    std::vector<Candidate> alike;
    size_t proposed = 0;
    size_t told = 0;
    double decoy = 0;
    Ceilings ceilings(coarse.step());
    const bool dull = sought.isDull();
    const auto soFar = [&] {
        return Findings{clip,     coarse.body(), fused(againstDecoy(copies, decoy), alike), proposed, options.vouched,
                        ceilings, dull};
    };
    parallelFor(std::ssize(tasks), progress, [&](int64_t index) {
        const Task& task = tasks[index];
        CopySearch::Seen finely = task.isFine ? fine.searchIn(task.steps, progress) : CopySearch::Seen();
        AlikeSearch::Seen coarsely = task.isFine ? AlikeSearch::Seen() : coarse.searchIn(task.steps, progress);
        const std::scoped_lock lock(guard);
        if (!task.isFine) {
            ceilings.add(task.steps.begin, std::move(coarsely.ceilings));
        }
        proposed += coarsely.candidates.size();
        decoy = std::max(decoy, finely.decoy);
        std::vector<Candidate>& some = task.isFine ? finely.candidates : coarsely.candidates;
        std::erase_if(some, [](const Candidate& one) { return one.body.empty(); });
        std::ranges::move(some, std::back_inserter(task.isFine ? copies : alike));
        // The news costs as much as there is to tell, so it comes ever more seldom.
        if (const size_t count = copies.size() + alike.size(); news && count > told + told / 8) {
            told = count;
            news(soFar());
        }
    });
    Findings findings = soFar();
    if (!options.vouched && !options.hasty) {
        Progress unseen = progress.unseen();
        weighForeignness(findings, audio, sought, options.channels, unseen);
    }
    if (clip.mixed && !options.vouched) {
        findings.clip = cleanedByMatches(audio, sought, bestCopiesAmong(findings), progress);
    }
    return findings;
}

std::vector<Findings> searchFor(const Snapshot& audio, const std::vector<Clip>& examples, const SearchOptions& options,
                                Progress& progress) {
    std::vector<Findings> all;
    for (const Clip& clip : examples) {
        const auto count = static_cast<double>(examples.size());
        const auto done = static_cast<double>(all.size());
        Progress part(progress, done / count, (done + 1) / count);
        all.push_back(searchFor(audio, clip, options, part));
    }
    return all;
}

} // namespace ab
