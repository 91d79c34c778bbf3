#include "core/features/dereverb/reverberant_voice.h"

#include "core/base/numbers.h"
#include "core/dsp/periodicity.h"
#include "core/features/dereverb/decay.h"
#include "core/features/dereverb/echo_prediction.h"

namespace ab {
namespace {

constexpr Seconds kShortestJudged = 5;
/// Dry voices, also in noise, have a share of less than 0.01, and those in a classroom or a hall one of 0.1 to 0.25.
constexpr float kReverberantShare = 0.08F;
/// Such voices keep up to 0.32 of their fine spectrum over a syllable, and music with as long a tail 0.38 or more.
constexpr double kMostHeld = 0.35;
constexpr Seconds kSyllable = 0.256;
/// Drums hold no more than a voice does, but keep time. By chance, the rises of a voice correlate with those a beat or
/// a bar later by up to 0.7 over the root of its length in seconds.
constexpr double kMostBeat = 0.85;
constexpr Range<Seconds> kBeatsAndBars{0.3, 2.5};
constexpr std::array kJudgedOctaves{250.0, 500.0, 1000.0, 2000.0};

/// The share of a middling room's tail, counting only what stands clear of the noise.
float tailShareOverNoise(const Section& section, Range<int> bins) {
    constexpr Seconds kMiddlingDecay = 0.5;
    const std::vector<float> powers = section.powersIn(bins);
    const float noise = quantileOf(powers, 0.05);
    const std::vector<float> tail = tailOf(powers, kMiddlingDecay, section.stepLength());
    std::vector<std::pair<float, float>> ratios;
    for (size_t row = 1; row < powers.size(); ++row) {
        if (tail[row] > 10 * noise) {
            ratios.emplace_back(std::max((powers[row] + powers[row - 1]) / 2 - 3 * noise, 0.0F) / tail[row],
                                std::sqrt(tail[row]));
        }
    }
    return weightedQuantileOf(std::move(ratios), 0.05);
}

/// The correlation of the fine structure of the spectrum with that a syllable later, weighted by the level.
double heldShareOf(const Section& section) {
    constexpr int kHalfSmoothing = 7;
    const Range<int> bins{section.binOf(125), section.binOf(3125)};
    const std::vector<float> powers = section.powersIn(bins);
    const float least = 1e-3F * std::accumulate(powers.begin(), powers.end(), 1e-20F) /
                        static_cast<float>(section.rows() * bins.size());
    Grid<float> fine(section.rows(), bins.size());
    std::vector<float> sums(bins.size() + 1);
    for (int row = 0; row < section.rows(); ++row) {
        for (int i = 0; i < bins.size(); ++i) {
            fine[row][i] = std::log(std::norm(section.spectra.front()[row][bins.begin + i]) + least);
            sums[i + 1] = sums[i] + fine[row][i];
        }
        for (int i = 0; i < bins.size(); ++i) {
            const Range<int> near = Range<int>{i, i + 1}.widened(kHalfSmoothing).within({0, bins.size()});
            fine[row][i] -= (sums[near.end] - sums[near.begin]) / static_cast<float>(near.size());
        }
    }
    double held = 0;
    double weights = 1e-30;
    for (int row = 0, later = static_cast<int>(std::lround(kSyllable / section.stepLength())); later < section.rows();
         ++row, ++later) {
        const double weight = std::sqrt(std::min(powers[row], powers[later]));
        held += weight * std::inner_product(fine[row].begin(), fine[row].end(), fine[later].begin(), 0.0) /
                std::sqrt(energyOf(fine[row]) * energyOf(fine[later]) + 1e-9);
        weights += weight;
    }
    return held / weights;
}

/// The highest autocorrelation of the octaves' rises in level, times the root of the length in seconds.
double beatOf(const Section& section) {
    constexpr int kRiseRows = 2;
    std::vector<double> rises(section.rows() - kRiseRows);
    for (const Hertz low : kJudgedOctaves) {
        const std::vector<float> powers = section.powersIn({section.binOf(low), section.binOf(2 * low)});
        const double least = 1e-3 * std::accumulate(powers.begin(), powers.end(), 1e-20) / section.rows();
        for (size_t row = 0; row < rises.size(); ++row) {
            rises[row] += std::max(std::log((powers[row + kRiseRows] + least) / (powers[row] + least)), 0.0);
        }
    }
    const double mean = std::reduce(rises.begin(), rises.end()) / static_cast<double>(rises.size());
    std::ranges::for_each(rises, [mean](double& rise) { rise -= mean; });
    return periodicityOf(rises, section.stepLength(), kBeatsAndBars) * std::sqrt(section.rows() * section.stepLength());
}

} // namespace

bool isReverberantVoice(const Snapshot& audio, int channel, FrameRange range, Progress& progress) {
    constexpr int kLowestVoiceRate = 8000;
    if (static_cast<double>(range.size()) < kShortestJudged * audio.rate() || audio.rate() < kLowestVoiceRate) {
        return false;
    }
    const TightFrame frame(audio.rate(), kRoomWindow);
    const Section section = sectionOf(audio, {channel}, frame.stepsOver(range), frame.hop(), progress);
    std::array<float, kJudgedOctaves.size()> shares{};
    std::ranges::transform(kJudgedOctaves, shares.begin(), [&](Hertz low) {
        return tailShareOverNoise(section, {section.binOf(low), section.binOf(2 * low)});
    });
    std::ranges::sort(shares);
    return (shares[1] + shares[2]) / 2 > kReverberantShare && beatOf(section) < kMostBeat &&
           heldShareOf(section) < kMostHeld;
}

} // namespace ab
