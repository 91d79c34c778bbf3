#include "core/features/templates/search.h"

#include "core/dsp/pieces.h"
#include "core/features/templates/alignment.h"
#include "core/features/templates/cleaning.h"
#include "core/features/templates/matcher.h"

#include <map>
#include <mutex>
#include <numeric>

namespace ab {
namespace {

/// Columns in a stretch. More wastes less on overlap; fewer follows the recording's spectrum more closely.
constexpr int kStretchColumns = 4096;
/// The usual spectrum is taken from at least this many columns on each side, however little is searched.
constexpr int kContextColumns = 200;
/// Matches with pictures in this range have their waveforms compared too, which can lift them to its end.
constexpr Range<double> kDoubtful{0.23, 0.5};
/// That is slow, so it is done for the best in each stretch, and for about this much sound in all.
constexpr int kFewestCompared = 1;
constexpr Seconds kComparedInAll = 60;
/// What a match must score over chance to be sure.
constexpr double kSureScore = 0.46;
/// Beside matches this good, a worse one that is also this much fainter is most often a note or a drum that
/// happens to look alike. It loses up to this share of its score.
constexpr double kClearScore = 0.75;
constexpr Range<double> kFarFainter{12, 18};
constexpr double kFaintDiscount = 0.35;
/// A template learns from this many of its best matches: more are cleaner, and slower.
constexpr Range<size_t> kExamples{3, 16};
/// A little below the default threshold, so that variants of the sound are learnt too. Lower would learn other sounds.
constexpr double kLeastExampleScore = 0.39;
/// It does so again while that finds more, up to this many times in a short recording and once in a long one.
constexpr int kMostLessons = 3;
constexpr Seconds kShortRecording = 300;

std::vector<Match> bestFirst(std::vector<Match> matches) {
    std::ranges::sort(matches, std::greater(), [](const Match& match) { return std::pair(match.score, match.to); });
    return matches;
}

/// Drops what is only a better match seen askew: any that overlaps one by a third, or at all if it scores far less.
std::vector<Match> distinct(const std::vector<Match>& matches, Seconds length) {
    constexpr double kOverlapping = 0.7;
    constexpr double kEchoShare = 0.75;
    std::map<Seconds, Match> kept;
    for (const Match& match : bestFirst(matches)) {
        const Seconds from = match.placement.from;
        if (std::none_of(kept.lower_bound(from - length), kept.upper_bound(from + length), [&](const auto& better) {
                return std::abs(better.first - from) < kOverlapping * length ||
                       match.score < kEchoShare * better.second.score;
            })) {
            kept.emplace(from, match);
        }
    }
    std::vector<Match> result;
    std::ranges::transform(kept, std::back_inserter(result), [](const auto& entry) { return entry.second; });
    return result;
}

std::vector<Match> withFaintOnesDoubted(std::vector<Match> matches) {
    std::vector<Decibels> levels;
    for (const Match& match : scoringAtLeast(matches, kClearScore)) {
        levels.push_back(match.level);
    }
    if (levels.size() < 2) { // one may be the very place that was marked
        return matches;
    }
    const Decibels usual = std::reduce(levels.begin(), levels.end()) / static_cast<double>(levels.size());
    for (Match& match : matches) {
        if (match.score < kClearScore) {
            match.score *=
                1 - kFaintDiscount * smoothStep((usual - match.level - kFarFainter.begin) / kFarFainter.size());
        }
    }
    return scoringAtLeast(std::move(matches), kLowestThreshold);
}

class Search {
public:
    Search(const Snapshot& audio, const Template& sought, const Pattern& pattern, const SearchOptions& options)
        : audio_(audio), sought_(sought), pattern_(pattern), options_(options),
          latitude_{options.stretch, options.semitones}, step_(pattern.frame().cell().duration),
          length_(std::max(sought.active().size(), 8 * step_)),
          margin_(std::max(Matcher::reachOf(pattern, latitude_) + 8, kContextColumns)) {
        // An occurrence may be cut short by an end of the recording, by up to a quarter.
        const Seconds inset = std::min(sought.active().size(), audio.duration()) / 4;
        const TimeRange time = options.time.within({inset, audio.duration() - inset});
        if (!time.empty()) {
            pieces_ = fixedPieces({std::llround(time.begin / step_), std::llround(time.end / step_) + 1},
                                  std::max(kStretchColumns - 2 * margin_, 2 * margin_));
        }
    }

    std::vector<Match> run(Progress& progress, const std::function<void(const std::vector<Match>&)>& found) const {
        std::mutex guard;
        Scored all;
        parallelFor(std::ssize(pieces_), progress, [&](int64_t index) {
            const Scored some = matchesIn(pieces_[index], progress);
            const std::scoped_lock lock(guard);
            all.plain.insert(all.plain.end(), some.plain.begin(), some.plain.end());
            all.doubted.insert(all.doubted.end(), some.doubted.begin(), some.doubted.end());
            if (found && !some.plain.empty()) {
                found(verdictOn(all));
            }
        });
        return verdictOn(all);
    }

private:
    /// The same matches twice: as they are, and with what chance could account for taken off their scores.
    struct Scored {
        std::vector<Match> plain;
        std::vector<Match> doubted;
    };

    /// One sure match shows that the recording holds the sound, and then the weaker ones are believed.
    std::vector<Match> verdictOn(const Scored& all) const {
        const bool present = options_.vouched || !scoringAtLeast(all.doubted, kSureScore).empty();
        return withFaintOnesDoubted(
            distinct(present ? all.plain : scoringAtLeast(all.doubted, kLowestThreshold), length_));
    }

    Scored matchesIn(StepRange steps, const Progress& progress) const {
        const StepRange recorded{0, audio_.frames() / pattern_.frame().hop() + 1};
        const StepRange drawn =
            steps.widened(margin_).within(recorded.widened(Matcher::reachOf(pattern_, latitude_) + 8));
        const Matcher matcher(pattern_, latitude_, pattern_.draw(audio_, options_.channels, drawn));
        // Neighbours overlap a little, so that a peak on their border is lost to neither.
        const Range<int> columns =
            Range<int>{static_cast<int>(steps.begin - drawn.begin), static_cast<int>(steps.end - drawn.begin)}.widened(
                2);
        std::vector<Match> matches;
        for (const Matcher::Pose& candidate :
             matcher.candidates(columns, static_cast<int>(length_ / step_ / 3), progress)) {
            progress.throwIfCancelled();
            const auto [pose, score, level] = matcher.refine(candidate);
            if (score >= kLowestThreshold) {
                const Seconds from =
                    (static_cast<double>(drawn.begin) + pose.centre) * step_ - pattern_.middle() / pose.speed;
                Match& match = matches.emplace_back(matchAt(sought_, {from, pose.speed, pose.semitones}));
                match.score = score;
                match.level = level;
            }
        }
        matches = bestFirst(distinct(matches, length_));
        int left = kFewestCompared +
                   static_cast<int>(kComparedInAll / sought_.clip().duration() / static_cast<double>(pieces_.size()));
        for (Match& match : matches) {
            if (kDoubtful.contains(match.score) && std::abs(match.placement.semitones) <= kSamePitch && left-- > 0) {
                progress.throwIfCancelled();
                match.score = std::lerp(match.score, kDoubtful.end, waveformEvidence(match));
            }
        }
        Scored scored{matches, matches};
        for (Match& match : scored.doubted) {
            match.score = matcher.overChance(match.score);
        }
        return scored;
    }

    /// From 0, for no more agreement in phase than chance gives, to 1.
    double waveformEvidence(const Match& match) const {
        constexpr double kConvincing = 0.25;
        constexpr size_t kMostChannels = 2;
        double evidence = 0;
        for (const int channel :
             std::span(options_.channels).first(std::min(options_.channels.size(), kMostChannels))) {
            const Alignment aligned =
                align(audio_, channel, sought_.voice(channel, audio_.channels()), pattern_.frame(), match.placement, 1);
            evidence = std::max(evidence, (aligned.agreement - aligned.chance) / kConvincing);
        }
        return std::min(evidence, 1.0);
    }

    const Snapshot& audio_;
    const Template& sought_;
    const Pattern& pattern_;
    const SearchOptions& options_;
    Latitude latitude_;
    Seconds step_;
    Seconds length_;
    int margin_;
    Pieces pieces_; ///< of steps
};

std::vector<Match> examplesAmong(const std::vector<Match>& matches) {
    std::vector<Match> best = bestFirst(scoringAtLeast(matches, kLeastExampleScore));
    best.resize(best.size() < kExamples.begin ? 0 : std::min(best.size(), kExamples.end));
    return best;
}

} // namespace

std::vector<Match> scoringAtLeast(std::vector<Match> matches, double threshold) {
    std::erase_if(matches, [threshold](const Match& match) { return match.score < threshold; });
    return matches;
}

Findings findMatches(const Snapshot& audio, const Clip& clip, const SearchOptions& options, Progress& progress,
                     const std::function<void(const std::vector<Match>&)>& found) {
    const Template sought(clip, audio.rate());
    Pattern pattern(sought);
    const bool brief = options.time.within({0, audio.duration()}).size() <= kShortRecording;
    const int lessons = !clip.mixed || options.vouched ? 0 : brief ? kMostLessons : 1;
    const auto pass = [&](int number) {
        Progress part(progress, number / (lessons + 1.0), (number + 1) / (lessons + 1.0));
        return Search(audio, sought, pattern, options).run(part, number == 0 ? found : nullptr);
    };

    std::vector<Match> matches = pass(0);
    size_t learntFrom = 0;
    for (int lesson = 1; lesson <= lessons && examplesAmong(matches).size() > learntFrom; ++lesson) {
        const std::vector<Match> examples = examplesAmong(matches);
        learntFrom = examples.size();
        pattern.learn(audio, options.channels, examples);
        matches = pass(lesson);
    }
    // One false example would leave holes in the template, so the doubtful ones are left out if enough are clear.
    const std::vector<Match> clear = examplesAmong(scoringAtLeast(matches, kClearScore));
    const std::vector<Match> examples = clear.empty() ? examplesAmong(matches) : clear;
    return {matches, lessons == 0 || examples.empty() ? clip : cleanedByMatches(audio, sought, examples, progress)};
}

} // namespace ab
