#include "core/features/timeline/insert.h"

#include "core/audio/edge_ramp.h"
#include "core/audio/rewrite.h"
#include "core/base/json.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/edit/region_arguments.h"
#include "core/features/meld/transition.h"
#include "core/features/timeline/joins.h"
#include "core/features/timeline/room_tone.h"

namespace ab {
namespace {

constexpr Seconds kLongestRecording = limits::kMaxHours * 3600.0;
/// Shorter than that of a cut, as the first and last sounds of what comes in lie close to the joins.
constexpr Seconds kInsertedJoin = 0.2;

/// What comes in.
struct Filling {
    Frames frames = 0;
    std::optional<Snapshot> foreign; ///< it has to be stored
    std::optional<EarlierState> own; ///< it is borrowed from `start` on
    Frames start = 0;
    std::vector<Label> labels; ///< counted from its start
    std::string encoding;
    std::vector<std::string> warnings;
    std::string remark;
};

std::string remarkOn(const RoomTone& tone) {
    return Text::tr("The room tone is made from %1 s of pauses, at %2 dB.")
        .with(roundedTo(1, tone.heard()), roundedTo(0, tone.level()));
}

FrameRange placeToFill(const Arguments& arguments, const Snapshot& audio) {
    constexpr Seconds kSlack = 0.001; // a length that was read off the window is rounded
    const Seconds at = arguments.number("at");
    if (at > audio.duration() + kSlack) {
        throw Error(Text::tr("Cannot insert at %1 s: the recording ends at %2 s.").with(at, audio.duration()));
    }
    if (arguments.numberOr("to", at) < at) {
        throw UsageError(
            Text::tr("“to” (%1 s) must not be earlier than “at” (%2 s).").with(arguments.number("to"), at));
    }
    const Frames start = audio.framesIn({at, at}).begin;
    return {start, arguments.numberOr("to", at) > at ? audio.framesIn({at, arguments.number("to")}).end : start};
}

Filling ownCopy(const Arguments& arguments, const EditContext& context) {
    const int editsAgo = static_cast<int>(arguments.numberOr("edits_ago", 0));
    const EarlierState state = context.stateBefore(editsAgo);
    const TimeRange asked{arguments.numberOr("copy_from", 0), arguments.numberOr("copy_to", state.audio.duration())};
    const FrameRange range = state.audio.framesIn(asked);
    if (range.empty() || asked.empty()) {
        throw Error(Text::tr("There is nothing to copy from %1 s to %2 s: the recording lasts %3 s.")
                        .with(asked.begin, asked.end, state.audio.duration()));
    }
    return {.frames = range.size(),
            .own = state,
            .start = range.begin,
            .labels = labelsCopiedWith(range, state.labels, state.audio.rate())};
}

void checkGrowth(const Snapshot& audio, const Splice& splice) {
    try {
        checkLimits({audio.rate(), audio.channels(), audio.frames() + splice.shift()});
    } catch (const Error& cause) {
        throw Error(Text::tr("Cannot insert so much: %1.").with(cause.what()));
    }
}

Filling fillingOf(const Arguments& arguments, const EditContext& context, FrameRange place, Progress& progress) {
    const Snapshot& audio = context.audio;
    const bool copies = arguments.has("copy_from") || arguments.has("copy_to");
    if (std::ranges::count(std::array{arguments.has("seconds"), arguments.has("sound"), copies}, true) != 1) {
        throw UsageError(
            Text::tr("Say what to insert with one of “seconds”, “sound”, and “copy_from” with “copy_to”."));
    }
    if (copies) {
        return ownCopy(arguments, context);
    }
    BlockStore scratch;
    if (arguments.has("sound")) {
        Song song = songFor(audio, arguments.value("sound"), context.readSong, scratch, progress);
        return {song.audio.frames(),     song.audio, {}, 0, std::move(song.labels), song.encoding,
                std::move(song.warnings)};
    }
    Filling filling{std::max<Frames>(std::llround(arguments.number("seconds") * audio.rate()), 1)};
    if (arguments.word("fill") == "room") {
        checkGrowth(audio, {place, filling.frames});
        const RoomTone tone(audio, place, progress);
        filling.foreign = tone.made(filling.frames, scratch, progress);
        filling.remark = remarkOn(tone);
    }
    return filling;
}

/// Silence stays digital, so the sound beside it fades instead.
Snapshot fadedTowards(Snapshot audio, FrameRange silence, BlockStore& store, Progress& progress) {
    for (const Frames edge : {silence.begin, silence.end - 1}) {
        audio = silenced(audio, everyChannelOf(audio), EdgeRamp({edge, edge + 1}, audio.rate()), store, progress);
    }
    return audio;
}

Butted filled(const Splice& splice, const Filling& filling, const Arguments& arguments, const EditContext& context,
              Progress& progress) {
    const FrameRange added = splice.inverse().gone;
    const Precision precision =
        std::max(context.audio.shape().precision, filling.foreign.value_or(context.audio).shape().precision);
    BlockStore& store = context.store;
    Progress brief = progress.unseen();
    const bool edited = !originalOf(context).sameState(context.audio) ||
                        (filling.own && !filling.own->original.sameState(filling.own->audio));
    Butted butted{.joins = {added.begin, added.end}};
    if (!filling.foreign && !filling.own) {
        const bool padding = splice.gone.empty() && (added.begin == 0 || added.begin == context.audio.frames());
        const auto opened = [&](const Snapshot& audio) {
            const Snapshot longer = spliced(audio, splice, precision);
            return padding ? longer : fadedTowards(longer, added, store, brief);
        };
        butted.audio = opened(context.audio);
        butted.original = edited ? opened(originalOf(context)) : butted.audio;
        return butted;
    }
    if (filling.own) {
        butted.audio = spliced(context.audio, splice, filling.own->audio, filling.start, precision);
        butted.original = edited ? spliced(originalOf(context), splice, filling.own->original, filling.start, precision)
                                 : butted.audio;
    } else {
        butted.audio =
            copiedInto(store, spliced(context.audio, splice, *filling.foreign, 0, precision), added, progress);
        butted.original = butted.audio;
        if (edited) { // it shares the stored blocks, but for the two that also hold what lies around them
            butted.original = spliced(originalOf(context), splice, butted.audio, added.begin, precision);
            for (const Frames edge : {added.begin, added.end - 1}) {
                butted.original = copiedInto(store, butted.original, {edge, edge + 1}, brief);
            }
        }
    }
    return withJoinsHidden(std::move(butted), everyChannelOf(context.audio), arguments, store, brief);
}

Outcome insertSound(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const FrameRange place = placeToFill(arguments, audio);
    Progress making(context.progress, 0, 0.7);
    const Filling filling = fillingOf(arguments, context, place, making);
    const Splice splice{place, filling.frames};
    checkGrowth(audio, splice);
    Progress storing(context.progress, 0.7, 1);
    const Butted result = filled(splice, filling, arguments, context, storing);

    const auto timeOf = [&](Frames frames) { return static_cast<Seconds>(frames) / audio.rate(); };
    Rearrangement change{{splice}, result.original, splicedLabels(context.labels, splice, audio.rate())};
    for (Label label : filling.labels) {
        label.time = {label.time.begin + timeOf(place.begin), label.time.end + timeOf(place.begin)};
        label.channel = label.channel <= audio.channels() ? label.channel : 0;
        change.labels.push_back(std::move(label));
    }
    if (!filling.encoding.empty()) {
        change.encodings = {filling.encoding};
    }
    if (filling.own) {
        change.source = {filling.own->step, filling.start};
    }
    Outcome outcome{.audio = result.audio,
                    .summary = Text::tr("Inserted %1 s.").with(roundedTo(3, timeOf(filling.frames))),
                    .warnings = filling.warnings,
                    .rearrangement = std::move(change)};
    if (arguments.word("fill") != "room") {
        outcome.heard = heardAround(place, arguments, audio.rate());
    }
    outcome.summary += filling.remark.empty() ? "" : ' ' + filling.remark;
    outcome.report = [at = timeOf(place.begin), length = timeOf(filling.frames)](Json& json) {
        json.update({{"at", at}, {"inserted_s", length}});
    };
    return outcome;
}

std::string describeInsertion(const Arguments& arguments) {
    if (arguments.has("seconds")) {
        return (arguments.word("fill") == "room" ? Text::tr("Insert %1 s of room tone")
                                                 : Text::tr("Insert %1 s of silence"))
            .with(numberText(arguments.number("seconds")));
    }
    const auto* file = arguments.has("sound") ? std::get_if<std::string>(&arguments.value("sound")) : nullptr;
    return file != nullptr ? Text::tr("Insert “%1”").with(Path(*file).filename()) : Text::tr("Paste").str();
}

Outcome replaceWithRoomTone(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    if (!arguments.has("from") && !arguments.has("to")) {
        throw UsageError(Text::tr("Say what to replace with “from”, “to” or both."));
    }
    const FrameRange range = audio.framesIn(boxOf(arguments, audio).time);
    const std::vector<int> channels = channelsOf(arguments, audio);
    Progress making(context.progress, 0, 0.7);
    const RoomTone tone(audio, range, making);
    BlockStore scratch;
    const Snapshot sound = tone.made(range.size(), scratch, making);
    const auto copy = [&](int channel, FrameRange piece, std::span<double> samples) {
        sound.read(channel, piece.begin - range.begin, samples);
    };
    Progress storing(context.progress, 0.7, 1);
    const Snapshot butted = rewrite(audio, channels, range, 4 * kBlockFrames, copy, context.store, storing);
    Progress brief = storing.unseen();
    return {
        withJoinsHidden({butted, butted, {range.begin, range.end}}, channels, arguments, context.store, brief).audio,
        remarkOn(tone)};
}

Parameter momentParameter(const char* key, Text help) {
    return {.key = key, .help = help, .unit = Unit::Time, .minimum = 0, .maximum = kLongestRecording};
}

} // namespace

EditKind insertKind() {
    Parameter at = momentParameter("at", Text::tr("Where it goes in."));
    at.title = Text::tr("At");
    at.required = true;
    const Parameters own{
        at,
        momentParameter("to", Text::tr("It takes the place of the sound up to here.")),
        {.key = "seconds",
         .title = Text::tr("Length"),
         .help = Text::tr("How much silence or room tone to insert."),
         .unit = Unit::Time,
         .minimum = 0.001,
         .maximum = kLongestRecording},
        {.key = "fill",
         .title = Text::tr("Fill with"),
         .help = Text::tr("Digital silence, or room tone that is made from the recording’s own pauses."),
         .type = Parameter::Type::Choice,
         .fallback = std::string("silence"),
         .choices = {{"silence", Text::tr("Silence")}, {"room", Text::tr("Room tone")}}},
        {.key = "sound",
         .help = Text::tr("A sound file or project to insert, of any length, rate and channels."),
         .type = Parameter::Type::Recording},
        momentParameter("copy_from", Text::tr("Insert a copy of the recording’s own sound from here.")),
        momentParameter("copy_to", Text::tr("Where that copy ends.")),
        {.key = "edits_ago",
         .help = Text::tr("Copy from the recording as it was so many edits ago; 1 after a cut moves what was cut."),
         .type = Parameter::Type::Integer,
         .minimum = 0,
         .maximum = 1e9}};
    return {.name = "insert",
            .title = Text::tr("Insert"),
            .help = Text::tr("Puts in silence, room tone, a file or a copy. What follows moves on, with its labels."),
            .parameters = own + joinParameters(kInsertedJoin),
            .run = insertSound,
            .describe = describeInsertion,
            .splices = true};
}

EditKind roomToneKind() {
    return {"roomtone", Text::tr("Replace with room tone"),
            Text::tr("Replaces a stretch of time with room tone that is made from the recording’s own pauses."),
            timeParameters() + joinParameters(kInsertedJoin), replaceWithRoomTone};
}

} // namespace ab
