#include "core/features/templates/extraction.h"

#include "core/base/hash.h"
#include "core/features/templates/adaptation.h"

#include <opencv2/imgproc.hpp>

namespace ab {
namespace {

/// Steps beyond the template's ends that may change.
constexpr int kChangedMargin = 4;
/// The deviation, in cells, by which powers are smoothed before they are compared. More evens out the grain of noise,
/// and blurs the edges of what is taken.
constexpr double kPowerBlur = 0.8;
/// The same where the occurrence is another waveform than the template, with a grain of its own.
constexpr double kOtherGrainBlur = 1.6;
/// Subtraction takes this many times the fitted power. More leaves less of the sound, and less of what is under it.
/// The upper figure holds where that power is well over `kTowering` times the other sound's, and little is at stake.
constexpr Range<double> kOverSubtraction{1.5, 4};
constexpr double kTowering = 60;
/// The deviation of the analysis window, in steps and in bins alike: sqrt(5 / 2 pi).
constexpr double kWindowDeviation = 0.89;
/// Smoothing lowers a thin mask, so it is raised this much. More leaves less of the sound, and a wider hole.
constexpr double kStampSwell = 1.25;
/// Cancelling stands alone in a band once it explains the upper share of the power, and has full help below the lower.
constexpr Range<double> kExplained{0.35, 0.75};

FrameRange framesOf(const Template& sought, const Placement& placement) {
    const Frames start = std::llround(placement.from * sought.clip().rate);
    return {start, start + std::llround(static_cast<double>(sought.clip().frames()) / placement.speed)};
}

/// With steps on both sides to learn the other sound from.
Lattice latticeOf(const Template& sought, const Placement& placement) {
    const GaborFrame frame(sought.clip().rate, sought.editBand());
    const FrameRange range = framesOf(sought, placement);
    return Lattice::around(frame, range, std::max(12, static_cast<int>(range.size() / frame.hop() / 4)));
}

cv::Mat1f smoothPower(const Cells& cells, double blur) {
    return blurred(powerOf(cells), blur, blur);
}

cv::Mat1f transposedBy(const cv::Mat1f& power, double semitones) {
    cv::Mat1f moved;
    cv::warpAffine(power, moved, cv::Matx23d(std::exp2(semitones / 12), 0, 0, 0, 1, 0), power.size(), cv::INTER_LINEAR,
                   cv::BORDER_CONSTANT, kNoPower);
    return moved;
}

Cells energyTaken(const Cells& heard, const LevelFit& fit, double blur) {
    const cv::Mat1f towering = fit.power / (fit.power + kTowering * cv::repeat(fit.background, heard.rows, 1));
    const cv::Mat1f taken = fit.power.mul(kOverSubtraction.begin + kOverSubtraction.size() * towering);
    return weighted(heard, cv::min(taken / smoothPower(heard, blur), 1));
}

/// Noise with the power that the cells around the mask have, spread inwards by a normalised convolution.
Cells fillingFor(const Lattice& lattice, const cv::Mat1f& heard, const cv::Mat1f& mask, const LevelFit& fit) {
    constexpr double kReach = 4;
    constexpr double kFarWeight = 0.02; // where nothing near is uncovered, the bin's background stands in
    cv::Mat1f levels;
    cv::Mat1f far;
    cv::log(heard, levels);
    cv::log(cv::repeat(fit.background, heard.rows, 1), far);
    const cv::Mat1f open = 1 - mask;
    cv::exp((blurred(levels.mul(open), kReach, kReach) + kFarWeight * far) /
                (blurred(open, kReach, kReach) + kFarWeight),
            levels);

    std::vector<float> white(lattice.reach().size());
    std::ranges::generate(white,
                          [at = lattice.reach().begin]() mutable { return static_cast<float>(noiseAt(2, at++)); });
    const Cells noise = lattice.analyse(white, lattice.reach().begin);
    cv::Mat1f gains;
    cv::sqrt(cv::Mat1f(cv::min(cv::Mat(levels), cv::Mat(heard))).mul(cv::max(1 - open.mul(open), 0)) /
                 cv::mean(powerOf(noise))[0],
             gains);
    return weighted(noise, gains);
}

Cells stamped(const Lattice& lattice, const Cells& heard, const LevelFit& fit, double blur, bool fill) {
    // The threshold in each band is the other sound's level there. Cells that are clearly something else are spared.
    const cv::Mat1f power = smoothPower(heard, blur);
    const cv::Mat1f threshold = cv::max(cv::repeat(fit.background, heard.rows, 1), 0.25 * power);
    cv::Mat1f mask;
    cv::Mat(fit.power > threshold).convertTo(mask, CV_32F, 1.0 / 255);
    mask = cv::min(kStampSwell * blurred(mask, kWindowDeviation, kWindowDeviation), 1);
    const Cells taken = weighted(heard, mask);
    return fill ? Cells(taken - fillingFor(lattice, power, mask, fit)) : taken;
}

Cells cancelled(const Cells& heard, const Cells& voice, const LevelFit& fit, double blur) {
    std::vector<Complex> gains;
    const Cells fitted = fitWaveform(heard, voice, fit.power, gains);
    const Cells rest = heard - fitted;
    // What is explained is measured in the cells that the template dominates, by how much quieter they have become.
    const cv::Mat1f before = smoothPower(heard, blur);
    const cv::Mat1f share = cv::min(fit.power / before, 1);
    const cv::Mat1f left = cv::min(smoothPower(rest, blur) / before, 1);
    cv::Mat1f gone;
    cv::Mat1f due;
    cv::reduce(share.mul(share).mul(1 - left), gone, 0, cv::REDUCE_SUM);
    cv::reduce(share.mul(share).mul(share), due, 0, cv::REDUCE_SUM);
    constexpr double kBins = 6;
    constexpr double kInertia = 0.3; // a band that tells little follows the whole
    const double whole = cv::sum(gone)[0] / (cv::sum(due)[0] + kNoPower);
    cv::Mat1f help = (blurred(gone, 0, kBins) + kInertia * whole) / (blurred(due, 0, kBins) + kInertia);
    for (float& value : help) {
        value =
            static_cast<float>(std::max(1.0 - value, 0.0) * smoothStep((kExplained.end - value) / kExplained.size()));
    }
    return fitted + energyTaken(rest, {fit.power.mul(cv::repeat(help, heard.rows, 1)), fit.background}, blur);
}

} // namespace

FrameRange reachOfMatch(const Template& sought, const Placement& placement) {
    return latticeOf(sought, placement).reach();
}

Alignment alignmentOf(const Snapshot& audio, int channel, const Template& sought, const Placement& placement) {
    if (std::abs(placement.semitones) <= kSamePitch) {
        constexpr double kLeastAgreement = 0.15;
        const Alignment exact = align(audio, channel, sought.voice(channel, audio.channels()),
                                      GaborFrame(audio.rate(), sought.searchBand()), placement, 2);
        if (exact.agreement > std::clamp(exact.chance / 2, kLeastAgreement, 0.5)) {
            return exact;
        }
    }
    return {placement.from * audio.rate(), placement.speed};
}

Extract extract(const Snapshot& audio, int channel, const Template& sought, const Placement& placement,
                const Alignment& place, const ExtractionOptions& options) {
    const std::vector<float> samples = sought.voice(channel, audio.channels());
    const bool transposed = std::abs(placement.semitones) > kSamePitch;
    const double blur = place.agreement > kSameWaveform ? kPowerBlur : kOtherGrainBlur;
    const Lattice lattice = latticeOf(sought, placement);
    const Cells heard = lattice.analyse(audio, channel);
    const Cells voice = cellsOfVoice(lattice, samples, place.start, place.speed);
    const LevelFit fit =
        fitLevels(smoothPower(heard, blur),
                  transposed ? transposedBy(smoothPower(voice, blur), placement.semitones) : smoothPower(voice, blur));
    const Cells taken = options.method == Method::Stamp
                            ? stamped(lattice, heard, fit, blur, options.fill && options.removes)
                        : options.method != Method::Subtract && !transposed ? cancelled(heard, voice, fit, blur)
                                                                            : energyTaken(heard, fit, blur);

    cv::Mat1f shares(heard.size(), 0.0F);
    const FrameRange changed = framesOf(sought, placement).widened(kChangedMargin * lattice.frame.hop());
    // A template that was cut from a band leaves the rest of the spectrum alone.
    const FrequencyRange band =
        (sought.clip().band ? matchAt(sought, placement).band : FrequencyRange{0, audio.nyquist()})
            .widened(lattice.frame.band());
    for (int bin = 0; bin < heard.cols; ++bin) {
        const Hertz frequency = lattice.frame.frequencyOf(bin);
        const double share = !band.contains(frequency) ? 0 : options.share ? options.share(frequency) : 1;
        for (int step = 0; step < heard.rows; ++step) {
            shares(step, bin) = changed.contains(lattice.centreOf(step)) ? static_cast<float>(share) : 0;
        }
    }
    Extract result{lattice.reach().begin, lattice.expand(weighted(taken, shares))};
    // Samples near the limit of floats overflow when squared; such a place is left as it is.
    if (!std::ranges::all_of(result.samples, [](float sample) { return std::isfinite(sample); })) {
        std::ranges::fill(result.samples, 0.0F);
    }
    return result;
}

} // namespace ab
