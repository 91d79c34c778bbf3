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
/// The decoy doubles the work, so it is tried only in stretches whose best likeness over chance lies in this range.
constexpr Range<double> kNeedsDecoy{0.36, 0.7};
/// It wins a place if it scores this much more than a copy there could account for. A symmetrical sound, such as a
/// beep, is its own decoy and so never loses.
constexpr double kDecoyLead = 0.03;
/// How symmetrical it is, is measured at this many times the recording's power.
constexpr double kPlantedExcess = 10;

/// The best score over chance among the `decoys` that no target at the same place accounts for.
double bestWinnerAmong(const std::vector<Candidate>& decoys, const std::vector<Candidate>& targets, double symmetry) {
    for (const Candidate& decoy : decoys) {
        if (std::ranges::none_of(targets, [&](const Candidate& target) {
                return overlapOf(target.match.time(), decoy.match.time()) > kSamePlace &&
                       std::midpoint(symmetry, 1.0) * target.overChance + kDecoyLead > decoy.overChance;
            })) {
            return decoy.overChance;
        }
    }
    return 0;
}

} // namespace

CopySearch::CopySearch(const Snapshot& audio, const Template& sought, const SearchOptions& options, TimeRange time,
                       TimeRange body)
    : audio_(audio), sought_(sought), options_(options), body_(body), pattern_(sought), decoy_(pattern_.reversed()),
      latitude_{options.stretch, options.semitones}, step_(pattern_.frame().cell().duration),
      length_(std::max(sought.active().size(), 8 * step_)),
      margin_(std::max(Matcher::reachOf(pattern_, latitude_) + 8, kContextColumns)) {
    if (!time.empty()) {
        pieces_ = fixedPieces({std::llround(time.begin / step_), std::llround(time.end / step_) + 1},
                              std::max(kStretchColumns - 2 * margin_, 2 * margin_));
    }
}

std::vector<Candidate> CopySearch::peaksOf(const Pattern& pattern, const cv::Mat1f& picture, int64_t origin,
                                           StepRange steps, const Progress& progress) const {
    const Matcher matcher(pattern, latitude_, picture);
    // Neighbours overlap a little, so that a peak on their border is lost to neither.
    const Range<int> columns =
        Range<int>{static_cast<int>(steps.begin - origin), static_cast<int>(steps.end - origin)}.widened(2).within(
            {0, picture.cols});
    std::vector<Candidate> found;
    for (const Matcher::Pose& peak : matcher.candidates(columns, static_cast<int>(length_ / step_ / 3), progress)) {
        progress.throwIfCancelled();
        const auto [pose, score, level] = matcher.refine(peak);
        if (score >= kLowestThreshold) {
            const Seconds from = (static_cast<double>(origin) + pose.centre) * step_ - pattern.middle() / pose.speed;
            Match match = matchAt(sought_, {from, pose.speed, pose.semitones});
            match.score = score;
            match.level = level;
            found.push_back({match, placed(body_, match.placement), matcher.overChance(score)});
        }
    }
    std::ranges::stable_sort(found, std::greater(), [](const Candidate& one) { return one.match.score; });
    return found;
}

CopySearch::Seen CopySearch::searchIn(StepRange steps, const Progress& progress) const {
    const StepRange recorded{0, audio_.frames() / pattern_.frame().hop() + 1};
    const StepRange drawn = steps.widened(margin_).within(recorded.widened(Matcher::reachOf(pattern_, latitude_) + 8));
    const cv::Mat1f picture = pattern_.draw(audio_, options_.channels, drawn);
    std::vector<Candidate> found = peaksOf(pattern_, picture, drawn.begin, steps, progress);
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
    if (options_.vouched || found.empty() || !kNeedsDecoy.contains(found.front().overChance)) {
        return {std::move(found)};
    }
    const double decoy =
        bestWinnerAmong(peaksOf(decoy_, picture, drawn.begin, steps, progress), found, symmetryOver(picture, progress));
    return {std::move(found), decoy};
}

double CopySearch::symmetryOver(const cv::Mat1f& picture, const Progress& progress) const {
    cv::Mat1f usual;
    cv::reduce(picture, usual, 1, cv::REDUCE_AVG);
    const cv::Mat1f& power = pattern_.power();
    const int width = power.cols + 2 * margin_;
    cv::Mat1f planted = cv::repeat(usual, 1, width);
    planted.colRange(margin_, margin_ + power.cols) +=
        power * (kPlantedExcess * cv::mean(usual)[0] / cv::mean(power)[0]);
    const std::vector<Candidate> peaks = peaksOf(decoy_, planted, 0, {0, width}, progress);
    return peaks.empty() ? 0 : peaks.front().match.score;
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
