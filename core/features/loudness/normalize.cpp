#include "core/features/loudness/normalize.h"

#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/edit/region_arguments.h"
#include "core/features/level/level_edits.h"
#include "core/level/levelling.h"

namespace ab {
namespace {

struct LoudnessPreset {
    Choice choice;
    Decibels loudness;
};

const std::vector<LoudnessPreset>& loudnessPresets() {
    static const std::vector<LoudnessPreset> presets{{{"podcast", Text::tr("Podcast, −16 LUFS")}, -16},
                                                     {{"streaming", Text::tr("Streaming, −14 LUFS")}, -14},
                                                     {{"r128", Text::tr("EBU R128, −23 LUFS")}, -23}};
    return presets;
}

/// With a preset given as its loudness.
Arguments withOneTarget(Arguments arguments) {
    if (std::ranges::count(std::array{arguments.has("lufs"), arguments.has("peak"), arguments.has("preset")}, true) !=
        1) {
        throw UsageError(Text::tr("Give one of “lufs”, “peak” and “preset”."));
    }
    for (const LoudnessPreset& preset : loudnessPresets()) {
        if (arguments.has("preset") && arguments.word("preset") == preset.choice.name) {
            arguments.set("lufs", preset.loudness);
        }
    }
    arguments.erase("preset");
    return arguments;
}

[[noreturn]] void refuseToNormalize(const Snapshot& audio, FrameRange range, const LevelTarget& target) {
    if (!target.loudness) {
        throw Error(Text::tr("There is only silence, which has no peak to set."));
    }
    if (!canBeMetered(audio.shape())) {
        throw Error(Text::tr("Loudness is measured from %1 Hz up and in at most %2 channels.")
                        .with(kLowestMeteredRate, kMostMeteredChannels));
    }
    throw Error(static_cast<Seconds>(range.size()) / audio.rate() < kShortestMetered
                    ? Text::tr("A loudness needs %1 s of sound. Choose a longer stretch, or set a peak instead.")
                          .with(kShortestMetered)
                    : Text::tr("The sound is under −70 LUFS, and so has no loudness. Set a peak instead.").str());
}

Outcome normalize(const Arguments& given, const EditContext& context) {
    const Arguments arguments = withOneTarget(given);
    const Snapshot& audio = context.audio;
    const FrameRange range = audio.framesIn(boxOf(arguments, audio).time);
    const LevelTarget target = arguments.has("lufs")
                                   ? LevelTarget{arguments.number("lufs"), arguments.number("true_peak")}
                                   : LevelTarget{std::nullopt, arguments.number("peak")};
    Progress planning(context.progress, 0, 0.75);
    const std::optional<Levelling> plan = levellingFor(audio, context.speakers, range, target, planning);
    if (!plan) {
        refuseToNormalize(audio, range, target);
    }
    Progress changing(context.progress, 0.75, 1);
    Outcome outcome{withLevelChanged(audio, range, plan->change, context.store, changing)};
    const Decibels gain = roundedTo(1, plan->change.gain) + 0.0;
    const Decibels reached = roundedTo(1, plan->reached) + 0.0;
    outcome.summary =
        (!target.loudness ? Text::tr("A gain of %1 dB brought the peak to %2 dB.")
         : plan->limited > 0
             ? Text::tr("A gain of %1 dB brought the loudness to %2 LUFS. The limiter took up to %3 dB off the peaks.")
             : Text::tr("A gain of %1 dB brought the loudness to %2 LUFS, with no limiting."))
            .with(gain, reached, roundedTo(1, plan->limited));
    if (std::string shortfall = shortfallOf(*plan, target); !shortfall.empty()) {
        outcome.warnings.push_back(std::move(shortfall));
    }
    outcome.report = [plan = *plan, byLoudness = target.loudness.has_value()](Json& json) {
        json.update({{"gain_db", roundedTo(2, plan.change.gain)},
                     {"limited_db", roundedTo(2, plan.limited)},
                     {byLoudness ? "lufs" : "peak_db", roundedTo(2, plan.reached)}});
    };
    return outcome;
}

} // namespace

EditKind normalizeKind() {
    std::vector<Choice> presets;
    std::ranges::transform(loudnessPresets(), std::back_inserter(presets), &LoudnessPreset::choice);
    const Parameters own{
        {.key = "preset",
         .title = Text::tr("Target"),
         .help = Text::tr("A usual loudness: −16 LUFS for podcasts, −14 for streaming, −23 for EBU R128."),
         .type = Parameter::Type::Choice,
         .choices = presets},
        {.key = "lufs",
         .title = Text::tr("Loudness"),
         .help = Text::tr("The loudness to reach, in LUFS."),
         .unit = Unit::Loudness,
         .minimum = -60,
         .maximum = -5},
        {.key = "true_peak",
         .title = Text::tr("Ceiling"),
         .help = Text::tr("With a loudness, a limiter keeps the true peaks under this level."),
         .unit = Unit::Level,
         .minimum = -20,
         .maximum = 0,
         .fallback = -1.0},
        {.key = "peak",
         .title = Text::tr("Peak"),
         .help = Text::tr("In place of a loudness: the level of the largest sample."),
         .unit = Unit::Level,
         .minimum = -60,
         .maximum = 0}};
    return {"normalize",
            Text::tr("Normalise"),
            Text::tr("Sets the loudness or the peak, with a limiter only where the gain needs one."),
            own + stretchParameters(),
            normalize,
            [](const Arguments& given) {
                const Arguments arguments = withOneTarget(given);
                return arguments.has("lufs")
                           ? Text::tr("Normalise to %1 LUFS").with(signedText(arguments.number("lufs")))
                           : Text::tr("Normalise to %1 dB").with(signedText(arguments.number("peak")));
            },
            [](Arguments arguments, const EditContext&) { return withOneTarget(std::move(arguments)); }};
}

} // namespace ab
