#include "core/features/tones/partials.h"

#include "core/base/json.h"
#include "core/edit/region_arguments.h"
#include "core/features/tones/partial_table.h"
#include "core/features/tones/resynthesis.h"

namespace ab {
namespace {

/// Parts partials 70 Hz apart completely, and still times a decay of a tenth of a second.
constexpr Hertz kPartialsBand = 32;

Outcome rebuildFromPartials(const Arguments& arguments, const EditContext& context) {
    Progress tracking(context.progress, 0, 0.6);
    std::vector<Partial> partials = partialsOf(arguments, context.audio, tracking);
    if (partials.empty()) {
        return outcomeWith(context.audio, {});
    }
    Progress playing(context.progress, 0.6, 1);
    Snapshot sound =
        soundOfPartials(context.audio, seamScopeOf(arguments, context.audio), partials,
                        {arguments.number("semitones"), arguments.number("stretch")}, context.store, playing);
    const std::string summary = Text::tr("Partials rebuilt: %1.").with(partials.size());
    return outcomeWith(std::move(sound), std::move(partials), summary);
}

} // namespace

EditKind resynthKind() {
    const Parameter stretch{.key = "stretch",
                            .title = Text::tr("Stretch"),
                            .help = Text::tr("How many times as long to make the sound."),
                            .minimum = 0.05,
                            .maximum = 20,
                            .fallback = 1.0};
    return {"resynth", Text::tr("Resynthesis"),
            Text::tr("Replaces the recording with the partials of a region, transposed and stretched."),
            Parameters{semitonesParameter(), stretch} + partialsParameters(), rebuildFromPartials};
}

Parameter semitonesParameter() {
    return {.key = "semitones",
            .title = Text::tr("Transpose"),
            .help = Text::tr("How far to transpose; negative is lower."),
            .unit = Unit::Semitones,
            .minimum = -48,
            .maximum = 48,
            .fallback = 0.0};
}

Parameters trackingParameters(Hertz band) {
    Parameter resolution = bandParameter();
    resolution.fallback = band;
    return boxParameters() +
           Parameters{
               resolution,
               {.key = "slope",
                .title = Text::tr("Slope"),
                .help = Text::tr("The steepest glide to follow, in hertz a second. Three bins a step by default."),
                .minimum = 0}};
}

SeamScope seamScopeOf(const Arguments& arguments, const Snapshot& audio) {
    const Box box = boxOf(arguments, audio);
    return {box.time, box.band, channelsOf(arguments, audio), arguments.number("band"), arguments.numberOr("slope", 0)};
}

Parameter partialCountParameter(Text help, double fallback) {
    return {.key = "count",
            .title = Text::tr("Count"),
            .help = help,
            .type = Parameter::Type::Integer,
            .minimum = 1,
            .maximum = 1000,
            .fallback = fallback};
}

Parameters partialsParameters() {
    return Parameters{
               partialCountParameter(Text::tr("How many partials to find, strongest first."), 20),
               {.key = "tracker",
                .title = Text::tr("Tracker"),
                .help =
                    Text::tr("Seams cross noise; the modal tracker suits struck sounds; peaks is McAulay–Quatieri."),
                .type = Parameter::Type::Choice,
                .fallback = std::string("seam"),
                .choices = {{"seam", Text::tr("Seams")}, {"modal", Text::tr("Modal")}, {"peaks", Text::tr("Peaks")}}}} +
           trackingParameters(kPartialsBand);
}

std::vector<Partial> partialsOf(const Arguments& arguments, const Snapshot& audio, Progress& progress) {
    const std::string& name = arguments.word("tracker");
    const Tracker tracker = name == "modal" ? Tracker::Modal : name == "peaks" ? Tracker::Peaks : Tracker::Seam;
    return strongestPartials(audio, seamScopeOf(arguments, audio), tracker, arguments.integer("count"), progress);
}

Outcome outcomeWith(Snapshot audio, std::vector<Partial> partials, const std::string& summary) {
    return {std::move(audio), partials.empty() ? noToneMessage() : summary,
            [partials = std::move(partials)](Json& report) { report["partials"] = partialsJson(partials); }};
}

std::string noToneMessage() {
    return Text::tr("There is no tone to follow here.").str();
}

} // namespace ab
