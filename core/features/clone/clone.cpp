#include "core/features/clone/clone.h"

#include "core/base/limits.h"
#include "core/edit/operations/shifting.h"
#include "core/edit/region_arguments.h"
#include "core/features/brush/brush.h"
#include "core/features/templates/template_arguments.h"

namespace ab {
namespace {

constexpr Seconds kFarthestShift = limits::kMaxHours * 3600.0;

Parameters shiftParameters() {
    return Parameters{{.key = "shift_hz",
                       .title = Text::tr("Higher by"),
                       .help = Text::tr("How far the sound is moved up in frequency; negative moves it down."),
                       .unit = Unit::Frequency,
                       .minimum = -limits::kMaxRate,
                       .maximum = limits::kMaxRate,
                       .fallback = 0.0},
                      {.key = "add",
                       .title = Text::tr("Mix"),
                       .help = Text::tr("Add to the sound that is there, instead of replacing it."),
                       .type = Parameter::Type::Flag},
                      {.key = "extend",
                       .help = Text::tr("Make the recording longer if the sound runs past its end."),
                       .type = Parameter::Type::Flag}} +
           selectionParameters() + Parameters{regionBandParameter()};
}

Parameters cloneParameters() {
    const Parameters parameters{{.key = "shift_s",
                                 .title = Text::tr("Later by"),
                                 .help = Text::tr("How long before the region its source lies; negative for after."),
                                 .unit = Unit::Time,
                                 .minimum = -kFarthestShift,
                                 .maximum = kFarthestShift,
                                 .fallback = 0.0}};
    return parameters + optionalStrokeParameters() + shiftParameters();
}

/// Runs `edit`, which puts sound at `time`, on a recording that has room for it if that is asked for.
Outcome withRoomFor(TimeRange time, const Arguments& arguments, const EditContext& context,
                    Outcome (*edit)(const Arguments&, const EditContext&)) {
    const Snapshot& audio = context.audio;
    if (arguments.has("shapes")) {
        time = time.within(boundsOf(arguments.list<Shape>("shapes")).time);
    }
    time = time.within({arguments.numberOr("from", -kEndless), arguments.numberOr("to", kEndless)});
    const Frames lacking = time.empty() ? 0 : std::llround(time.end * audio.rate()) - audio.frames();
    const Seconds lackingSeconds = std::ceil(1000.0 * static_cast<double>(lacking) / audio.rate()) / 1000;
    Outcome outcome;
    if (lacking > 0 && arguments.flag("extend")) {
        checkLimits({audio.rate(), audio.channels(), audio.frames() + lacking});
        const Splice splice{{audio.frames(), audio.frames()}, lacking};
        const Precision precision = audio.shape().precision;
        const Snapshot original = spliced(context.original, splice, precision);
        outcome = edit(arguments, {spliced(audio, splice, precision), original, context.store, context.progress});
        outcome.rearrangement = {{splice}, original, context.labels};
        outcome.summary = Text::tr("The recording was made %1 s longer to hold the sound.").with(lackingSeconds);
    } else {
        outcome = edit(arguments, context);
        if (lacking > 0) {
            outcome.warnings.push_back(Text::tr("The last %1 s of the sound lie past the end of the recording, and "
                                                "were left out. “extend” makes room for them.")
                                           .with(lackingSeconds));
        }
    }
    if (!time.empty() && time.begin * audio.rate() < -1) {
        outcome.warnings.push_back(
            Text::tr("The first %1 s of the sound lie before the start of the recording, and were left out.")
                .with(-time.begin));
    }
    return outcome;
}

Outcome cloneInto(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const Frames later = std::llround(arguments.number("shift_s") * audio.rate());
    if (later == 0 && arguments.number("shift_hz") == 0 && !arguments.flag("add")) {
        return {audio};
    }
    const Operation shift = shiftedInto(
        audio, [audio](int channel, Frames start, std::span<double> samples) { audio.read(channel, start, samples); },
        later, arguments.number("shift_hz"), arguments.flag("add"));
    return arguments.has("path") ? applyUnder(strokeOf(arguments), shift, arguments, context)
                                 : applyUnder(selectionOf(arguments, audio), shift, arguments, context);
}

/// A long copy is not held in memory, but read from its recording.
const Song* longCopyIn(const Arguments& arguments) {
    const auto* song = std::get_if<SongPtr>(&arguments.value("sound"));
    return song != nullptr ? song->get() : nullptr;
}

Seconds pastedLength(const Arguments& arguments) {
    const Song* song = longCopyIn(arguments);
    return song != nullptr ? song->audio.duration() : soundOf(arguments, "sound").duration();
}

std::function<void(int channel, Frames start, std::span<double>)> readerOfPasted(const Arguments& arguments,
                                                                                 const EditContext& context) {
    const Snapshot& audio = context.audio;
    if (longCopyIn(arguments) != nullptr) {
        BlockStore scratch;
        Progress converting = context.progress.unseen();
        return [sound = songFor(audio, arguments.value("sound"), {}, scratch, converting).audio](
                   int channel, Frames start, std::span<double> samples) { sound.read(channel, start, samples); };
    }
    const Clip& clip = soundOf(arguments, "sound");
    auto planes = std::make_shared<std::vector<std::vector<float>>>(audio.channels());
    for (const int channel : channelsOf(arguments, audio)) {
        (*planes)[channel] = resampled(clip.channelFor(channel, audio.channels()), clip.rate, audio.rate());
    }
    return [planes](int channel, Frames start, std::span<double> samples) {
        std::vector<float> held(samples.size());
        copyPlaced((*planes)[channel], 0, start, held);
        std::ranges::copy(held, samples.begin());
    };
}

Outcome pasteInto(const Arguments& given, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const auto read = readerOfPasted(given, context);
    const Seconds at = given.number("at");
    Arguments arguments = given.has("shapes") ? Arguments() : Arguments{{"from", at}, {"to", at + pastedLength(given)}};
    arguments.merge(given);
    const Operation shift =
        shiftedInto(audio, read, std::llround(at * audio.rate()), given.number("shift_hz"), given.flag("add"));
    return applyUnder(selectionOf(arguments, audio), shift, arguments, context);
}

Outcome cloneSound(const Arguments& arguments, const EditContext& context) {
    // A stroke, or a region with no end, asks only for what fits.
    const bool bounded = !arguments.has("path") && (arguments.has("shapes") || arguments.has("to"));
    const Seconds later = arguments.number("shift_s");
    const Seconds start = arguments.has("shapes") ? later : std::max(later, 0.0);
    return bounded ? withRoomFor({start, later + context.audio.duration()}, arguments, context, cloneInto)
                   : cloneInto(arguments, context);
}

Outcome pasteSound(const Arguments& arguments, const EditContext& context) {
    const Seconds at = arguments.number("at");
    return withRoomFor({at, at + pastedLength(arguments)}, arguments, context, pasteInto);
}

} // namespace

EditKind cloneKind() {
    return {"clone", Text::tr("Clone"),
            Text::tr("Fills a region or a stroke with sound from another time or frequency."), cloneParameters(),
            cloneSound,
            // The window pastes within one recording by cloning, and it alone asks for room.
            [](const Arguments& arguments) {
                return arguments.flag("extend") && arguments.has("shapes") ? editKind("paste").title.str()
                                                                           : editKind("clone").title.str();
            },
            withBandNamed};
}

EditKind pasteKind() {
    const Parameters own{{.key = "sound",
                          .help = Text::tr("The sound to put in: a file at any rate, or the name of a template."),
                          .type = Parameter::Type::Sound,
                          .required = true},
                         {.key = "at",
                          .title = Text::tr("At"),
                          .help = Text::tr("Where the sound starts. The region is its length by default."),
                          .unit = Unit::Time,
                          .minimum = -kFarthestShift,
                          .maximum = kFarthestShift,
                          .required = true}};
    return {
        "paste", Text::tr("Paste"), Text::tr("Puts another sound into a region."), own + shiftParameters(), pasteSound,
        {},      withBandNamed};
}

Box Copy::bounds() const {
    const Box box = boundsOf(shapes);
    return {box.time.within({0, audio.duration()}), box.band.within({0, audio.nyquist()})};
}

std::vector<Shape> Copy::shapesMoved(Seconds later, Hertz higher) const {
    std::vector<Shape> moved;
    for (Shape shape : shapes) {
        for (PathPoint& corner : shape.outline) {
            corner = {corner.time + later, corner.frequency + higher};
        }
        const TimeRange time = shape.box.time.within({0, audio.duration()});
        shape.box = {{time.begin + later, time.end + later},
                     {shape.box.band.begin + higher, shape.box.band.end + higher}};
        if (!time.empty()) {
            moved.push_back(shape.outline.empty() ? shape : shapeWithin(shape.outline, shape.subtract));
        }
    }
    return moved;
}

Edit pasteOf(const Copy& copy, const Snapshot& audio, Seconds later, Hertz higher, const Arguments& more) {
    const Feather& feather = copy.feather;
    Arguments arguments{{"shapes", copy.shapesMoved(later, higher)},
                        {"shift_hz", higher},
                        {"feather_s", feather.time},
                        {"feather_hz", feather.band}};
    std::vector<int> channels = copy.audio.channels() == audio.channels() ? copy.channels : std::vector<int>();
    if (!channels.empty()) {
        std::ranges::for_each(channels, [](int& channel) { ++channel; });
        arguments.set("channels", channels);
    }
    arguments.merge(more);
    if (copy.alone) {
        arguments.set("add", true);
    }
    // The mask's edge and the window both reach beyond the region.
    const Seconds margin = feather.time + 3 / bandOf(arguments, audio);
    const FrameRange source = copy.audio.framesIn(copy.bounds().time.widened(margin));
    bool unchanged = copy.audio.shape() == audio.shape();
    for (int channel = 0; unchanged && channel < audio.channels(); ++channel) {
        unchanged = copy.audio.contentKey(channel, source) == audio.contentKey(channel, source);
    }
    if (unchanged) {
        arguments.set("shift_s", later);
        return {editKind("clone"), arguments};
    }
    const bool brief = static_cast<Seconds>(source.size()) / copy.audio.rate() <= Clip::kLongest;
    arguments.merge({{"sound", brief ? Value(clipOf(copy.audio, source))
                                     : std::make_shared<const Song>(
                                           Song{{}, joined({{copy.audio, source}}, copy.audio.shape().precision)})},
                     {"at", static_cast<Seconds>(source.begin) / copy.audio.rate() + later}});
    return {editKind("paste"), arguments};
}

} // namespace ab
