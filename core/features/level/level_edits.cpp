#include "core/features/level/level_edits.h"

#include "core/audio/edge_ramp.h"
#include "core/edit/operations/blend.h"
#include "core/edit/operations/mixing.h"
#include "core/edit/region_arguments.h"

namespace ab {
namespace {

Parameters onSelection(const Parameters& own) {
    return own + selectionParameters() + frameParameters();
}

bool isStretchOfTime(const Arguments& arguments) {
    return !arguments.has("low") && !arguments.has("high") && !arguments.has("shapes") && !arguments.flag("invert") &&
           arguments.word("affect") == "all";
}

/// Atoms would leave a trace inside the stretch, so they are used only where a resolution is asked for.
bool erasesSamples(const Arguments& arguments) {
    return isStretchOfTime(arguments) && !arguments.has("band") && arguments.word("frame") == "gabor";
}

std::optional<Seconds> spreadOfScaling(const Arguments& arguments, const Snapshot& audio, const Snapshot& /*before*/) {
    return spreadUnder(arguments, audio);
}

Outcome eraseRegion(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    if (!erasesSamples(arguments)) {
        return applyUnder(selectionOf(arguments, audio), scaleBy(audio, 0), arguments, context);
    }
    const EdgeRamp ramp(audio.framesIn(boxOf(arguments, audio).time), audio.rate(), arguments.number("feather_s"));
    return {silenced(audio, channelsOf(arguments, audio), ramp, context.store, context.progress)};
}

} // namespace

Parameter decibelsParameter() {
    return {.key = "db",
            .title = Text::tr("Gain"),
            .help = Text::tr("The change of level; negative turns down."),
            .unit = Unit::Level,
            .minimum = -400,
            .maximum = 60,
            .required = true};
}

Parameter strengthParameter() {
    return {.key = "strength",
            .title = Text::tr("Strength"),
            .help = Text::tr("How much of the way to blend, heal or restore."),
            .unit = Unit::Share,
            .minimum = 0,
            .maximum = 1,
            .fallback = 1.0};
}

Parameter restoredStepParameter() {
    return {.key = "step",
            .title = Text::tr("Step"),
            .help = Text::tr("Restore the sound as it was after so many edits, or with -1 before the last one. By "
                             "default, the original."),
            .type = Parameter::Type::Integer,
            .minimum = kBeforeLastEdit,
            .maximum = 1e9};
}

Snapshot restoredSound(const Arguments& arguments, const EditContext& context) {
    return arguments.has("step") && context.soundAfter ? context.soundAfter(arguments.integer("step"))
                                                       : context.original;
}

std::string signedText(double value) {
    return (value < 0 ? "−" : "+") + numberText(std::abs(value));
}

EditKind gainKind() {
    return {"gain",
            Text::tr("Gain"),
            Text::tr("Turns a region up or down."),
            onSelection({decibelsParameter()}),
            [](const Arguments& arguments, const EditContext& context) {
                const Operation scale = scaleBy(context.audio, amplitudeOf(arguments.number("db")));
                return applyUnder(selectionOf(arguments, context.audio), scale, arguments, context);
            },
            [](const Arguments& arguments) { return Text::tr("Gain %1 dB").with(signedText(arguments.number("db"))); },
            withBandNamed,
            spreadOfScaling};
}

EditKind eraseKind() {
    return {"erase",
            Text::tr("Erase"),
            Text::tr("Silences a region."),
            onSelection({}),
            eraseRegion,
            [](const Arguments& arguments) {
                return (isStretchOfTime(arguments) ? Text::tr("Silence") : Text::tr("Erase")).str();
            },
            [](Arguments arguments, const EditContext& context) {
                return erasesSamples(arguments) ? arguments : withBandNamed(std::move(arguments), context);
            },
            spreadOfScaling};
}

EditKind keepKind() {
    return {"keep",
            Text::tr("Keep only"),
            Text::tr("Silences everything but a region, in the region’s channels."),
            onSelection({}),
            [](const Arguments& arguments, const EditContext& context) {
                const Selection rest = selectionOf(arguments, context.audio).inverse();
                return applyUnder(rest, scaleBy(context.audio, 0), arguments, context);
            },
            {},
            withBandNamed,
            spreadOfScaling};
}

EditKind blendKind() {
    return {"blend",
            Text::tr("Blend down"),
            Text::tr("Brings what stands out in a region down to the level around it."),
            onSelection({strengthParameter()}),
            [](const Arguments& arguments, const EditContext& context) {
                const Operation blend = blendDown(context.audio, arguments.number("strength"));
                return applyUnder(selectionOf(arguments, context.audio), blend, arguments, context);
            },
            {},
            withBandNamed};
}

EditKind restoreKind() {
    return {"restore",
            Text::tr("Restore"),
            Text::tr("Brings back an earlier sound in a region, in a project or recipe."),
            onSelection({strengthParameter(), restoredStepParameter()}),
            [](const Arguments& arguments, const EditContext& context) {
                const Operation restore =
                    mixTowards(context.audio, restoredSound(arguments, context), arguments.number("strength"));
                return applyUnder(selectionOf(arguments, context.audio), restore, arguments, context);
            },
            {},
            withBandNamed};
}

} // namespace ab
