#include "core/features/templates/sound_model.h"

#include "core/base/numbers.h"
#include "core/dsp/pieces.h"
#include "core/edit/operations/layers.h"
#include "core/features/lift/lifting.h"

#include <opencv2/imgproc.hpp>

namespace ab {
namespace {

constexpr Seconds kLongestTail = 0.8;
/// The model begins this long before the clip, as a match may.
constexpr Seconds kModelLead = 0.15;
/// A tail has ended once it is this share of the power of the loudest step. With one match, nothing shows what Lift
/// took by mistake, and the second figure holds.
constexpr double kTailEnd = 1e-4;
constexpr double kLoneTailEnd = 2e-3;
/// It must continue the last of the span without a gap, and fall by 60 dB within this time.
constexpr Seconds kTailOnset = 0.06;
constexpr Seconds kSlowestDecay = 3;
/// The deviations, in steps and bins, over which an estimate and the model are compared. Occurrences differ in anything
/// finer.
constexpr double kGuideSteps = 1.3;
constexpr double kGuideBins = 2.5;
/// The odds on a cell's magnitude change by this power of the model's over the estimate's, where that is below 1 and
/// where it is above.
constexpr float kGuideDown = 0.7F;
constexpr float kGuideUp = 0.4F;
/// The model counts as far as the two are akin, by the Bhattacharyya coefficient: not at all, and fully.
constexpr Range<double> kGuidingKinship{0.78, 0.92};
/// Within this factor of the model an estimate is left alone.
constexpr float kGuideSlack = 1.3F;

/// `picture` with the steps after the lead `length` times as far apart, and its frequencies times `factor`.
cv::Mat1f warpedPicture(const cv::Mat1f& picture, double leadSteps, double length, double factor, int steps) {
    cv::Mat1f moved;
    cv::warpAffine(picture, moved, cv::Matx23d(factor, 0, 0, 0, length, leadSteps * (1 - length)),
                   {picture.cols, steps}, cv::INTER_LINEAR, cv::BORDER_REPLICATE);
    return moved;
}

cv::Mat1f ofUnitSum(const cv::Mat1f& power) {
    return power / (cv::sum(power)[0] + kNoPower) + kNoPower;
}

} // namespace

SoundModel::SoundModel(const Snapshot& audio, const std::vector<int>& channels, const Template& sought,
                       const std::vector<Placement>& placements, const Occurrences& occurrences, Progress& progress)
    : frame_(audio.rate(), sought.editBand()), length_(sought.clip().duration()) {
    BlockStore store;
    std::vector<cv::Mat1f> pictures = mapPieces(placements, progress, [&](const Placement& placement) {
        const LiftRegion region = occurrences.regionOf(audio, channels, placement, kLongestTail, progress);
        Progress unseen = progress.unseen();
        return region.surroundings() == 0 ? cv::Mat1f()
                                          : pictureOf(addForeign(audio, silenced(audio, channels), channels, region,
                                                                 ChosenBy::User, store, unseen),
                                                      channels, placement);
    });
    std::erase_if(pictures, [](const cv::Mat1f& picture) { return picture.empty() || !cv::checkRange(picture); });

    const Lattice lattice = latticeAt({});
    cv::Mat1f own = ofUnitSum(blurred(powerOf(lattice.analyse(sought.clip().mono(), 0)), 1, 1));
    if (!pictures.empty()) {
        const cv::Mat1f shared = consensusOf(pictures, {0, 0.3});
        tail_ = tailOf(shared, own, occurrences.spanOf({.example = placements.front().example}).end,
                       pictures.size() > 1 ? kTailEnd : kLoneTailEnd);
        // The clip says nothing of what follows it.
        const cv::Range after(static_cast<int>((kModelLead + length_) / frame_.cell().duration), lattice.steps);
        shared.rowRange(after).copyTo(own.rowRange(after));
    }
    pictures.push_back(own);
    power_ = consensusOf(pictures, {0.5, 1});
}

Lattice SoundModel::latticeAt(const Placement& placement) const {
    const Seconds length = kModelLead + 1.2 * length_ / placement.speed + kLongestTail;
    return {frame_, std::llround((placement.from - kModelLead) * frame_.rate()),
            static_cast<int>(length / frame_.cell().duration) + 2};
}

cv::Mat1f SoundModel::pictureOf(const Snapshot& lifted, const std::vector<int>& channels,
                                const Placement& placement) const {
    const Lattice lattice = latticeAt(placement);
    cv::Mat1f power(lattice.steps, frame_.bins(), 0.0F);
    for (const int channel : channels) {
        power += powerOf(lattice.analyse(lifted, channel));
    }
    return ofUnitSum(warpedPicture(blurred(power, 1, 1), kModelLead / frame_.cell().duration, placement.speed,
                                   1 / frequencyFactor(placement), latticeAt({}).steps));
}

Seconds SoundModel::tailOf(const cv::Mat1f& power, const cv::Mat1f& own, Seconds spanEnd, double endShare) const {
    const Seconds step = frame_.cell().duration;
    const cv::Mat1f smooth = blurred(power, 0.015 / step, 1);
    cv::Mat1f totals;
    cv::reduce(smooth, totals, 1, cv::REDUCE_SUM);
    const double faint = endShare * cv::norm(totals, cv::NORM_INF);
    // A room rings wherever the sound was strong, and a note that Lift took by mistake in a few bins only.
    cv::Mat1f spectrum;
    cv::reduce(own, spectrum, 0, cv::REDUCE_SUM);
    // Reverberation only ever decays, so each bin counts with the least that it has been since the sound itself.
    const int first = std::min(static_cast<int>((kModelLead + spanEnd) / step), smooth.rows - 1);
    const int from = std::max(first - static_cast<int>(kTailOnset / step), 0);
    cv::Mat1f ringing;
    cv::reduce(smooth.rowRange(from, first + 1), ringing, 0, cv::REDUCE_MIN);
    int end = first;
    for (; end < smooth.rows && gainOver(ringing + kNoPower, spectrum) > faint; ++end) {
        cv::min(cv::Mat(ringing * std::pow(1e-6, step / kSlowestDecay)), smooth.row(end), ringing);
    }
    return std::min((end - first) * step, kLongestTail);
}

void SoundModel::guide(const Placement& placement, const Passage& mixture, Passage& foreign) const {
    // A long match comes in pieces, each of which has some of the steps.
    const Lattice whole = latticeAt(placement);
    const Range<int64_t> steps = Range<int64_t>{floorDiv(foreign.range.begin - whole.origin, frame_.hop()),
                                                ceilDiv(foreign.range.end - whole.origin, frame_.hop())}
                                     .within({0, whole.steps});
    if (steps.empty()) {
        return;
    }
    const Lattice lattice{frame_, whole.centreOf(static_cast<int>(steps.begin)), static_cast<int>(steps.size())};
    std::vector<Cells> taken;
    cv::Mat1f estimate(lattice.steps, frame_.bins(), 0.0F);
    for (const std::vector<float>& samples : foreign.channels) {
        estimate += powerOf(taken.emplace_back(lattice.analyse(samples, foreign.range.begin)));
    }
    estimate = ofUnitSum(blurred(estimate, kGuideSteps, kGuideBins));
    const cv::Mat1f model =
        ofUnitSum(blurred(warpedPicture(power_, kModelLead / frame_.cell().duration, 1 / placement.speed,
                                        frequencyFactor(placement), whole.steps)
                              .rowRange(static_cast<int>(steps.begin), static_cast<int>(steps.end))
                              .clone(),
                          kGuideSteps, kGuideBins));
    cv::Mat1f shared;
    cv::sqrt(model.mul(estimate), shared);
    const auto trust =
        static_cast<float>(smoothStep((cv::sum(shared)[0] - kGuidingKinship.begin) / kGuidingKinship.size()));
    cv::Mat1f odds = model / estimate;
    for (float& ratio : odds) {
        ratio = ratio < 1 ? std::pow(std::min(ratio * kGuideSlack, 1.0F), trust * kGuideDown)
                          : std::pow(std::clamp(ratio / kGuideSlack, 1.0F, 1e3F), trust * kGuideUp);
    }
    for (size_t channel = 0; channel < taken.size(); ++channel) {
        Cells change = lattice.analyse(mixture.channels[channel], mixture.range.begin);
        for (int cell = 0; cell < static_cast<int>(change.total()); ++cell) {
            change(cell) = withOdds(change(cell), taken[channel](cell), odds(cell)) - taken[channel](cell);
        }
        std::vector<float> added(foreign.range.size());
        copyPlaced(lattice.expand(change), lattice.reach().begin, foreign.range.begin, added);
        std::ranges::transform(foreign.channels[channel], added, foreign.channels[channel].begin(), std::plus());
    }
}

} // namespace ab
