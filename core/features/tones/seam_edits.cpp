#include "core/features/tones/seam_edits.h"

#include "core/base/numbers.h"
#include "core/edit/operations/blend.h"
#include "core/edit/operations/layers.h"
#include "core/edit/operations/mixing.h"
#include "core/edit/region_arguments.h"
#include "core/features/level/level_edits.h"
#include "core/features/tones/seam_outlines.h"
#include "core/features/tones/tone_change.h"

namespace ab {
namespace {

/// How far a pin may miss a vertical seam.
constexpr Seconds kClickRadius = 0.004;

Parameters seamParameters() {
    Parameter decibels = decibelsParameter();
    decibels.help = Text::tr("The change of level when attenuating.");
    decibels.required = false;
    decibels.fallback = -12.0;
    return Parameters{
               {.key = "path",
                .title = Text::tr("Path"),
                .help = Text::tr("Points that the seam passes through, as JSON: [[seconds, hertz], …]."),
                .type = Parameter::Type::Points,
                .required = true},
               {.key = "action",
                .title = Text::tr("Action"),
                .help = Text::tr("What to do with the seam."),
                .type = Parameter::Type::Choice,
                .fallback = std::string("remove"),
                .choices = {{"remove", Text::tr("Remove")},
                            {"attenuate", Text::tr("Attenuate")},
                            {"solo", Text::tr("Solo")},
                            {"transpose", Text::tr("Transpose")}}},
               decibels,
               semitonesParameter(),
               {.key = "overtones",
                .title = Text::tr("Overtones"),
                .help = Text::tr("Take the seam’s overtones along."),
                .type = Parameter::Type::Flag},
               {.key = "corridor_hz",
                .title = Text::tr("Corridor"),
                .help = Text::tr("Take the strongest seam within this distance of the path, not through its points."),
                .unit = Unit::Frequency,
                .minimum = 0,
                .maximum = 1e6},
               {.key = "vertical",
                .title = Text::tr("Vertical"),
                .help = Text::tr("Follow a click or clap up the spectrum, not a tone along time."),
                .type = Parameter::Type::Flag}} +
           trackingParameters(kDefaultBand);
}

std::vector<TrackPoint> pinsOf(const Arguments& arguments) {
    std::vector<TrackPoint> pins;
    for (const PathPoint& point : arguments.get<std::vector<PathPoint>>("path")) {
        pins.push_back({point.time, point.frequency});
    }
    return pins;
}

Outcome editVerticalSeam(const std::vector<TransientSlice>& slices, Arguments arguments, const EditContext& context) {
    if (slices.empty()) {
        return {context.audio, noClickMessage()};
    }
    const std::string action = arguments.word("action");
    const Operation operation = action == "remove" ? blendDown(context.audio, 1)
                                : action == "solo" ? scaleBy(context.audio, 0)
                                                   : scaleBy(context.audio, amplitudeOf(arguments.number("db")));
    arguments.set("band", kClickBand);
    return applyUnder(Selection({outlineOf(slices)}, {}, action == "solo"), operation, arguments, context);
}

Outcome editSeam(const Arguments& arguments, const EditContext& context) {
    const std::string& action = arguments.word("action");
    if (arguments.flag("vertical") && action == "transpose") {
        throw UsageError(Text::tr("A vertical seam has no pitch to transpose."));
    }
    const Snapshot& audio = context.audio;
    Progress tracking(context.progress, 0, 0.2);
    const FoundSeam seam = seamOf(arguments, audio, tracking);
    if (arguments.flag("vertical")) {
        return editVerticalSeam(seam.slices, arguments, context);
    }
    if (!seam.partial) {
        return outcomeWith(audio, {});
    }
    ToneChange change{action == "solo" ? 1.0 : -1.0, {}, arguments.flag("overtones")};
    if (action == "attenuate") {
        change.gain += amplitudeOf(arguments.number("db"));
    } else if (action == "transpose") {
        change.ratio = std::exp2(arguments.number("semitones") / 12);
    }
    const SeamScope scope = seamScopeOf(arguments, audio);
    Progress changing(context.progress, 0.2, 1);
    return outcomeWith(changeTone(audio, action == "solo" ? silenced(audio, scope.channels) : audio, scope,
                                  {*seam.partial}, change, context.store, changing),
                       {*seam.partial});
}

std::string describeSeam(const Arguments& arguments) {
    const std::string& action = arguments.word("action");
    return action == "attenuate"        ? Text::tr("Seam %1 dB").with(signedText(arguments.number("db")))
           : action == "transpose"      ? Text::tr("Seam %1 semitones").with(signedText(arguments.number("semitones")))
           : action == "solo"           ? Text::tr("Seam: solo").str()
           : arguments.flag("vertical") ? Text::tr("Remove click").str()
                                        : Text::tr("Remove tone").str();
}

/// Each whistle is looked for in what the last one left, so its overtones are not counted again.
Outcome removeWhistles(const Arguments& arguments, const EditContext& context) {
    Snapshot audio = context.audio;
    const SeamScope scope = seamScopeOf(arguments, audio);
    const double count = arguments.number("count");
    std::vector<Partial> removed;
    std::vector<std::string> places;
    for (int i = 0; i < count; ++i) {
        Progress tracking(context.progress, i / count, (i + 0.5) / count);
        const ToneTracks tracks = foreignTone(audio, scope, tracking);
        if (tracks.empty()) {
            break;
        }
        Progress changing(context.progress, (i + 0.5) / count, (i + 1) / count);
        audio =
            changeTone(audio, audio, scope, tracks, {-1, {}, !arguments.flag("no_overtones")}, context.store, changing);
        TimeRange time = tracks.front().time();
        for (const Partial& track : tracks) {
            time = time.joined(track.time());
        }
        places.push_back(
            Text::tr("%1 Hz from %2 to %3 s")
                .with(std::round(tracks.front().frequency), roundedTo(2, time.begin), roundedTo(2, time.end)));
        removed.push_back(tracks.front());
    }
    return outcomeWith(audio, std::move(removed), Text::tr("Removed %1.").with(listText(places)));
}

} // namespace

EditKind seamKind() {
    return {"seam",
            Text::tr("Seam"),
            Text::tr("Follows one tone or click, and removes, attenuates, solos or transposes it."),
            seamParameters(),
            editSeam,
            describeSeam};
}

EditKind dewhistleKind() {
    const Parameters own{partialCountParameter(Text::tr("How many tones to remove, the most foreign first."), 1),
                         {.key = "no_overtones",
                          .title = Text::tr("Leave overtones"),
                          .help = Text::tr("Leave the overtones, which otherwise go too, even above the region."),
                          .type = Parameter::Type::Flag}};
    return {"dewhistle", Text::tr("Remove whistle"),
            Text::tr("Removes a foreign tone with its overtones and its echo, and keeps what lies beneath."),
            own + trackingParameters(kDefaultBand), removeWhistles};
}

FoundSeam seamOf(const Arguments& arguments, const Snapshot& audio, Progress& progress) {
    SeamScope scope = seamScopeOf(arguments, audio);
    if (arguments.flag("vertical")) {
        return {{}, verticalSeamThrough(audio, scope, pinsOf(arguments), kClickRadius)};
    }
    if (!arguments.has("corridor_hz")) {
        return {seamThrough(audio, scope, pinsOf(arguments), progress)};
    }
    scope.corridor = pinsOf(arguments);
    std::ranges::stable_sort(scope.corridor, {}, &TrackPoint::time);
    scope.corridorRadius = arguments.number("corridor_hz");
    std::vector<Partial> strongest = strongestPartials(audio, scope, Tracker::Seam, 1, progress);
    return strongest.empty() ? FoundSeam() : FoundSeam{std::move(strongest.front())};
}

std::string noClickMessage() {
    return Text::tr("There is no click to follow here.").str();
}

} // namespace ab
