#include "core/features/brush/brush.h"

#include "core/edit/operations/blend.h"
#include "core/edit/operations/mixing.h"
#include "core/edit/region_arguments.h"
#include "core/features/heal/heal.h"
#include "core/features/level/level_edits.h"

namespace ab {
namespace {

Parameters brushParameters() {
    Parameter decibels = decibelsParameter();
    decibels.required = false;
    decibels.fallback = -60.0;
    return Parameters{
               {.key = "path",
                .title = Text::tr("Path"),
                .help = Text::tr("The points, as JSON: [[seconds, hertz], …], each with an optional pressure."),
                .type = Parameter::Type::Points,
                .required = true},
               {.key = "mode",
                .title = Text::tr("Mode"),
                .help = Text::tr("Change the level, blend down to the surroundings, rebuild from them, or restore an "
                                 "earlier sound."),
                .type = Parameter::Type::Choice,
                .fallback = std::string("gain"),
                .choices = {{"gain", Text::tr("Gain")},
                            {"blend", Text::tr("Blend")},
                            {"heal", Text::tr("Heal")},
                            {"restore", Text::tr("Restore")}}},
               decibels,
               strengthParameter(),
               restoredStepParameter(),
               {.key = "radius_s",
                .title = Text::tr("Radius"),
                .help = Text::tr("The brush’s radius in time."),
                .unit = Unit::Time,
                .minimum = 0,
                .maximum = 1e6,
                .fallback = 0.02},
               {.key = "radius_hz",
                .title = Text::tr("Radius"),
                .help = Text::tr("The brush’s radius in frequency; on a log or mel axis, its radius at 1000 Hz."),
                .unit = Unit::Frequency,
                .minimum = 0,
                .maximum = 1e7,
                .fallback = 150.0},
               {.key = "hardness",
                .title = Text::tr("Hardness"),
                .help = Text::tr("The share of the radius within which the brush has its full effect."),
                .unit = Unit::Share,
                .minimum = 0,
                .maximum = 1,
                .fallback = 0.7},
               scaleParameter(Text::tr("The frequency axis on which the brush keeps its shape.")),
               affectParameter(),
               channelsParameter()} +
           frameParameters();
}

Outcome paint(const Arguments& arguments, const EditContext& context) {
    const std::string& mode = arguments.word("mode");
    if (mode == "heal") {
        const Stroke stroke = strokeOf(arguments);
        return heal(stroke, {stroke.extent({}).time}, arguments, context);
    }
    const double strength = arguments.number("strength");
    const Operation operation = mode == "blend" ? blendDown(context.audio, strength)
                                : mode == "restore"
                                    ? mixTowards(context.audio, restoredSound(arguments, context), strength)
                                    : scaleBy(context.audio, amplitudeOf(arguments.number("db")));
    return applyUnder(strokeOf(arguments), operation, arguments, context);
}

std::string describeStroke(const Arguments& arguments) {
    const std::string& mode = arguments.word("mode");
    return mode == "blend"     ? Text::tr("Brush: blend").str()
           : mode == "heal"    ? Text::tr("Brush: heal").str()
           : mode == "restore" ? Text::tr("Brush: restore").str()
                               : Text::tr("Brush %1 dB").with(signedText(arguments.number("db")));
}

} // namespace

EditKind brushKind() {
    return {"brush",
            Text::tr("Brush"),
            Text::tr("Paints along a path with an elliptical brush."),
            brushParameters(),
            paint,
            describeStroke,
            withBandNamed,
            [](const Arguments& arguments, const Snapshot& audio, const Snapshot&) {
                return arguments.word("mode") == "gain" ? spreadUnder(arguments, audio) : std::nullopt;
            }};
}

Parameters optionalStrokeParameters() {
    Parameters stroke = parametersNamed(brushParameters(), {"path", "radius_s", "radius_hz", "hardness", "scale"});
    stroke.front().required = false;
    return stroke;
}

Stroke strokeOf(const Arguments& arguments) {
    return {tipOf(arguments), arguments.get<std::vector<PathPoint>>("path")};
}

} // namespace ab
