#include "core/features/timeline/cut.h"

#include "core/base/json.h"
#include "core/base/parallel.h"
#include "core/dsp/autoregression.h"
#include "core/edit/region_arguments.h"
#include "core/features/heal/hole_filler.h"
#include "core/features/meld/transition.h"

namespace ab {
namespace {

/// The sound on both sides of `gone`, each carried on over the join by linear prediction for `reach` frames. What is
/// cut out is never read, so none of it can be heard in the fade.
Sides sidesOfCut(const Snapshot& audio, FrameRange gone, Frames reach, float ceiling, Progress& progress) {
    const double most = 2.0 * ceiling; // in case a prediction runs away
    Sides sides{audio.rate(), planesOf(audio, {gone.begin - reach, gone.begin + reach}),
                planesOf(audio, {gone.end - reach, gone.end + reach})};
    parallelFor(2 * audio.channels(), progress, [&](int64_t task) {
        const int channel = static_cast<int>(task / 2);
        const bool ahead = task % 2 == 0;
        std::vector<double> noise(reach);
        fillingNoise(audio, channel, gone)(ahead ? 0 : reach, noise);
        const Prediction guess =
            predictFrom(audio, channel, ahead ? gone.begin : gone.end, ahead ? 1 : -1, reach, audio.whole(), noise);
        for (Frames i = 0; i < reach; ++i) {
            (ahead ? sides.leaving[channel][reach + i] : sides.entering[channel][reach - 1 - i]) =
                guess.samples.empty()
                    ? 0
                    : static_cast<float>(std::fmin(std::fmax(guess.samples[i] + guess.texture[i], -most), most));
        }
    });
    return sides;
}

/// `audio` without `gone`. `join` is the part of the result that is made anew.
Snapshot cutAndJoined(const Snapshot& audio, FrameRange gone, FrameRange join, const Arguments& arguments,
                      BlockStore& store, Progress& progress) {
    if (join.empty()) {
        return spliced(audio, {gone}, audio.shape().precision);
    }
    const Frames reach = std::llround(arguments.number("length") * audio.rate() / 2);
    Progress predicting(progress, 0, 0.9);
    const float ceiling =
        ceilingOver(planesOf(audio, {gone.begin - reach, gone.begin}), planesOf(audio, {gone.end, gone.end + reach}));
    Meeting meeting{sidesOfCut(audio, gone, reach, ceiling, predicting), {}, ceiling};
    meeting.seam = carveSeam(meeting.sides, SeamPurpose::Cut, progress);
    BlockStore scratch;
    const Snapshot sound = soundOf(meeting, inversionOf(arguments), scratch, progress);
    const Frames start = gone.begin - reach;
    Progress storing(progress, 0.9, 1);
    return copiedInto(store,
                      joined({{audio, {0, join.begin}},
                              {sound, {join.begin - start, join.end - start}},
                              {audio, {join.end + gone.size(), audio.frames()}}},
                             audio.shape().precision),
                      join, storing);
}

Outcome cutOut(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    if (!arguments.has("from") && !arguments.has("to")) {
        throw UsageError(Text::tr("Say what to cut with “from”, “to” or both."));
    }
    const Splice splice{audio.framesIn(boxOf(arguments, audio).time)};
    const FrameRange gone = splice.gone;
    if (gone.empty()) {
        return {audio};
    }
    if (gone == audio.whole()) {
        throw Error(Text::tr("That would cut the whole recording. Choose a shorter stretch of time."));
    }
    const Frames reach = std::llround(arguments.number("length") * audio.rate() / 2);
    const bool trim = gone.begin == 0 || gone.end == audio.frames();
    const FrameRange join =
        FrameRange{gone.begin, gone.begin}.widened(trim ? 0 : reach).within({0, audio.frames() - gone.size()});

    const Snapshot& original = originalOf(context);
    const bool edited = !original.sameState(audio);
    Progress first(context.progress, 0, edited ? 0.5 : 1);
    Progress second(context.progress, 0.5, 1);
    Outcome outcome{cutAndJoined(audio, gone, join, arguments, context.store, first)};
    outcome.rearrangement = {
        splice, edited ? cutAndJoined(original, gone, join, arguments, context.store, second) : outcome.audio,
        splicedLabels(context.labels, splice, audio.rate())};
    const auto timeOf = [&](Frames frames) { return static_cast<Seconds>(frames) / audio.rate(); };
    const size_t dropped = context.labels.size() - outcome.rearrangement->labels.size();
    outcome.summary =
        (dropped > 0 ? Text::tr("Cut %1 s. Labels that lay wholly within it are gone: %2.") : Text::tr("Cut %1 s."))
            .with(std::round(timeOf(gone.size()) * 1000) / 1000, dropped);
    outcome.report = [length = timeOf(gone.size()), from = timeOf(join.begin), to = timeOf(join.end),
                      dropped](Json& json) {
        json.update({{"cut_s", length}, {"join", {{"from", from}, {"to", to}}}, {"labels_removed", dropped}});
    };
    return outcome;
}

} // namespace

EditKind cutKind() {
    const Parameters box = boxParameters();
    const Parameter length{.key = "length",
                           .title = Text::tr("Length"),
                           .help = Text::tr("How long the join may be; half of it lies on either side."),
                           .unit = Unit::Time,
                           .minimum = 0.01,
                           .maximum = 2,
                           .fallback = 0.6};
    return {"cut",
            Text::tr("Cut with seamless join"),
            Text::tr("Takes out a stretch of time and hides the join. What follows moves up, with its labels."),
            {parameterNamed(box, "from"), parameterNamed(box, "to"), length, methodParameter()},
            cutOut};
}

} // namespace ab
