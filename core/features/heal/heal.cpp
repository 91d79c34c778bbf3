#include "core/features/heal/heal.h"

#include "core/audio/ranges.h"
#include "core/audio/rewrite.h"
#include "core/dsp/autoregression.h"
#include "core/edit/operations/mixing.h"
#include "core/edit/region_arguments.h"
#include "core/features/heal/gap_interpolation.h"
#include "core/features/heal/hole_filler.h"

namespace ab {
namespace {

/// Over these lengths, bridging a hole by prediction gives way to joining its partials, with prediction only to lead in
/// and out for `kLeadIn`. Prediction is the nearer to the truth, but dies away in the middle of a long hole.
constexpr Range<Seconds> kBridgedLengths{0.2, 0.45};
constexpr Seconds kLeadIn = 0.03;
constexpr Seconds kLongestHole = 30;
constexpr double kEvenBalance = 0.5;
/// What prediction misses is made up with noise, at frequencies of which the gap holds more than so many cycles.
/// Lower down, a guess would err as much as it fills, so only the noise floor is put in, and only as far as the gap is
/// long enough for the ear to miss that.
constexpr double kCyclesMissed = 120;
constexpr Range<Seconds> kFloorMissedLengths{0.07, 0.16};
/// A side that the balance favours still gives way to the other over this share of the gap.
constexpr double kLeastHandover = 0.15;

double riseOver(Range<Seconds> lengths, Seconds length) {
    return smoothStep((length - lengths.begin) / lengths.size());
}

/// Adds the high frequencies of `texture` and the low ones of `floor` to `samples`, fading at their ends.
void addMissedNoise(const std::vector<double>& texture, const std::vector<double>& floor, std::span<double> samples) {
    const auto length = static_cast<double>(samples.size());
    RealFft<double> fft(fastFftSize(2 * static_cast<int>(samples.size())));
    for (const bool high : {true, false}) {
        std::ranges::fill(fft.samples(), 0.0);
        std::ranges::copy(high ? texture : floor, fft.samples().begin());
        fft.forward();
        for (size_t bin = 0; bin < fft.spectrum().size(); ++bin) {
            const double share = smoothStep(static_cast<double>(bin) * length / fft.size() / kCyclesMissed - 0.5);
            fft.spectrum()[bin] *= (high ? share : 1 - share) / fft.size();
        }
        fft.inverse();
        for (size_t i = 0; i < samples.size(); ++i) {
            const auto place = static_cast<double>(i);
            samples[i] +=
                fft.samples()[i] * smoothStep(std::min(place, length - place) / ((high ? 0.02 : 0.15) * length));
        }
    }
}

/// A hole in one channel, and what each side predicts of it.
struct Hole {
    const Snapshot& audio;
    int channel;
    FrameRange span;
    FrameRange usable; ///< the sound between the neighbouring holes
    double balance;
    Prediction ahead;
    Prediction back;

    /// By prediction. Each side first counts as far as the other is uncertain. Away from the ends, the noise that
    /// stands for what they cannot predict is scaled by `textureGain`.
    std::vector<double> bridged(const std::vector<double>& floor, double textureGain) const {
        std::vector<double> samples(span.size());
        std::vector<double> texture(samples.size());
        const bool twoSided = !ahead.samples.empty() && !back.samples.empty();
        const double bias = twoSided ? std::abs(2 * balance - 1) : 0;
        const bool favoursBack = balance > 0.5;
        const auto favourAt = [&](size_t i) {
            const auto left = static_cast<double>(favoursBack ? i : samples.size() - 1 - i);
            return bias * smoothStep(left / (kLeastHandover * static_cast<double>(samples.size())));
        };
        for (size_t i = 0, j = samples.size() - 1; i < samples.size(); ++i, --j) {
            double share = back.samples.empty() ? 0 : 1;
            if (twoSided) {
                const double doubt = (ahead.uncertainty[i] + 1e-30) * static_cast<double>(i + 1);
                share = doubt / (doubt + (back.uncertainty[j] + 1e-30) * static_cast<double>(j + 1));
            }
            const auto mixed = [&](const std::vector<double>& from, const std::vector<double>& to, double first,
                                   double second) {
                return (from.empty() ? 0 : first * from[i]) + (to.empty() ? 0 : second * to[j]);
            };
            samples[i] = mixed(ahead.samples, back.samples, 1 - share, share);
            share = std::lerp(share, favoursBack ? 1.0 : 0.0, favourAt(i));
            const double inside = smoothStep(static_cast<double>(std::min(i, j)) / (kLeadIn * audio.rate()));
            texture[i] = std::lerp(1, textureGain, inside) *
                         mixed(ahead.texture, back.texture, std::sqrt(1 - share), std::sqrt(share));
        }
        refineGap(audio, channel, span, usable, samples);
        for (size_t i = 0; bias > 0 && i < samples.size(); ++i) {
            samples[i] = std::lerp(samples[i], favoursBack ? back.samples[samples.size() - 1 - i] : ahead.samples[i],
                                   favourAt(i));
        }
        addMissedNoise(texture, floor, samples);
        return samples;
    }

    /// The sum of `filling`, into which prediction leads.
    std::vector<double> filled(HoleFilling filling) const {
        std::vector<double> samples = std::move(filling.offset);
        for (size_t i = 0; i < samples.size(); ++i) {
            samples[i] += filling.noise[i] + filling.partials[i];
        }
        const auto lead = static_cast<size_t>(kLeadIn * audio.rate());
        for (const Prediction* side : {&ahead, &back}) {
            for (size_t i = 0; i < std::min(lead, side->samples.size()); ++i) {
                double& sample = samples[side == &ahead ? i : samples.size() - 1 - i];
                sample = std::lerp(side->samples[i] + side->texture[i], sample,
                                   smoothStep(static_cast<double>(i) / static_cast<double>(lead)));
            }
        }
        return samples;
    }
};

std::vector<double> rebuilt(Hole hole, const Mask& mask, const Progress& progress) {
    const Snapshot& audio = hole.audio;
    const Seconds length = static_cast<Seconds>(hole.span.size()) / audio.rate();
    double filledShare = riseOver(kBridgedLengths, length);
    const Frames predicted = filledShare < 1 ? hole.span.size() : static_cast<Frames>(kLeadIn * audio.rate());
    const SampleSource<double> noise = fillingNoise(audio, hole.channel, hole.span);
    const auto predict = [&](Frames edge, int direction) {
        std::vector<double> innovations(predicted);
        // Not the noise that the floor is made of, with which it would add up in phase.
        constexpr Frames kBeyondAnyRecording = Frames{1} << 40;
        noise(direction > 0 ? edge + kBeyondAnyRecording : -edge, innovations);
        return predictFrom(audio, hole.channel, edge, direction, predicted, hole.usable, innovations);
    };
    hole.ahead = predict(hole.span.begin, 1);
    hole.back = predict(hole.span.end, -1);
    filledShare = hole.ahead.samples.empty() && hole.back.samples.empty() ? 1 : filledShare;
    const double floorShare = riseOver(kFloorMissedLengths, length);
    HoleFilling filling = filledShare > 0 || floorShare > 0
                              ? fillHole(audio, hole.channel, hole.span, mask, noise, hole.balance, progress)
                              : HoleFilling();
    if (filledShare == 1) {
        return hole.filled(std::move(filling));
    }
    std::vector<double> floor = filling.noise;
    std::ranges::for_each(floor, [floorShare](double& sample) { sample *= floorShare; });
    // The two noises are unrelated, so it is the squares of their weights that must add up to 1.
    std::vector<double> samples = hole.bridged(floor, std::sqrt((1 + filledShare) / (1 - filledShare)));
    if (filledShare > 0) {
        std::ranges::transform(
            samples, hole.filled(std::move(filling)), samples.begin(),
            [filledShare](double bridged, double filled) { return std::lerp(bridged, filled, filledShare); });
    }
    return samples;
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

Snapshot rebuildHoles(const Region& region, const std::vector<FrameRange>& holes, const Arguments& arguments,
                      const Snapshot& audio, BlockStore& store, Progress& progress) {
    const Mask mask(region, GaborFrame(audio.rate(), kHoleBand), audio);
    const std::vector<int> channels = channelsOf(arguments, audio);
    const double balance = arguments.numberOr("balance", kEvenBalance);
    Snapshot healed = audio;
    for (size_t i = 0; i < holes.size(); ++i) {
        // Earlier holes are healed by now, and may be learned from.
        const FrameRange usable{0, i + 1 < holes.size() ? holes[i + 1].begin : audio.frames()};
        const auto count = static_cast<double>(holes.size());
        Progress part(progress, static_cast<double>(i) / count, static_cast<double>(i + 1) / count);
        healed = rewrite(
            healed, channels, holes[i], holes[i].size() + 2 * kBlockFrames,
            [&](int channel, FrameRange hole, std::span<double> samples) {
                std::ranges::copy(rebuilt({healed, channel, hole, usable, balance}, mask, progress), samples.begin());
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
    return plain ? Outcome{rebuildHoles(selection, mergedHoles(holes, audio), arguments, audio, context.store,
                                        context.progress)}
                 : heal(selection, holes, arguments, context);
}

} // namespace

Outcome heal(const Region& region, const std::vector<TimeRange>& holes, const Arguments& arguments,
             const EditContext& context) {
    const Snapshot& audio = context.audio;
    BlockStore scratch;
    Progress rebuilding(context.progress, 0, 0.8);
    const Snapshot healed = rebuildHoles(region, mergedHoles(holes, audio), arguments, audio, scratch, rebuilding);
    Progress mixing(context.progress, 0.8, 1);
    return applyUnder(region, mixTowards(audio, healed, arguments.numberOr("strength", 1)), arguments,
                      {audio, context.original, context.store, mixing});
}

EditKind healKind() {
    const Parameters own = {
        {"balance", Text::tr("Before or after"),
         Text::tr("Lower carries on the sound before the region, and higher brings in the sound after it."),
         Parameter::Type::Number, Unit::Share, 0, 1, kEvenBalance}};
    return {"heal",
            Text::tr("Heal"),
            Text::tr("Rebuilds a region from its surroundings."),
            own + selectionParameters() + Parameters{regionBandParameter()},
            healSelection,
            {},
            withBandNamed};
}

} // namespace ab
