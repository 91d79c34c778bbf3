#include "core/features/templates/copy_search.h"

#include "core/features/templates/alignment.h"

namespace ab {
namespace {

/// Columns in a stretch. More wastes less on overlap; fewer follows the recording's spectrum more closely.
constexpr int kStretchColumns = 4096;
/// The usual spectrum is taken from at least this many columns on each side, however little is searched.
constexpr int kContextColumns = 200;
/// Candidates with scores in this range have their waveforms compared too.
constexpr Range<double> kDoubtful{0.23, 0.7};
/// That is slow, so it is done for the best in each stretch, and for about this much sound in all.
constexpr int kFewestCompared = 1;
constexpr Seconds kComparedInAll = 60;

} // namespace

CopySearch::CopySearch(const Snapshot& audio, const Template& sought, const SearchOptions& options, TimeRange time,
                       TimeRange body)
    : audio_(audio), sought_(sought), options_(options), body_(body), pattern_(sought),
      latitude_{options.stretch, options.semitones}, step_(pattern_.frame().cell().duration),
      length_(std::max(sought.active().size(), 8 * step_)),
      margin_(std::max(Matcher::reachOf(pattern_, latitude_) + 8, kContextColumns)) {
    if (!time.empty()) {
        pieces_ = fixedPieces({std::llround(time.begin / step_), std::llround(time.end / step_) + 1},
                              std::max(kStretchColumns - 2 * margin_, 2 * margin_));
    }
}

std::vector<Candidate> CopySearch::candidatesIn(StepRange steps, const Progress& progress) const {
    const StepRange recorded{0, audio_.frames() / pattern_.frame().hop() + 1};
    const StepRange drawn = steps.widened(margin_).within(recorded.widened(Matcher::reachOf(pattern_, latitude_) + 8));
    const Matcher matcher(pattern_, latitude_, pattern_.draw(audio_, options_.channels, drawn));
    // Neighbours overlap a little, so that a peak on their border is lost to neither.
    const Range<int> columns =
        Range<int>{static_cast<int>(steps.begin - drawn.begin), static_cast<int>(steps.end - drawn.begin)}.widened(2);
    std::vector<Candidate> found;
    for (const Matcher::Pose& peak : matcher.candidates(columns, static_cast<int>(length_ / step_ / 3), progress)) {
        progress.throwIfCancelled();
        const auto [pose, score, level] = matcher.refine(peak);
        if (score >= kLowestThreshold) {
            const Seconds from =
                (static_cast<double>(drawn.begin) + pose.centre) * step_ - pattern_.middle() / pose.speed;
            Match match = matchAt(sought_, {from, pose.speed, pose.semitones});
            match.score = score;
            match.level = level;
            found.push_back({match, placed(body_, match.placement), matcher.overChance(score)});
        }
    }
    std::ranges::stable_sort(found, std::greater(), [](const Candidate& one) { return one.match.score; });
    int left = kFewestCompared +
               static_cast<int>(kComparedInAll / sought_.clip().duration() / static_cast<double>(pieces_.size()));
    for (auto one = found.begin(); one != found.end(); ++one) {
        const auto hides = [&](const Candidate& better) { return overlapOf(better.body, one->body) > kSamePlace; };
        if (kDoubtful.contains(one->match.score) && std::abs(one->match.placement.semitones) <= kSamePitch &&
            std::none_of(found.begin(), one, hides) && left-- > 0) {
            progress.throwIfCancelled();
            one->waveform = waveformEvidence(one->match);
        }
    }
    return found;
}

double CopySearch::waveformEvidence(const Match& match) const {
    constexpr double kConvincing = 0.25;
    constexpr size_t kMostChannels = 2;
    double evidence = 0;
    for (const int channel : std::span(options_.channels).first(std::min(options_.channels.size(), kMostChannels))) {
        const Alignment aligned =
            align(audio_, channel, sought_.voice(channel, audio_.channels()), pattern_.frame(), match.placement, 1);
        evidence = std::max(evidence, (aligned.agreement - aligned.chance) / kConvincing);
    }
    return std::min(evidence, 1.0);
}

} // namespace ab
