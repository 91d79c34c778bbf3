#include "core/level/levelling.h"

#include "core/audio/edge_ramp.h"
#include "core/audio/peak_level.h"
#include "core/audio/rewrite.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/level/true_peak.h"

namespace ab {
namespace {

constexpr Decibels kLoudnessTolerance = 0.02;
constexpr int kMostLevellingRounds = 8;
/// The most gain that is added to make up for what the limiter takes. Beyond it the sound is crushed to no purpose.
constexpr Decibels kMostMakeUp = 18;

Decibels loudnessAfter(const LimitedGain& change, const Snapshot& audio, Speakers speakers, FrameRange range,
                       Progress& progress) {
    const auto read = [&](FrameRange part) {
        Planes planes = planesOf(audio, part);
        const std::vector<double> factors = change.factorsFor(audio, part);
        for (std::vector<float>& samples : planes) {
            std::ranges::transform(samples, factors, samples.begin(), std::multiplies());
        }
        return planes;
    };
    return loudnessOf(read, audio.shape(), speakers, range, progress);
}

} // namespace

std::optional<Levelling> levellingFor(const Snapshot& audio, Speakers speakers, FrameRange range,
                                      const LevelTarget& target, Progress& progress) {
    Progress measuring(progress, 0, 0.2);
    const Decibels level = target.loudness ? loudnessOf(audio, speakers, range, measuring) : peakLevel(audio, range);
    if (!std::isfinite(level)) {
        return std::nullopt;
    }
    if (!target.loudness) {
        return Levelling{{target.peak - level}, 0, target.peak};
    }
    Progress peaking(progress, 0.2, 0.3);
    const Decibels peak = truePeakLevel(audio, range, peaking);
    const Decibels plain = *target.loudness - level;
    // The limiter takes some loudness away, and a gain moves quiet passages across the meter's gate. The secant method
    // makes up for both.
    Levelling best{{0}, 0, level};
    Decibels gain = plain;
    for (int round = 0; round < kMostLevellingRounds; ++round) {
        const bool over = peak + gain > target.peak;
        const LimitedGain change{gain, over ? std::optional(target.peak) : std::nullopt};
        Progress trying(progress, 1 - 0.7 * std::exp2(-round), 1 - 0.35 * std::exp2(-round));
        const Decibels reached = loudnessAfter(change, audio, speakers, range, trying);
        const double slope = round == 0 ? 1 : (reached - best.reached) / (gain - best.change.gain);
        best = {change, over ? peak + gain - target.peak + kLimiterMargin : 0, reached};
        const Decibels next =
            std::min(gain + (*target.loudness - reached) / std::clamp(slope, 0.1, 1.0), plain + kMostMakeUp);
        if (!std::isfinite(reached) || std::abs(*target.loudness - reached) < kLoudnessTolerance || next == gain) {
            break;
        }
        gain = next;
    }
    return best;
}

std::string shortfallOf(const Levelling& plan, const LevelTarget& target) {
    constexpr Decibels kNoticed = 0.1;
    if (!target.loudness || std::abs(plan.reached - *target.loudness) <= kNoticed) {
        return {};
    }
    return Text::tr("The sound cannot reach %1 LUFS under a ceiling of %2 dBTP, and has %3 LUFS.")
        .with(roundedTo(1, *target.loudness), roundedTo(1, target.peak), roundedTo(1, plan.reached));
}

Snapshot withLevelChanged(const Snapshot& audio, FrameRange range, const LimitedGain& change, BlockStore& store,
                          Progress& progress) {
    const EdgeRamp ramp(range, audio.rate());
    const auto scale = [&](FrameRange piece, std::vector<std::vector<double>>& planes) {
        std::vector<double> factors = change.factorsFor(audio, piece);
        for (Frames i = 0; i < piece.size() && !range.covers(piece); ++i) {
            factors[i] = std::lerp(1.0, factors[i], ramp.at(piece.begin + i));
        }
        for (std::vector<double>& samples : planes) {
            std::ranges::transform(samples, factors, samples.begin(), std::multiplies());
        }
    };
    return rewriteTogether(audio, everyChannelOf(audio), ramp.reach(), 16 * kBlockFrames / audio.channels(), scale,
                           store, progress);
}

} // namespace ab
