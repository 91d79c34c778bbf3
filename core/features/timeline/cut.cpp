#include "core/features/timeline/cut.h"

#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/edit/region_arguments.h"
#include "core/features/meld/transition.h"
#include "core/features/timeline/joins.h"

namespace ab {
namespace {

/// The sound and its original after the splices, butted at `joins`.
Butted buttedAfter(const std::vector<Splice>& splices, std::vector<Frames> joins, const EditContext& context) {
    const auto shortened = [&](Snapshot audio) {
        for (const Splice& splice : splices) {
            audio = spliced(audio, splice, audio.shape().precision);
        }
        return audio;
    };
    const Snapshot audio = shortened(context.audio);
    return {audio, originalOf(context).sameState(context.audio) ? audio : shortened(originalOf(context)),
            std::move(joins)};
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
    const Butted result = withJoinsHidden(buttedAfter({splice}, {gone.begin}, context), everyChannelOf(audio),
                                          arguments, context.store, context.progress);
    std::vector<Label> labels = context.labels;
    std::erase_if(labels, [&](const Label& label) {
        const FrameRange frames = framesOf(label, audio.rate());
        return arguments.flag("drop_labels") && frames.empty() && gone.contains(frames.begin);
    });
    Outcome outcome{result.audio};
    outcome.rearrangement = {{splice}, result.original, splicedLabels(std::move(labels), splice, audio.rate())};
    outcome.heard = heardAround(gone, arguments, audio.rate());
    const auto timeOf = [&](Frames frames) { return static_cast<Seconds>(frames) / audio.rate(); };
    const size_t dropped = context.labels.size() - outcome.rearrangement->labels.size();
    outcome.summary = (dropped > 0 && !arguments.flag("drop_labels")
                           ? Text::tr("Cut %1 s. Labels that lay wholly within it are gone: %2.")
                           : Text::tr("Cut %1 s."))
                          .with(roundedTo(3, timeOf(gone.size())), dropped);
    const FrameRange join = reachOfJoin(result, gone.begin, arguments);
    outcome.report = [length = timeOf(gone.size()), from = timeOf(join.begin), to = timeOf(join.end),
                      dropped](Json& json) {
        json.update({{"cut_s", length}, {"join", {{"from", from}, {"to", to}}}, {"labels_removed", dropped}});
    };
    return outcome;
}

Outcome trimTo(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    if (!arguments.has("from") && !arguments.has("to")) {
        throw UsageError(Text::tr("Say what to keep with “from”, “to” or both."));
    }
    const FrameRange kept = audio.framesIn(boxOf(arguments, audio).time);
    if (kept.empty()) {
        throw Error(Text::tr("That would cut the whole recording. Choose a longer stretch to keep."));
    }
    std::vector<Splice> splices{{{kept.end, audio.frames()}}, {{0, kept.begin}}};
    std::erase_if(splices, [](const Splice& splice) { return splice.gone.empty(); });
    if (splices.empty()) {
        return {audio};
    }
    const Butted result = buttedAfter(splices, {}, context);
    const TimeRange time{static_cast<Seconds>(kept.begin) / audio.rate(),
                         static_cast<Seconds>(kept.end) / audio.rate()};
    Outcome outcome{result.audio};
    outcome.rearrangement = {splices, result.original, labelsWithin(context.labels, time)};
    outcome.heard = FrameRange{};
    const size_t dropped = context.labels.size() - outcome.rearrangement->labels.size();
    outcome.summary =
        (dropped > 0 ? Text::tr("Kept %1 s. Labels that lay outside it are gone: %2.") : Text::tr("Kept %1 s."))
            .with(roundedTo(3, time.size()), dropped);
    outcome.report = [length = result.audio.duration(), dropped](Json& json) {
        json.update({{"kept_s", length}, {"labels_removed", dropped}});
    };
    return outcome;
}

} // namespace

EditKind cutKind() {
    const Parameter dropping{.key = "drop_labels",
                             .help = Text::tr("Labels at a moment within it go too, instead of moving to the join."),
                             .type = Parameter::Type::Flag};
    return {.name = "cut",
            .title = Text::tr("Cut with seamless join"),
            .help = Text::tr("Takes out a stretch of time and hides the join. What follows moves up, with its labels."),
            .parameters = stretchParameters() + joinParameters(0.6) + Parameters{dropping},
            .run = cutOut,
            .splices = true};
}

EditKind trimKind() {
    return {.name = "trim",
            .title = Text::tr("Trim"),
            .help = Text::tr("Keeps a stretch of time, and takes off all before and after it."),
            .parameters = stretchParameters(),
            .run = trimTo,
            .splices = true};
}

} // namespace ab
