#include "core/features/heal/heal.h"

#include "core/audio/ranges.h"
#include "core/audio/rewrite.h"
#include "core/dsp/autoregression.h"
#include "core/edit/operations/mixing.h"
#include "core/edit/region_arguments.h"
#include "core/features/heal/hole_filler.h"

#include <numeric>

namespace ab {
namespace {

/// Up to this length a gap is bridged by prediction alone. In a longer one, prediction leads in and out for `kLeadIn`.
constexpr Seconds kLongestPredicted = 0.07;
constexpr Seconds kLeadIn = 0.03;
constexpr Seconds kLongestHole = 30;
/// What prediction misses is made up with noise, at frequencies of which the gap holds more than so many cycles.
/// Lower down, a guess would err as much as it fills, and the ear does not miss it.
constexpr double kCyclesMissed = 120;

/// Adds the high frequencies of `texture` to `samples`, fading at their ends.
void addMissedNoise(const std::vector<double>& texture, std::span<double> samples) {
    const auto length = static_cast<double>(samples.size());
    RealFft<double> fft(fastFftSize(2 * static_cast<int>(samples.size())));
    std::ranges::copy(texture, fft.samples().begin());
    fft.forward();
    for (size_t bin = 0; bin < fft.spectrum().size(); ++bin) {
        fft.spectrum()[bin] *=
            smoothStep(static_cast<double>(bin) * length / fft.size() / kCyclesMissed - 0.5) / fft.size();
    }
    fft.inverse();
    for (size_t i = 0; i < samples.size(); ++i) {
        const auto place = static_cast<double>(i);
        samples[i] += fft.samples()[i] * smoothStep(std::min(place, length - place) / (0.02 * length));
    }
}

/// Each side counts as far as the other is uncertain.
void bridge(const Prediction& ahead, const Prediction& back, std::span<double> samples) {
    std::vector<double> texture(samples.size());
    for (size_t i = 0, j = samples.size() - 1; i < samples.size(); ++i, --j) {
        double share = back.samples.empty() ? 0 : 1;
        if (!ahead.samples.empty() && !back.samples.empty()) {
            const double doubt = (ahead.uncertainty[i] + 1e-30) * static_cast<double>(i + 1);
            share = doubt / (doubt + (back.uncertainty[j] + 1e-30) * static_cast<double>(j + 1));
        }
        const auto mixed = [&](const std::vector<double>& from, const std::vector<double>& to, double first,
                               double second) {
            return (from.empty() ? 0 : first * from[i]) + (to.empty() ? 0 : second * to[j]);
        };
        samples[i] = mixed(ahead.samples, back.samples, 1 - share, share);
        texture[i] = mixed(ahead.texture, back.texture, 1 - share, share);
    }
    addMissedNoise(texture, samples);
}

/// `usable` is the sound between the neighbouring holes.
void rebuild(const Snapshot& audio, int channel, FrameRange hole, FrameRange usable, const Mask& mask,
             std::span<double> samples, const Progress& progress) {
    const bool brief = static_cast<double>(hole.size()) <= kLongestPredicted * audio.rate();
    const Frames length = brief ? hole.size() : static_cast<Frames>(kLeadIn * audio.rate());
    const SampleSource<double> noise = fillingNoise(audio, channel, hole);
    const auto predict = [&](Frames edge, int direction) {
        std::vector<double> innovations(length);
        noise(direction > 0 ? edge : -edge, innovations);
        return predictFrom(audio, channel, edge, direction, length, usable, innovations);
    };
    const Prediction ahead = predict(hole.begin, 1);
    const Prediction back = predict(hole.end, -1);
    if (brief && !(ahead.samples.empty() && back.samples.empty())) {
        bridge(ahead, back, samples);
        return;
    }
    std::ranges::copy(fillHole(audio, channel, hole, mask, noise, progress), samples.begin());
    for (const Prediction* side : {&ahead, &back}) {
        for (size_t i = 0; i < side->samples.size(); ++i) {
            double& sample = samples[side == &ahead ? i : samples.size() - 1 - i];
            sample = std::lerp(side->samples[i] + side->texture[i], sample,
                               smoothStep(static_cast<double>(i) / static_cast<double>(length)));
        }
    }
}

/// In order, with those that touch made one.
std::vector<FrameRange> mergedHoles(const std::vector<TimeRange>& holes, const Snapshot& audio) {
    std::vector<FrameRange> merged(holes.size());
    std::ranges::transform(holes, merged.begin(), [&](TimeRange time) { return audio.framesIn(time); });
    std::erase_if(merged, [](FrameRange hole) { return hole.empty(); });
    merged = coalesced(std::move(merged));
    if (std::ranges::any_of(merged, [&](const FrameRange& hole) {
            return static_cast<double>(hole.size()) > kLongestHole * audio.rate();
        })) {
        throw Error(Text::tr("Heal rebuilds at most %1 s in one piece. Select less.").with(kLongestHole));
    }
    return merged;
}

Snapshot rebuildHoles(const Region& region, const std::vector<FrameRange>& holes, const std::vector<int>& channels,
                      const Snapshot& audio, BlockStore& store, Progress& progress) {
    const Mask mask(region, GaborFrame(audio.rate(), kHoleBand), audio);
    Snapshot healed = audio;
    for (size_t i = 0; i < holes.size(); ++i) {
        // Earlier holes are healed by now, and may be learned from.
        const FrameRange usable{0, i + 1 < holes.size() ? holes[i + 1].begin : audio.frames()};
        const auto count = static_cast<double>(holes.size());
        Progress part(progress, static_cast<double>(i) / count, static_cast<double>(i + 1) / count);
        healed = rewrite(
            healed, channels, holes[i], holes[i].size() + 2 * kBlockFrames,
            [&](int channel, FrameRange hole, std::span<double> samples) {
                rebuild(healed, channel, hole, usable, mask, samples, progress);
            },
            store, part);
    }
    return healed;
}

Outcome healSelection(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const Selection selection = selectionOf(arguments, audio);
    const auto wholeBand = [&](const Shape& shape) {
        return shape == Shape{shape.box} && shape.box.band.covers({0, audio.nyquist()});
    };
    const bool plain = !arguments.flag("invert") && arguments.word("affect") == "all" &&
                       std::ranges::all_of(selection.shapes(), wholeBand);
    const std::vector<TimeRange> holes = (plain ? Selection(selection.shapes(), {}) : selection).spans();
    // Stretches of time are replaced outright: they join their surroundings, and not a sample beyond them changes.
    return plain ? Outcome{rebuildHoles(selection, mergedHoles(holes, audio), channelsOf(arguments, audio), audio,
                                        context.store, context.progress)}
                 : heal(selection, holes, arguments, context);
}

} // namespace

Outcome heal(const Region& region, const std::vector<TimeRange>& holes, const Arguments& arguments,
             const EditContext& context) {
    const Snapshot& audio = context.audio;
    BlockStore scratch;
    Progress rebuilding(context.progress, 0, 0.8);
    const Snapshot healed =
        rebuildHoles(region, mergedHoles(holes, audio), channelsOf(arguments, audio), audio, scratch, rebuilding);
    Progress mixing(context.progress, 0.8, 1);
    return applyUnder(region, mixTowards(audio, healed, arguments.numberOr("strength", 1)), arguments,
                      {audio, context.original, context.store, mixing});
}

EditKind healKind() {
    return {"heal",
            Text::tr("Heal"),
            Text::tr("Rebuilds a region from its surroundings."),
            selectionParameters() + Parameters{regionBandParameter()},
            healSelection,
            {},
            withBandNamed};
}

} // namespace ab
