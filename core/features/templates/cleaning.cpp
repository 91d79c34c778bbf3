#include "core/features/templates/cleaning.h"

#include "core/features/templates/adaptation.h"
#include "core/features/templates/alignment.h"

namespace ab {
namespace {

/// Steps on each side of a cut that the sound under it is judged by, and those nearer, which the sound itself reaches.
constexpr int kJudgedSteps = 10;
constexpr int kSkippedSteps = 2;
/// That sound is taken away this many times over, as it swells and fades, but leaves this gain.
constexpr double kBackgroundMargin = 2;
constexpr double kLeastGain = 0.03;
constexpr size_t kFewestAveraged = 3;
/// No band of a match is taken to be weaker than this against its level as a whole.
constexpr double kLeastBandGain = 0.7;
/// A cell keeps up to this many times the power that the matches agree on, as rooms and chance make them differ.
constexpr double kMostOverConsensus = 3;

std::vector<float> samplesIn(const Lattice& lattice, const Cells& cells, FrameRange range) {
    std::vector<float> samples(range.size());
    copyPlaced(lattice.expand(cells), lattice.reach().begin, range.begin, samples);
    return samples;
}

/// The gains that take away what lies in the margins of `power`.
cv::Mat1f gainsOverMargins(const cv::Mat1f& power) {
    cv::Mat1f before;
    cv::Mat1f after;
    cv::reduce(power.rowRange(0, kJudgedSteps), before, 0, cv::REDUCE_AVG);
    cv::reduce(power.rowRange(power.rows - kJudgedSteps, power.rows), after, 0, cv::REDUCE_AVG);
    cv::sqrt(before, before);
    cv::sqrt(after, after);
    cv::Mat1f gains;
    cv::sqrt(
        cv::max(1 - kBackgroundMargin * cv::repeat(before.mul(after), power.rows, 1) / power, kLeastGain * kLeastGain),
        gains);
    return gains;
}

/// One channel of an occurrence, on the template's own lattice.
Cells exampleAt(const Snapshot& audio, int channel, const Alignment& place, const Lattice& lattice) {
    const Frames first = std::llround(place.start + static_cast<double>(lattice.reach().begin) / place.speed);
    std::vector<float> samples(std::llround(static_cast<double>(lattice.reach().size()) / place.speed));
    audio.read(channel, first, std::span(samples));
    return cellsOfVoice(lattice, samples, (static_cast<double>(first) - place.start) * place.speed, 1 / place.speed);
}

Cells limitedTo(const Cells& cells, const cv::Mat1f& limit) {
    cv::Mat1f gains;
    cv::sqrt(cv::min(limit / blurred(powerOf(cells), 1, 1), 1), gains);
    return weighted(cells, gains);
}

/// Averages waveforms, each cell of each weighted by the inverse of its power.
class WaveformAverage {
public:
    explicit WaveformAverage(cv::Size size) : sum_(size, Complex()), weight_(size, kNoPower) {}

    void add(const Cells& example, const cv::Mat1f& power, const std::vector<Complex>& gains) {
        for (int step = 0; step < sum_.rows; ++step) {
            for (int bin = 0; bin < sum_.cols; ++bin) {
                sum_(step, bin) += std::conj(gains[bin]) * example(step, bin) / power(step, bin);
                weight_(step, bin) += std::norm(gains[bin]) / power(step, bin);
            }
        }
        ++count_;
    }

    size_t count() const { return count_; }

    /// Cells no stronger than what averaging leaves of the other sound are faded out.
    Cells result() const {
        const cv::Mat1f clarity = blurred(powerOf(sum_) / weight_, 1.2, 1.2);
        // Where every example holds the sound alone, the clarity is their number.
        const double clear = std::min(0.6 * static_cast<double>(count_), 4.0);
        return weighted(sum_, cv::Mat1f(cv::min(cv::max((clarity - 1) / (clear - 1), 0), 1)) / weight_);
    }

private:
    Cells sum_;
    cv::Mat1f weight_;
    size_t count_ = 0;
};

std::vector<float> cleanedChannel(const Snapshot& audio, int channel, const Template& sought,
                                  const std::vector<Match>& matches, const Progress& progress) {
    const FrameRange whole{0, sought.clip().frames()};
    const Lattice lattice =
        Lattice::around(GaborFrame(audio.rate(), sought.editBand()), whole, kJudgedSteps + kSkippedSteps);
    const Cells own = lattice.analyse(sought.clip().channel(channel), 0);
    std::vector<cv::Mat1f> powers;
    for (const Match& match : matches) {
        progress.throwIfCancelled();
        const Cells example =
            exampleAt(audio, channel, {match.placement.from * audio.rate(), match.placement.speed}, lattice);
        powers.emplace_back(blurred(powerOf(example), 1, 1) / std::pow(amplitudeOf(match.level), 2));
    }
    const cv::Mat1f common = consensusOf(powers, {0.1, 0.2});
    const Cells limited = limitedTo(own, kMostOverConsensus * common.mul(gainsOverMargins(common)));
    std::vector<float> voice = samplesIn(lattice, limited, whole);

    WaveformAverage average(own.size());
    for (const Match& match : matches) {
        progress.throwIfCancelled();
        const Alignment exact =
            align(audio, channel, voice, GaborFrame(audio.rate(), sought.searchBand()), match.placement, 2);
        if (exact.agreement > kSameWaveform) {
            const Cells example = exampleAt(audio, channel, exact, lattice);
            const cv::Mat1f power = blurred(powerOf(example), 1, 1);
            std::vector<Complex> gains;
            fitWaveform(example, limited, fitLevels(power, blurred(powerOf(limited), 1, 1)).power, gains);
            // Where the template holds other sound, the fit finds no gain; yet just there this match has most to tell.
            const auto least = static_cast<float>(kLeastBandGain * amplitudeOf(match.level));
            std::ranges::transform(gains, gains.begin(), [least](Complex gain) {
                return std::polar(std::max(std::abs(gain), least), std::arg(gain));
            });
            average.add(example, power, gains);
        }
    }
    if (average.count() < std::max(kFewestAveraged, (matches.size() + 1) / 2)) {
        return voice;
    }
    // Nothing comes back that the selection left out.
    return samplesIn(lattice, limitedTo(average.result(), blurred(powerOf(own), 1, 1) / (kLeastGain * kLeastGain)),
                     whole);
}

} // namespace

Clip cleanedByMatches(const Snapshot& audio, const Template& sought, const std::vector<Match>& matches,
                      const Progress& progress) {
    const Clip& clip = sought.clip();
    std::vector<Match> usable = matches;
    std::erase_if(usable, [](const Match& match) { return std::abs(match.placement.semitones) > kSamePitch; });
    if (clip.channels != audio.channels() || usable.size() < kFewestAveraged) {
        return clip;
    }
    std::vector<std::vector<float>> planes(clip.channels);
    for (int channel = 0; channel < clip.channels; ++channel) {
        planes[channel] = clip.channel(channel);
        if (std::ranges::count(planes[channel], 0.0F) < clip.frames()) {
            std::vector<float> cleaned = cleanedChannel(audio, channel, sought, usable, progress);
            if (std::ranges::all_of(cleaned, [](float sample) { return std::isfinite(sample); })) {
                planes[channel] = std::move(cleaned);
            }
        }
    }
    const Clip cleaned = clip.with(planes);
    return isSilent(cleaned) ? clip : cleaned;
}

} // namespace ab
