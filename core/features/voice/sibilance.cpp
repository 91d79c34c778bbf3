#include "core/features/voice/sibilance.h"

#include "core/features/voice/bursts.h"

#include <numeric>

namespace ab {
namespace {

/// The turning down sets in over the first range, and an ess is measured in the second.
constexpr FrequencyRange kEssOnset{2500, 4000};
constexpr FrequencyRange kEssBand{4000, 16000};
constexpr Seconds kLongestEss = 0.5;
/// Of the voice's power.
constexpr float kSuspectEss = 1.6F;
/// A harsh ess is brought this far under the threshold, where ordinary ones lie.
constexpr float kOrdinaryEss = 0.2F;

/// No bin goes under what it holds on the quieter side, which would leave a hole in the background.
void turnDownEss(Coefficients& spectra, Range<int> rows, Range<int> onset, float gain) {
    constexpr int kRowsBeside = 10;
    for (int bin = onset.begin; bin < spectra.columns; ++bin) {
        const auto meanPower = [&](Range<int> part) {
            float sum = 1e-30F;
            for (int row = std::max(part.begin, 0); row < std::min(part.end, spectra.rows); ++row) {
                sum += std::norm(spectra[row][bin]) / static_cast<float>(part.size());
            }
            return sum;
        };
        const float beside =
            std::min(meanPower({rows.begin - kRowsBeside, rows.begin}), meanPower({rows.end, rows.end + kRowsBeside}));
        const float share =
            std::min(static_cast<float>(bin - onset.begin + 1) / static_cast<float>(onset.size()), 1.0F);
        const float own = std::clamp(std::sqrt(beside / meanPower(rows)), std::pow(gain, share), 1.0F);
        for (int row = rows.begin; row < rows.end; ++row) {
            spectra[row][bin] *= own;
        }
    }
}

std::vector<Range<int>> treatEsses(Section& section, float tolerance, float leastGain) {
    const std::vector<float> raw = section.powersIn({section.binOf(kEssBand.begin), section.binOf(kEssBand.end)});
    std::vector<float> hiss(raw.size());
    for (int row = 0; row < section.rows(); ++row) { // over 30 ms, so that the gain does not flutter
        const Range<int> near = Range<int>{row, row + 1}.widened(3).within({0, section.rows()});
        hiss[row] =
            std::accumulate(raw.begin() + near.begin, raw.begin() + near.end, 0.0F) / static_cast<float>(near.size());
    }
    const auto burstsUpTo = [&](float peak) {
        return burstsIn(hiss, kOrdinaryEss * peak / 10, static_cast<int>(kLongestEss / section.stepLength()));
    };
    const float suspect = kSuspectEss * voicePowerIn(section);
    const float harsh = tolerance * harshPowerAmong(hiss, burstsUpTo(suspect), suspect);
    std::vector<Range<int>> esses = burstsUpTo(harsh);
    std::erase_if(esses, [&](Range<int> rows) { return highestIn(hiss, rows) <= harsh; });
    const Range<int> onset{section.binOf(kEssOnset.begin), section.binOf(kEssOnset.end)};
    for (const Range<int> rows : esses) {
        // One gain for the whole ess keeps its shape.
        const float gain = std::max(std::sqrt(kOrdinaryEss * harsh / highestIn(hiss, rows)), leastGain);
        for (Coefficients& spectra : section.spectra) {
            turnDownEss(spectra, rows, onset, gain);
        }
    }
    return esses;
}

} // namespace

EditKind deessKind() {
    const BurstRepair repair{0.02, treatEsses, Text::tr("Harsh esses turned down: %1."),
                             Text::tr("No ess is harsh enough to turn down. A higher sensitivity finds milder ones.")};
    return withBurstRepair(
        {"deess", Text::tr("Tame sibilance"), Text::tr("Finds the harsh esses in speech, and turns down only those.")},
        repair, Text::tr("More finds milder esses."), 18);
}

} // namespace ab
