#include "core/features/lift/lift.h"

#include "core/edit/operations/layers.h"
#include "core/edit/region_arguments.h"
#include "core/features/level/level_edits.h"
#include "core/features/lift/lifting.h"

namespace ab {
namespace {

Parameters liftParameters() {
    Parameter strength = strengthParameter();
    strength.help = Text::tr("At one half, as much is taken as seems foreign. Less spares the wanted sound, and more "
                             "leaves less of the foreign one.");
    strength.minimum = 0.05;
    strength.fallback = kUsualStrength;
    Parameter decibels = decibelsParameter();
    decibels.help = Text::tr("The change of level when attenuating.");
    decibels.required = false;
    decibels.fallback = -12.0;
    Parameters region = selectionParameters();
    std::erase_if(region, [](const Parameter& parameter) { return parameter.key == affectParameter().key; });
    return Parameters{strength,
                      {.key = "action",
                       .title = Text::tr("Action"),
                       .help = Text::tr("What to do with the lifted sound."),
                       .type = Parameter::Type::Choice,
                       .fallback = std::string("remove"),
                       .choices = {{"remove", Text::tr("Remove")},
                                   {"attenuate", Text::tr("Turn down")},
                                   {"solo", Text::tr("Solo")}}},
                      decibels,
                      {.key = "take",
                       .title = Text::tr("Take more"),
                       .help = Text::tr("Shapes, as JSON, that cover what is foreign and was missed."),
                       .type = Parameter::Type::Shapes},
                      {.key = "keep",
                       .title = Text::tr("Keep this"),
                       .help = Text::tr("Shapes, as JSON, that cover what is wanted and was taken."),
                       .type = Parameter::Type::Shapes}} +
           region;
}

Outcome lift(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const LiftRegion region(audio, selectionOf(arguments, audio), arguments.list<Shape>("take"),
                            arguments.list<Shape>("keep"));
    const std::vector<int> channels = channelsOf(arguments, audio);
    if (region.surroundings() == 0) {
        throw Error(Text::tr("Lift learns what belongs from the sound before and after the region, and this region "
                             "leaves none. Cover only the time in which the foreign sound is heard."));
    }
    const std::string& action = arguments.word("action");
    const double gain = action == "solo" ? 1 : action == "attenuate" ? amplitudeOf(arguments.number("db")) - 1 : -1;
    return {addLifted(audio, action == "solo" ? silenced(audio, channels) : audio, channels, region,
                      {arguments.number("strength"), gain}, context.store, context.progress)};
}

std::string describeLift(const Arguments& arguments) {
    const std::string& action = arguments.word("action");
    return action == "attenuate" ? Text::tr("Lift %1 dB").with(signedText(arguments.number("db")))
           : action == "solo"    ? Text::tr("Lift: solo").str()
                                 : Text::tr("Lift").str();
}

} // namespace

EditKind liftKind() {
    return {"lift",
            Text::tr("Lift"),
            Text::tr("Takes the foreign sound out of a region, and keeps what lies beneath."),
            liftParameters(),
            lift,
            describeLift};
}

} // namespace ab
