#include "core/features/dereverb/dereverb.h"

#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/edit/region_arguments.h"
#include "core/edit/repair_under.h"
#include "core/features/dereverb/decay.h"
#include "core/features/dereverb/echo_prediction.h"

namespace ab {
namespace {

/// A decay's share is that of the quietest moments. At the usual strength, the tail is taken to be this much more.
constexpr double kUsualTailScale = 11;

double powerOfOwnRows(const Section& section) {
    const std::vector<float> powers = section.powersIn({0, section.bins()});
    return std::accumulate(powers.begin() + section.own.begin, powers.begin() + section.own.end, 0.0);
}

Outcome dereverberate(const Arguments& arguments, const EditContext& context) {
    const double strength = 2 * arguments.number("strength"); // 1 is usual
    double before = 1e-30;
    double after = 1e-30;
    const auto dry = [&](Section& section, Progress& progress) {
        before += powerOfOwnRows(section);
        subtractPredictedEcho(section, std::min(2 * strength, 1.0), progress);
        suppressTails(section, decaysIn(section), kUsualTailScale * strength * strength, progress);
        after += powerOfOwnRows(section);
    };
    const auto repair = [&](FrameRange range, const std::vector<int>& channels, BlockStore& store, Progress& progress) {
        return changedInSections(context.audio, channels, range, kRoomWindow, dry, store, progress);
    };
    Outcome outcome{repairUnder(repair, arguments, context)};
    const Decibels lowered = roundedTo(1, std::max(10 * std::log10(before / after), 0.0));
    outcome.summary = lowered < 0.5 ? Text::tr("There was little reverberation to take off.").str()
                                    : Text::tr("Without its reverberation, the sound is %1 dB quieter.").with(lowered);
    outcome.report = [lowered](Json& json) { json["lowered_db"] = lowered; };
    return outcome;
}

} // namespace

EditKind dereverbKind() {
    const Parameter strength{.key = "strength",
                             .title = Text::tr("Strength"),
                             .help = Text::tr("How much of the room goes. More than half also thins the voice."),
                             .unit = Unit::Share,
                             .minimum = 0,
                             .maximum = 1,
                             .fallback = 0.5};
    return {"dereverb",
            Text::tr("Dereverb"),
            Text::tr("Takes the room’s echo off a voice, and keeps the direct sound and the early reflections."),
            Parameters{strength} + selectionParameters() + Parameters{bandParameter()},
            dereverberate,
            {},
            {},
            [](const Arguments& arguments, const Snapshot& audio, const Snapshot&) {
                return spreadUnder(arguments, audio, spreadOfSections(audio, kRoomWindow));
            }};
}

} // namespace ab
