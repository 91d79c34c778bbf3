#include "core/features/denoise/denoise.h"

#include "core/audio/rewrite.h"
#include "core/base/limits.h"
#include "core/base/parallel.h"
#include "core/base/vectorised.h"
#include "core/edit/region_arguments.h"
#include "core/edit/repair_under.h"
#include "core/features/denoise/noise_track.h"

#include <numbers>

namespace ab {
namespace {

/// Longer pieces waste less on their margins; the limit keeps memory bounded at high rates.
constexpr Seconds kDenoisedPiece = 8;
constexpr Frames kLongestDenoisedPiece = 40 * kBlockFrames;
/// A selection shorter than the first may hold no pause, so the noise is estimated with the second around it. A longer
/// one is heard alone, as it may be all that is noisy.
constexpr Seconds kShortestHeardAlone = 5;
constexpr Seconds kLookedAround = 10;
/// Of the time that the edit takes.
constexpr double kFollowingShare = 0.2;

Parameters denoiseParameters() {
    using Type = Parameter::Type;
    return {{"reduction", Text::tr("Reduction"),
             Text::tr("How far the noise is turned down. What is left of it masks any artefacts."), Type::Number,
             Unit::Level, 0, 80, 30.0},
            {"threshold", Text::tr("Threshold"),
             Text::tr("Higher takes more of the noise, and more of the sound with it."), Type::Number, Unit::Level, -12,
             12, 0.0},
            {.key = "method",
             .title = Text::tr("Method"),
             .help = Text::tr("Two resolutions with a Wiener pass, or the plain or weighted group Lasso."),
             .type = Type::Choice,
             .fallback = std::string("combined"),
             .choices = {{"combined", Text::tr("Combined")},
                         {"group", Text::tr("Group Lasso")},
                         {"lasso", Text::tr("Lasso")}}},
            {.key = "neighbourhood",
             .title = Text::tr("Keep"),
             .help = Text::tr("The group Lasso’s weights over time: a tent, a rectangle, or a one-sided tent that "
                              "keeps attacks or tails."),
             .type = Type::Choice,
             .fallback = std::string("tent"),
             .choices = {{"tent", Text::tr("Both (tent)")},
                         {"rectangle", Text::tr("Both (rectangle)")},
                         {"attacks", Text::tr("Attacks")},
                         {"tails", Text::tr("Tails")}}},
            {"iterations", Text::tr("Iterations"), Text::tr("More make either Lasso sparser, and slower."),
             Type::Integer, Unit::None, 1, 100, 1.0},
            {.key = "noise_from",
             .help = Text::tr("Where a stretch of noise alone starts. Without one, the noise is estimated unaided."),
             .unit = Unit::Time,
             .minimum = 0},
            {.key = "noise_to", .help = Text::tr("Where that stretch ends."), .unit = Unit::Time, .minimum = 0},
            {.key = "profile",
             .help = Text::tr("A saved noise profile: a JSON file, or the JSON itself."),
             .type = Type::File}};
}

NoiseProfile givenProfile(const std::string& given) {
    if (given.starts_with('{')) {
        return parseProfile(given);
    }
    const std::string text = File::open(given).content(limits::kMaxTextFileBytes);
    try {
        return parseProfile(text);
    } catch (const UsageError& failure) {
        throw UsageError(Text::tr("Cannot use the noise profile “%1”. %2").with(given, failure.what()));
    }
}

FrameRange heardRange(const Arguments& arguments, const Snapshot& audio) {
    const TimeRange time = selectionOf(arguments, audio).extent({}).time.within({0, audio.duration()});
    return audio.framesIn(time.size() < kShortestHeardAlone ? time.widened(kLookedAround) : time);
}

Outcome denoise(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    Progress learning(context.progress, 0, 0.03);
    const bool unaided = !arguments.has("profile") && !arguments.has("noise_from") && !arguments.has("noise_to");
    const NoiseProfile profile = unaided ? NoiseProfile() : noiseProfileOf(arguments, audio, learning);
    const Shrinkage settings = shrinkageOf(arguments);
    const double amount = 1 - amplitudeOf(-arguments.number("reduction"));
    const Frames pieceFrames = std::min(static_cast<Frames>(kDenoisedPiece * audio.rate()), kLongestDenoisedPiece);

    // Digital silence stays: shrinking would spread a little of the sound beside it there.
    const auto mixIn = [amount](std::span<double> samples, auto clean) {
        if (std::ranges::any_of(samples, [](double sample) { return sample != 0; })) {
            vectorisedFor(samples.size(), [=](size_t i) { samples[i] += amount * (clean(i) - samples[i]); });
        }
    };
    const FrameRange heard = heardRange(arguments, audio);
    std::vector<std::string> warnings;
    const Repair repair = [&](FrameRange range, const std::vector<int>& channels, BlockStore& store, Progress& whole) {
        // As mid and side, a sound in the middle cannot flutter from left to right, and stands further out of the
        // noise.
        const bool paired = audio.channels() == 2 && channels.size() == 2 && isStereoPair(audio, heard);
        const std::vector<int> signals = paired ? std::vector{kMidSignal, kSideSignal} : channels;
        Progress following(whole, 0, unaided ? kFollowingShare : 0);
        Progress progress(whole, unaided ? kFollowingShare : 0, 1);
        const std::vector<NoiseTrack> tracks =
            unaided ? NoiseTrack::ofEach(audio, signals, range, heard, following) : std::vector<NoiseTrack>();
        if (unaided && std::ranges::none_of(tracks, &NoiseTrack::isEstimated)) {
            warnings.push_back(Text::tr("Estimating the noise needs at least %1 s of sound, so nothing was changed. "
                                        "Give a stretch of noise or a noise profile.")
                                   .with(kShortestEstimated));
            return audio;
        }
        const auto cleaned = [&](int signal, FrameRange piece) {
            const auto index = static_cast<size_t>(std::ranges::find(signals, signal) - signals.begin());
            const NoiseSpectra noise{unaided ? tracks[index].spacing() : 0, [&](int64_t step, int bins) {
                                         return unaided ? tracks[index].spectrumAt(step, bins)
                                                        : profile.sampled(signal, bins, audio.rate());
                                     }};
            return withoutNoise(audio, signal, piece, noise, settings, progress);
        };
        if (!paired) {
            return rewrite(
                audio, channels, range, pieceFrames,
                [&](int channel, FrameRange piece, std::span<double> samples) {
                    const std::vector<float> clean = cleaned(channel, piece);
                    mixIn(samples, [from = clean.data()](size_t i) { return from[i]; });
                },
                store, progress);
        }
        return rewriteTogether(
            audio, channels, range, pieceFrames,
            [&](FrameRange piece, std::vector<std::vector<double>>& samples) {
                // A core that has no piece of its own takes the side.
                std::array<std::vector<float>, 2> clean;
                Progress unseen = progress.unseen();
                parallelFor(2, unseen, [&](int64_t index) { clean[index] = cleaned(signals[index], piece); });
                for (const int channel : {0, 1}) {
                    mixIn(samples[channel],
                          [m = clean[0].data(), s = clean[1].data(), sign = channel == 0 ? 1.0F : -1.0F](size_t i) {
                              return (m[i] + sign * s[i]) * (std::numbers::sqrt2 / 2);
                          });
                }
            },
            store, progress);
    };
    Progress working(context.progress, 0.03, 1);
    Snapshot result = repairUnder(repair, arguments, {audio, context.original, context.store, working});
    return {.audio = std::move(result), .warnings = std::move(warnings)};
}

std::optional<Seconds> spreadOfDenoising(const Arguments& arguments, const Snapshot& audio, const Snapshot& before) {
    constexpr Seconds kShrunkAround = 1;
    // `NoiseTrack` follows pieces of 800 steps with 124 around them, and a step is up to 0.1 s long.
    constexpr Seconds kFollowedAround = 93;
    const bool marked = arguments.has("noise_from") || arguments.has("noise_to");
    const FrameRange heard = heardRange(arguments, audio);
    Progress unseen;
    if ((audio.channels() == 2 && isStereoPair(audio, heard) != isStereoPair(before, heard)) ||
        (marked &&
         noiseProfileOf(arguments, audio, unseen).spectra != noiseProfileOf(arguments, before, unseen).spectra)) {
        return std::nullopt;
    }
    const Seconds piece =
        spreadOfPieces(audio, std::min(static_cast<Frames>(kDenoisedPiece * audio.rate()), kLongestDenoisedPiece));
    return spreadUnder(arguments, audio,
                       piece + kShrunkAround + (marked || arguments.has("profile") ? 0 : kFollowedAround));
}

} // namespace

NoiseProfile noiseProfileOf(const Arguments& arguments, const Snapshot& audio, Progress& progress) {
    const bool marked = arguments.has("noise_from") || arguments.has("noise_to");
    if (arguments.has("profile")) {
        if (marked) {
            throw UsageError(Text::tr("Give either a noise profile or a stretch of noise, not both."));
        }
        NoiseProfile profile = givenProfile(arguments.word("profile"));
        const size_t wanted = signalCount(audio.channels());
        if (profile.spectra.size() != wanted && profile.spectra.size() != 1) {
            throw Error(Text::tr("The noise profile is from a recording with another number of channels."));
        }
        profile.spectra.resize(wanted, std::vector(profile.spectra.front()));
        return profile;
    }
    if (marked) {
        return learnNoise(
            audio, audio.framesIn({arguments.numberOr("noise_from", 0), arguments.numberOr("noise_to", kEndless)}),
            progress);
    }
    return estimateNoise(audio, heardRange(arguments, audio), progress);
}

Shrinkage shrinkageOf(const Arguments& arguments) {
    using enum Shrinkage::Method;
    using enum Shrinkage::Neighbourhood;
    const std::string& method = arguments.word("method");
    const std::string& shape = arguments.word("neighbourhood");
    return {method == "lasso"   ? Lasso
            : method == "group" ? GroupLasso
                                : Combined,
            shape == "rectangle" ? Rectangle
            : shape == "attacks" ? Attacks
            : shape == "tails"   ? Tails
                                 : Tent,
            arguments.integer("iterations"), arguments.number("threshold")};
}

EditKind denoiseKind() {
    return {"denoise",
            Text::tr("Denoise"),
            Text::tr("Reduces background noise."),
            denoiseParameters() + selectionParameters() + Parameters{regionBandParameter()},
            denoise,
            {},
            withBandNamed,
            spreadOfDenoising};
}

} // namespace ab
