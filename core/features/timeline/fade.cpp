#include "core/features/timeline/fade.h"

#include "core/audio/rewrite.h"
#include "core/base/limits.h"
#include "core/edit/region_arguments.h"

#include <numbers>

namespace ab {
namespace {

struct FadeCurve {
    Choice choice;
    double (*gain)(double share);
};

const std::vector<FadeCurve>& fadeCurves() {
    constexpr double kQuarterTurn = std::numbers::pi / 2;
    constexpr double kSixtyDecibels = 1000;
    static const std::vector<FadeCurve> curves{
        {{"smooth", Text::tr("S-curve")}, [](double x) { return std::pow(std::sin(kQuarterTurn * x), 2); }},
        {{"linear", Text::tr("Linear")}, [](double x) { return x; }},
        {{"power", Text::tr("Equal power")}, [](double x) { return std::sin(kQuarterTurn * x); }},
        {{"exponential", Text::tr("Exponential")},
         [](double x) { return (std::pow(kSixtyDecibels, x) - 1) / (kSixtyDecibels - 1); }}};
    return curves;
}

const FadeCurve& fadeCurveNamed(std::string_view name) {
    return *std::ranges::find(fadeCurves(), name, [](const FadeCurve& curve) { return curve.choice.name; });
}

Frames fadeFrames(const Arguments& arguments, ArgumentName key, FrameRange range, int rate) {
    const Seconds length = arguments.numberOr(key, 0);
    const Seconds room = static_cast<Seconds>(range.size()) / rate;
    if (length > room + 0.001) {
        throw Error(Text::tr("A fade of %1 s does not fit into %2 s of sound.").with(length, room));
    }
    return std::min<Frames>(std::llround(length * rate), range.size());
}

Outcome fade(const Arguments& arguments, const EditContext& context) {
    Snapshot audio = context.audio;
    if (!arguments.has("in") && !arguments.has("out")) {
        throw UsageError(Text::tr("Give the length of a fade with “in”, “out” or both."));
    }
    const FrameRange range = audio.framesIn(boxOf(arguments, audio).time);
    const FadeCurve& curve = fadeCurveNamed(arguments.word("curve"));
    const FrameRange rising{range.begin, range.begin + fadeFrames(arguments, "in", range, audio.rate())};
    const FrameRange falling{range.end - fadeFrames(arguments, "out", range, audio.rate()), range.end};
    for (const auto& [part, silent] : {std::pair(rising, rising.begin), std::pair(falling, falling.end - 1)}) {
        const auto scale = [&curve, length = static_cast<double>(part.size()),
                            zero = silent](int, FrameRange piece, std::span<double> samples) {
            for (Frames i = 0; i < piece.size(); ++i) {
                samples[i] *= curve.gain(static_cast<double>(std::abs(piece.begin + i - zero)) / length);
            }
        };
        audio = rewrite(audio, channelsOf(arguments, audio), part, 4 * kBlockFrames, scale, context.store,
                        context.progress);
    }
    return {audio};
}

} // namespace

double fadeGain(std::string_view curve, double share) {
    return fadeCurveNamed(curve).gain(share);
}

EditKind fadeKind() {
    const auto length = [](const char* key, Text title, Text help) {
        return Parameter{.key = key,
                         .title = title,
                         .help = help,
                         .unit = Unit::Time,
                         .minimum = 0,
                         .maximum = limits::kMaxHours * 3600.0};
    };
    Parameter curve{.key = "curve",
                    .title = Text::tr("Curve"),
                    .help =
                        Text::tr("The shape of the fade. An exponential one falls evenly in decibels, as a note does."),
                    .type = Parameter::Type::Choice,
                    .fallback = fadeCurves().front().choice.name};
    std::ranges::transform(fadeCurves(), std::back_inserter(curve.choices), &FadeCurve::choice);
    return {"fade",
            Text::tr("Fade"),
            Text::tr("Fades in the start or fades out the end of the recording or of a stretch."),
            Parameters{length("in", Text::tr("Fade in"), Text::tr("How long the start takes to fade in.")),
                       length("out", Text::tr("Fade out"), Text::tr("How long the end takes to fade out.")), curve} +
                timeParameters(),
            fade,
            [](const Arguments& arguments) {
                return (!arguments.has("out")  ? Text::tr("Fade in")
                        : !arguments.has("in") ? Text::tr("Fade out")
                                               : Text::tr("Fade in and out"))
                    .str();
            }};
}

} // namespace ab
