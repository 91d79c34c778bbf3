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
                       .type = Parameter::Type::Flag}} +
           selectionParameters() + Parameters{bandParameter()};
}

Parameters cloneParameters() {
    const Parameters parameters{{.key = "shift_s",
                                 .title = Text::tr("Later by"),
                                 .help = Text::tr("How long before the region its source lies; negative for after."),
                                 .unit = Unit::Time,
                                 .minimum = -kFarthestShift,
                                 .maximum = kFarthestShift,
                                 .fallback = 0.0}};
    Parameters stroke = parametersNamed(brushKind().parameters, {"path", "radius_s", "radius_hz", "hardness", "scale"});
    for (Parameter& parameter : stroke) {
        parameter.required = false;
    }
    return parameters + stroke + shiftParameters();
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

Outcome pasteInto(const Arguments& given, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const Clip& clip = soundOf(given, "sound");
    auto planes = std::make_shared<std::vector<std::vector<float>>>(audio.channels());
    for (const int channel : channelsOf(given, audio)) {
        (*planes)[channel] = resampled(clip.channelFor(channel, audio.channels()), clip.rate, audio.rate());
    }
    const auto read = [planes](int channel, Frames start, std::span<double> samples) {
        std::vector<float> held(samples.size());
        copyPlaced((*planes)[channel], 0, start, held);
        std::ranges::copy(held, samples.begin());
    };
    const Seconds at = given.number("at");
    Arguments arguments = given.has("shapes") ? Arguments() : Arguments{{"from", at}, {"to", at + clip.duration()}};
    arguments.merge(given);
    const Operation shift =
        shiftedInto(audio, read, std::llround(at * audio.rate()), given.number("shift_hz"), given.flag("add"));
    return applyUnder(selectionOf(arguments, audio), shift, arguments, context);
}

} // namespace

EditKind cloneKind() {
    return {"clone", Text::tr("Clone"),
            Text::tr("Fills a region or a stroke with sound from another time or frequency."), cloneParameters(),
            cloneInto};
}

EditKind pasteKind() {
    const Parameters own{{.key = "sound",
                          .help = Text::tr("The sound to put in: a file at any rate, or the name of a template."),
                          .type = Parameter::Type::Sound,
                          .required = true},
                         {.key = "at",
                          .help = Text::tr("Where the sound starts. The region is its length by default."),
                          .unit = Unit::Time,
                          .minimum = -kFarthestShift,
                          .maximum = kFarthestShift,
                          .required = true}};
    return {"paste", Text::tr("Paste"), Text::tr("Puts another sound into a region."), own + shiftParameters(),
            pasteInto};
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
    const Seconds margin = feather.time + 3 / more.numberOr("band", kDefaultBand);
    const FrameRange source = copy.audio.framesIn(copy.bounds().time.widened(margin));
    bool unchanged = copy.audio.shape() == audio.shape();
    for (int channel = 0; unchanged && channel < audio.channels(); ++channel) {
        unchanged = copy.audio.contentKey(channel, source) == audio.contentKey(channel, source);
    }
    if (unchanged) {
        arguments.set("shift_s", later);
        return {editKind("clone"), arguments};
    }
    arguments.merge({{"sound", clipOf(copy.audio, source)},
                     {"at", static_cast<Seconds>(source.begin) / copy.audio.rate() + later}});
    return {editKind("paste"), arguments};
}

} // namespace ab
