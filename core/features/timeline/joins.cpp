#include "core/features/timeline/joins.h"

#include "core/audio/rewrite.h"
#include "core/base/parallel.h"
#include "core/dsp/autoregression.h"
#include "core/features/heal/hole_filler.h"
#include "core/features/meld/transition.h"

namespace ab {
namespace {

/// No join looks at sound that is farther than this from its ends.
constexpr Seconds kJoinContext = 0.3;

/// From the join before `place` to the one after it.
FrameRange roomAround(const Butted& sounds, Frames place) {
    const auto before = std::ranges::lower_bound(sounds.joins, place);
    const auto after = std::ranges::upper_bound(sounds.joins, place);
    return {before == sounds.joins.begin() ? 0 : *std::prev(before),
            after == sounds.joins.end() ? sounds.audio.frames() : *after};
}

/// Half the length of a join, which an end of the recording may cut short.
Frames halfOfJoin(const Butted& sounds, Frames place, const Arguments& arguments) {
    const FrameRange whole = sounds.audio.whole();
    const FrameRange room = roomAround(sounds, place);
    Frames half = std::llround(arguments.number("length") * sounds.audio.rate() / 2);
    half = room.begin > whole.begin ? std::min(half, (place - room.begin) / 2) : half;
    half = room.end < whole.end ? std::min(half, (room.end - place) / 2) : half;
    return place <= whole.begin || place >= whole.end ? 0 : half;
}

/// The sound from `half` before `place` to as far after it.
Planes soundOfJoin(const Snapshot& audio, Frames place, Frames half, FrameRange room, Inversion inversion,
                   Progress& progress) {
    const Planes butted = planesOf(audio, FrameRange{place, place}.widened(half));
    const float ceiling = ceilingOver(butted, {});
    const double most = 2.0 * ceiling; // in case a prediction runs away
    Sides sides{audio.rate(), butted, butted};
    parallelFor(2 * audio.channels(), progress, [&](int64_t task) {
        const int channel = static_cast<int>(task / 2);
        const bool ahead = task % 2 == 0;
        std::vector<double> noise(half);
        fillingNoise(audio, channel, {place, place})(ahead ? 0 : half, noise);
        const Prediction guess = predictFrom(audio, channel, place, ahead ? 1 : -1, half, room, noise);
        for (Frames i = 0; i < half; ++i) {
            (ahead ? sides.leaving[channel][half + i] : sides.entering[channel][half - 1 - i]) =
                guess.samples.empty()
                    ? 0
                    : static_cast<float>(std::fmin(std::fmax(guess.samples[i] + guess.texture[i], -most), most));
        }
    });
    return crossfaded(sides, carveSeam(sides, SeamPurpose::Cut, progress), inversion, ceiling, progress);
}

} // namespace

Parameters joinParameters(Seconds usualLength) {
    return {{.key = "length",
             .title = Text::tr("Length"),
             .help = Text::tr("How long the join may be; half of it lies on either side."),
             .unit = Unit::Time,
             .minimum = 0.01,
             .maximum = 2,
             .fallback = usualLength},
            methodParameter()};
}

FrameRange reachOfJoin(const Butted& sounds, Frames place, const Arguments& arguments) {
    return FrameRange{place, place}.widened(halfOfJoin(sounds, place, arguments)).within(sounds.audio.whole());
}

FrameRange heardAround(FrameRange place, const Arguments& arguments, int rate) {
    return place.widened(std::llround((arguments.number("length") / 2 + kJoinContext) * rate) + kBlockFrames);
}

Butted withJoinsHidden(Butted sounds, const std::vector<int>& channels, const Arguments& arguments, BlockStore& store,
                       Progress& progress) {
    const bool edited = !sounds.original.sameState(sounds.audio);
    // For each join, that of the sound and that of the original. The second stays empty where the first serves both.
    std::vector<Planes> made(2 * sounds.joins.size());
    parallelFor(std::ssize(made), progress, [&](int64_t task) {
        const Frames place = sounds.joins[task / 2];
        const Frames half = halfOfJoin(sounds, place, arguments);
        const FrameRange seen =
            FrameRange{place, place}.widened(half + std::llround(kJoinContext * sounds.audio.rate()));
        const bool ofOriginal = task % 2 == 1;
        if (half > 0 && (!ofOriginal || (edited && planesOf(sounds.original, seen) != planesOf(sounds.audio, seen)))) {
            Progress own = progress.unseen();
            made[task] = soundOfJoin(ofOriginal ? sounds.original : sounds.audio, place, half,
                                     roomAround(sounds, place), inversionOf(arguments), own);
        }
    });
    for (size_t task = 0; task < made.size(); task += edited ? 1 : 2) {
        const Planes& planes = made[task].empty() ? made[task - task % 2] : made[task];
        const Frames place = sounds.joins[task / 2];
        const Frames start = place - halfOfJoin(sounds, place, arguments);
        const auto copy = [&](int channel, FrameRange piece, std::span<double> samples) {
            std::copy_n(planes[channel].begin() + (piece.begin - start), piece.size(), samples.begin());
        };
        Snapshot& audio = task % 2 == 0 ? sounds.audio : sounds.original;
        Progress storing = progress.unseen();
        audio = rewrite(audio, channels, reachOfJoin(sounds, place, arguments), kBlockFrames, copy, store, storing);
    }
    return {sounds.audio, edited ? sounds.original : sounds.audio, sounds.joins};
}

} // namespace ab
