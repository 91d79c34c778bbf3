#include "core/edit/region_arguments.h"

#include "core/dsp/layer_shares.h"
#include "core/edit/operations/nonstationary.h"
#include "core/edit/operations/tonal_filter.h"
#include "core/edit/regions/suited_band.h"

#include <numeric>

namespace ab {
namespace {

Box edgesOf(const Arguments& arguments) {
    return {{arguments.numberOr("from", -kEndless), arguments.numberOr("to", kEndless)},
            {arguments.numberOr("low", -kEndless), arguments.numberOr("high", kEndless)}};
}

Feather featherOf(const Arguments& arguments) {
    return {arguments.number("feather_s"), arguments.number("feather_hz")};
}

} // namespace

std::vector<Shape> shapesOf(const Arguments& arguments) {
    std::vector<Shape> shapes = arguments.list<Shape>("shapes");
    if (const Box box = edgesOf(arguments); shapes.empty() || shapes.front().subtract || box != Box{}) {
        shapes.insert(shapes.begin(), Shape{box});
    }
    return shapes;
}

Parameters boxParameters() {
    return {{.key = "from",
             .title = Text::tr("From"),
             .help = Text::tr("Where the region starts."),
             .unit = Unit::Time,
             .minimum = 0},
            {.key = "to",
             .title = Text::tr("To"),
             .help = Text::tr("Where the region ends."),
             .unit = Unit::Time,
             .minimum = 0},
            {.key = "low",
             .title = Text::tr("Low"),
             .help = Text::tr("The region’s lowest frequency."),
             .unit = Unit::Frequency,
             .minimum = 0},
            {.key = "high",
             .title = Text::tr("High"),
             .help = Text::tr("The region’s highest frequency."),
             .unit = Unit::Frequency,
             .minimum = 0},
            channelsParameter()};
}

Parameters selectionParameters() {
    return boxParameters() +
           Parameters{{.key = "shapes",
                       .title = Text::tr("Shapes"),
                       .help = Text::tr("Further shapes to add or subtract, as JSON."),
                       .type = Parameter::Type::Shapes},
                      {.key = "invert",
                       .title = Text::tr("Invert"),
                       .help = Text::tr("Act on everything outside the region instead."),
                       .type = Parameter::Type::Flag},
                      // 5 ms is about the shortest fade that does not click on bass.
                      {.key = "feather_s",
                       .title = Text::tr("Feather"),
                       .help = Text::tr("How long the effect takes to fade before and after the region."),
                       .unit = Unit::Time,
                       .minimum = 0,
                       .maximum = 10,
                       .fallback = 0.005},
                      {.key = "feather_hz",
                       .title = Text::tr("Feather"),
                       .help = Text::tr("How far the effect fades above and below the region."),
                       .unit = Unit::Frequency,
                       .minimum = 0,
                       .maximum = 10000,
                       .fallback = 0.0},
                      affectParameter()};
}

Parameters timeParameters() {
    return parametersNamed(boxParameters(), {"from", "to", "channels"});
}

Parameters stretchParameters() {
    return parametersNamed(boxParameters(), {"from", "to"});
}

Parameter channelsParameter() {
    return {.key = "channels",
            .title = Text::tr("Channels"),
            .help = Text::tr("The channels, such as 1,2. All by default."),
            .type = Parameter::Type::Channels};
}

Parameter affectParameter() {
    return {.key = "affect",
            .title = Text::tr("Affect"),
            .help = Text::tr("Act on everything, only on steady tones, or only on what is not tonal."),
            .type = Parameter::Type::Choice,
            .fallback = std::string("all"),
            .choices = {
                {"all", Text::tr("Everything")}, {"tonal", Text::tr("Tonal only")}, {"noisy", Text::tr("Noisy only")}}};
}

Parameter bandParameter() {
    return {.key = "band",
            .title = Text::tr("Band"),
            .help = Text::tr("The resolution: 5 resolves hum, 64 suits speech, 512 resolves clicks."),
            .unit = Unit::Frequency,
            .minimum = kLowestBand,
            .maximum = kHighestBand,
            .fallback = kDefaultBand};
}

Parameter regionBandParameter() {
    Parameter band = bandParameter();
    band.help =
        Text::tr("The resolution: 5 resolves hum, 512 resolves clicks. By default it suits the region’s shape.");
    band.fallback.reset();
    return band;
}

Hertz bandOf(const Arguments& arguments, const Snapshot& audio) {
    // The other frames are built around a band, whatever the region.
    if (arguments.has("band") || (arguments.has("frame") && arguments.word("frame") != "gabor")) {
        return arguments.numberOr("band", kDefaultBand);
    }
    if (arguments.has("path")) {
        return bandSuiting(tipOf(arguments), arguments.get<std::vector<PathPoint>>("path"));
    }
    return bandSuiting(shapesOf(arguments), featherOf(arguments), {{0, audio.duration()}, {0, audio.nyquist()}});
}

Arguments withBandNamed(Arguments arguments, const EditContext& context) {
    arguments.set("band", bandOf(arguments, context.audio));
    return arguments;
}

Parameter binsPerOctaveParameter() {
    return {.key = "bins_per_octave",
            .title = Text::tr("Bins an octave"),
            .help = Text::tr(
                "For constant-q: 12 keeps attacks sharp, 96 separates close notes. By default it follows the band."),
            .type = Parameter::Type::Integer,
            .minimum = kBinsPerOctave.begin,
            .maximum = kBinsPerOctave.end - 1};
}

int binsPerOctaveOf(const Arguments& arguments, Hertz band) {
    return arguments.has("bins_per_octave") ? arguments.integer("bins_per_octave") : binsPerOctaveFor(band);
}

Parameters frameParameters() {
    return {{.key = "frame",
             .title = Text::tr("Frame"),
             .help = Text::tr("The atoms that are edited: all alike, longer for lower notes, or shorter at onsets."),
             .type = Parameter::Type::Choice,
             .fallback = std::string("gabor"),
             .choices = {{"gabor", Text::tr("Gabor")},
                         {"constant-q", Text::tr("Constant-Q")},
                         {"adaptive", Text::tr("Adaptive")}}},
            regionBandParameter(),
            binsPerOctaveParameter()};
}

Parameter scaleParameter(Text help) {
    return {.key = "scale",
            .title = Text::tr("Axis"),
            .help = help,
            .type = Parameter::Type::Choice,
            .fallback = nameOf(FrequencyScale::Linear),
            .choices = {{nameOf(FrequencyScale::Linear), Text::tr("Linear")},
                        {nameOf(FrequencyScale::Log), Text::tr("Logarithmic")},
                        {nameOf(FrequencyScale::Mel), Text::tr("Mel")}}};
}

Box boxOf(const Arguments& arguments, const Snapshot& audio) {
    const Box box = edgesOf(arguments);
    if (box.time.within({0, kEndless}).empty()) {
        throw UsageError(Text::tr("“to” (%1 s) must be later than “from” (%2 s).")
                             .with(box.time.end, std::max(box.time.begin, 0.0)));
    }
    if (box.band.within({0, kEndless}).empty()) {
        throw UsageError(
            Text::tr("“high” (%1 Hz) must be above “low” (%2 Hz).").with(box.band.end, std::max(box.band.begin, 0.0)));
    }
    if (box.time.begin >= audio.duration()) {
        throw Error(Text::tr("The region starts at %1 s, but the recording ends at %2 s.")
                        .with(box.time.begin, audio.duration()));
    }
    if (box.band.begin >= audio.nyquist()) {
        throw Error(Text::tr("The region starts at %1 Hz, but the recording holds nothing above %2 Hz.")
                        .with(box.band.begin, audio.nyquist()));
    }
    return box;
}

Selection selectionOf(const Arguments& arguments, const Snapshot& audio) {
    boxOf(arguments, audio);
    return {shapesOf(arguments), featherOf(arguments), arguments.flag("invert")};
}

BrushTip tipOf(const Arguments& arguments) {
    return {arguments.number("radius_s"), arguments.number("radius_hz"), arguments.number("hardness"),
            scaleNamed(arguments.word("scale"))};
}

TimeRange timeOf(const Arguments& arguments) {
    for (const ArgumentName key : {ArgumentName("path"), ArgumentName("points")}) {
        if (arguments.has(key)) {
            const Box line = shapeWithin(arguments.get<std::vector<PathPoint>>(key)).box;
            return line.time.widened(arguments.numberOr("radius_s", 0));
        }
    }
    return arguments.flag("invert") ? Box().time : boundsOf(shapesOf(arguments)).time;
}

Arguments argumentsOf(const std::vector<Shape>& shapes) {
    if (shapes.size() != 1 || shapes.front() != Shape{shapes.front().box}) {
        return shapes.empty() ? Arguments() : Arguments{{"shapes", shapes}};
    }
    const Box& box = shapes.front().box;
    Arguments arguments;
    for (const auto& [key, edge] :
         {std::pair{ArgumentName("from"), box.time.begin}, std::pair{ArgumentName("to"), box.time.end},
          std::pair{ArgumentName("low"), box.band.begin}, std::pair{ArgumentName("high"), box.band.end}}) {
        if (edge > 0 && edge < kEndless) {
            arguments.set(key, edge);
        }
    }
    return arguments;
}

std::vector<int> channelsOf(const Arguments& arguments, const Snapshot& audio) {
    if (!arguments.has("channels")) {
        std::vector<int> all(audio.channels());
        std::iota(all.begin(), all.end(), 0);
        return all;
    }
    std::vector<int> channels = arguments.get<std::vector<int>>("channels");
    for (int& channel : channels) {
        if (channel > audio.channels()) {
            throw Error(Text::tr("There is no channel %1: the recording has %2.").with(channel, audio.channels()));
        }
        --channel;
    }
    return channels;
}

FrequencyScale scaleNamed(std::string_view name) {
    return name == "log" ? FrequencyScale::Log : name == "mel" ? FrequencyScale::Mel : FrequencyScale::Linear;
}

std::string nameOf(FrequencyScale scale) {
    return scale == FrequencyScale::Log ? "log" : scale == FrequencyScale::Mel ? "mel" : "linear";
}

Outcome applyUnder(const Region& region, const Operation& operation, const Arguments& arguments,
                   const EditContext& context) {
    const Snapshot& audio = context.audio;

    const std::string content = arguments.has("affect") ? arguments.word("affect") : "all";
    const Operation narrowed = content == "all" ? operation : onTonalOnly(operation, audio, content == "tonal");
    const auto applyIn = [&](const auto&... where) -> Outcome {
        return {
            applyOperation(audio, channelsOf(arguments, audio), narrowed, where..., context.store, context.progress)};
    };
    const GaborFrame level(audio.rate(), bandOf(arguments, audio));
    const std::string frame = arguments.has("frame") ? arguments.word("frame") : "gabor";
    if (frame == "constant-q") {
        return applyIn(region, ConstantQFrame(audio.rate(), binsPerOctaveOf(arguments, level.band())));
    }
    if (frame == "adaptive") {
        return applyIn(region, AdaptiveFrame(level));
    }
    return applyIn(Mask(region, level, audio));
}

std::optional<Seconds> spreadUnder(const Arguments& arguments, const Snapshot& audio, Seconds own) {
    if (arguments.has("frame") && arguments.word("frame") != "gabor") {
        return std::nullopt;
    }
    const GaborFrame frame(audio.rate(), bandOf(arguments, audio));
    const Seconds layers = arguments.word("affect") == "all" ? 0 : LayerShares::spreadIn(frame);
    return static_cast<Seconds>(spreadOfAtoms(frame)) / audio.rate() + std::max(own, layers);
}

} // namespace ab
