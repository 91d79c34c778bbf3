#include "core/features/voice/plosives.h"

#include "core/base/numbers.h"
#include "core/features/voice/bursts.h"

namespace ab {
namespace {

/// A thump is found where no voice reaches, but above the drift that nobody hears. It is turned down as far up as it
/// can still be heard.
constexpr FrequencyRange kBelowTheVoice{25, 70};
/// Of the voice's power.
constexpr float kSuspectThump = 0.5F;
constexpr Hertz kThumpReach = 350;
constexpr Seconds kLongestThump = 0.4;
/// It stands this far over the steady rumble, and ends this far under the threshold.
constexpr float kOverRumble = 30;
constexpr float kThumpEdge = 0.05F;
/// The voice on either side shows how much of the bass is its own.
constexpr Seconds kThumpSurroundings = 0.12;

void turnDownThump(Coefficients& spectra, Range<int> rows, int around, int bins, float leastGain) {
    for (int bin = 0; bin < bins; ++bin) {
        float usual = 0;
        for (const Range<int> side :
             {Range<int>{rows.begin - around, rows.begin}, Range<int>{rows.end, rows.end + around}}) {
            for (int row = std::max(side.begin, 0); row < std::min(side.end, spectra.rows); ++row) {
                usual = std::max(usual, std::norm(spectra[row][bin]));
            }
        }
        // A syllable may be louder than its neighbours, which is the likelier the higher it lies.
        const float voice = usual * std::pow(30.0F, static_cast<float>(bin) / static_cast<float>(bins));
        for (int row = rows.begin; row < rows.end; ++row) {
            if (const float power = std::norm(spectra[row][bin]); power > voice) {
                spectra[row][bin] *= std::max(std::sqrt(voice / power), leastGain);
            }
        }
    }
}

std::vector<Range<int>> treatThumps(Section& section, float tolerance, float leastGain) {
    const std::vector<float> deep =
        section.powersIn({section.binOf(kBelowTheVoice.begin), section.binOf(kBelowTheVoice.end)});
    const float rumble = quantileOf(deep, 0.5);
    const auto rowsIn = [&](Seconds length) { return static_cast<int>(length / section.stepLength()); };
    const auto burstsUpTo = [&](float peak) {
        return burstsIn(deep, std::max(kThumpEdge * peak, 4 * rumble), rowsIn(kLongestThump));
    };
    const float suspect = kSuspectThump * voicePowerIn(section);
    const float harsh = std::max(tolerance * harshPowerAmong(deep, burstsUpTo(suspect), suspect), kOverRumble * rumble);
    std::vector<Range<int>> thumps = burstsUpTo(std::min(harsh, suspect));
    std::erase_if(thumps, [&](Range<int> rows) { return highestIn(deep, rows) <= harsh; });
    for (const Range<int> rows : thumps) {
        for (Coefficients& spectra : section.spectra) {
            turnDownThump(spectra, rows.widened(1).within({0, section.rows()}), rowsIn(kThumpSurroundings),
                          section.binOf(kThumpReach), leastGain);
        }
    }
    return thumps;
}

} // namespace

EditKind deplosiveKind() {
    const BurstRepair repair{
        0.064, treatThumps, Text::tr("Plosives turned down: %1."),
        Text::tr("No plosive is strong enough to turn down. A higher sensitivity finds weaker ones.")};
    return withBurstRepair(
        {"deplosive", Text::tr("Tame plosives"),
         Text::tr("Finds the thumps of breath that a P or a B makes on the microphone, and turns down only those.")},
        repair, Text::tr("More finds weaker thumps."), 40);
}

} // namespace ab
