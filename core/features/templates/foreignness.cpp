#include "core/features/templates/foreignness.h"

#include "core/base/parallel.h"
#include "core/dsp/cells.h"
#include "core/edit/operations/layers.h"
#include "core/features/lift/lifting.h"

#include <numeric>

namespace ab {
namespace {

/// Each costs a lift. With more likely ones than this, the sound is part of the surroundings and is not foreign at all.
constexpr size_t kMostWeighed = 8;
constexpr Seconds kLongestWeighed = 2;
/// Candidates under the first log odds are past saving. Those over the second are hidden from Lift's surroundings.
constexpr double kHopelessOdds = 0;
constexpr double kLikelyOdds = 3;
constexpr Seconds kWeighedMargin = 0.02;
/// The odds are multiplied by the foreignness over the first figure, to the power of the second. A higher power finds
/// more lone sounds, and takes more of a voice's own rare noises for them.
constexpr double kNeutralForeignness = 0.12;
constexpr double kForeignnessPower = 1.5;
/// Lift misses a sound now and then, so less than this says no more.
constexpr double kLeastForeignness = 0.02;
/// A vowel can pass for a copy of a dull sound, waveform and all. Such a copy is only borderline if it is not foreign
/// and the recording has no clear one.
constexpr double kUnfoundedScore = kDefaultThreshold - 0.02;

/// Adds the energy of `cells` to bands a third of an octave wide.
void addToThirds(std::vector<double>& thirds, const Cells& cells, const GaborFrame& frame) {
    constexpr Hertz kLowestThird = 50;
    cv::Mat1f sums;
    cv::reduce(powerOf(cells), sums, 0, cv::REDUCE_SUM);
    for (int bin = 0; bin < sums.cols; ++bin) {
        const auto third = static_cast<size_t>(3 * std::log2(std::max(frame.frequencyOf(bin) / kLowestThird, 1.0)));
        thirds.resize(std::max(thirds.size(), third + 1));
        thirds[third] += sums(0, bin);
    }
}

/// The share of the energy at `time` that is foreign, times the fourth power of the cosine between that part's
/// amplitudes and the template's.
double foreignnessAt(TimeRange time, const std::vector<FrameRange>& avoided, const Snapshot& audio,
                     const Template& sought, const std::vector<int>& channels, Progress& progress) {
    LiftRegion region(audio, {{Shape{Box{time.widened(kWeighedMargin)}}}, {}});
    region.avoid(avoided);
    if (region.surroundings() < 1) {
        return kNeutralForeignness;
    }
    BlockStore store;
    const Snapshot foreign =
        addForeign(audio, silenced(audio, channels), channels, region, ChosenBy::User, store, progress);
    const GaborFrame frame(audio.rate(), sought.searchBand());
    const Lattice lattice = Lattice::around(frame, audio.framesIn(time), 0);
    std::vector<double> whole;
    std::vector<double> lifted;
    std::vector<double> own;
    for (const int channel : channels) {
        addToThirds(whole, lattice.analyse(audio, channel), frame);
        addToThirds(lifted, lattice.analyse(foreign, channel), frame);
    }
    addToThirds(own, Lattice::around(frame, {0, sought.clip().frames()}, 0).analyse(sought.clip().mono(), 0), frame);
    const auto sum = [](const std::vector<double>& thirds) { return std::reduce(thirds.begin(), thirds.end(), 1e-30); };
    const double shared = std::transform_reduce(own.begin(), own.end(), lifted.begin(), 0.0, std::plus(),
                                                [](double one, double other) { return std::sqrt(one * other); });
    return sum(lifted) / sum(whole) * std::pow(shared * shared / (sum(own) * sum(lifted)), 2);
}

} // namespace

void weighForeignness(Findings& findings, const Snapshot& audio, const Template& sought,
                      const std::vector<int>& channels, Progress& progress) {
    const auto isClear = [](const Candidate& one) { return one.overChance >= kClearCopy; };
    const auto mayBeCopy = [](const Candidate& one) {
        return one.match.score >= kDefaultThreshold || one.waveform > 0.5;
    };
    const bool founded = std::ranges::any_of(findings.candidates, isClear);
    const bool doubtsCopies = !founded && findings.dull;
    std::vector<Candidate*> doubtful;
    std::vector<FrameRange> likely;
    for (Candidate& one : findings.candidates) {
        if (isClear(one) || one.waveform > 0.5 || one.logOdds > kLikelyOdds) {
            likely.push_back(audio.framesIn(one.match.time()));
        }
        if (!isClear(one) && (one.logOdds > kHopelessOdds || (doubtsCopies && mayBeCopy(one)))) {
            doubtful.push_back(&one);
        }
    }
    if (likely.size() > kMostWeighed || sought.active().size() > kLongestWeighed) {
        return;
    }
    std::ranges::stable_sort(doubtful, std::greater(),
                             [](const Candidate* one) { return scoreOf(*one, one->logOdds); });
    doubtful.resize(std::min(doubtful.size(), kMostWeighed));
    parallelFor(std::ssize(doubtful), progress, [&](int64_t index) {
        Candidate& one = *doubtful[index];
        Progress unseen = progress.unseen();
        const TimeRange time = placed(sought.active(), one.match.placement).within({0, audio.duration()});
        const double foreignness = foreignnessAt(time, likely, audio, sought, channels, unseen);
        // Beside a clear copy, being foreign proves little: so is any other noise in a quiet recording.
        const double counted = std::clamp(foreignness, kLeastForeignness, founded ? kNeutralForeignness : 1.0);
        one.logOdds += kForeignnessPower * std::log(counted / kNeutralForeignness);
        if (doubtsCopies && foreignness < kLeastForeignness) {
            one.waveform = 0;
            one.overChance = std::min(one.overChance, kUnfoundedScore);
            one.match.score = std::min(one.match.score, kUnfoundedScore);
        }
    });
}

} // namespace ab
