#include "app/commands/template_commands.h"

#include "app/commands/output.h"
#include "core/document/project_file.h"
#include "core/document/template_library.h"
#include "core/edit/region_arguments.h"
#include "core/edit/regions/wand.h"
#include "core/edit/value_format.h"
#include "core/features/templates/template_arguments.h"
#include "core/io/label_file.h"

namespace ab {
namespace {

Arguments withTemplatesLoaded(const Invocation& invocation, const Document& document) {
    return withSoundsLoaded(templateParameters() + teachingParameters(), invocation.arguments(), document.templates());
}

std::string lineOf(const Match& match) {
    const auto rounded = [](double value, double scale) { return std::round(value * scale) / scale + 0.0; };
    return Text::tr("%1 s to %2 s: score %3, speed %4, %5 dB")
        .with(rounded(match.placement.from, 1e3), rounded(match.to, 1e3), rounded(match.score, 100),
              rounded(match.placement.speed, 1e3), rounded(match.level, 10));
}

void listMatches(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    if (arguments.has("labels")) {
        checkIsNotRecording(invocation, arguments.word("labels"));
        checkWritable(arguments.word("labels"));
    }
    Progress opening(invocation.progress(), 0, 0.15);
    const Document document = invocation.open(invocation.files().front(), opening);
    const Snapshot& audio = document.audio();
    Progress searching(invocation.progress(), 0.15, 1);
    const std::vector<Clip> examples = examplesOf(withTemplatesLoaded(invocation, document), audio, searching);
    const Ranking ranking = ranked(searchFor(audio, examples, searchOptionsOf(arguments, audio), searching),
                                   verdictsOf(arguments), arguments.number("threshold"));
    const std::vector<Match>& matches = ranking.matches;
    invocation.result()["matches"] = matchesToJson(matches);
    invocation.result()["borderline"] = matchesToJson(ranking.borderline);
    for (const Match& match : matches) {
        invocation.say(lineOf(match));
    }
    invocation.say(matches.empty() ? Text::tr("The sound was not found.").str()
                                   : Text::tr("Matches: %1.").with(matches.size()));
    if (arguments.has("labels")) {
        writeLabelFile(arguments.word("labels"), labelsOf(matches, examples.front().name), LabelFormat::Audacity,
                       audio.nyquist());
    }
}

void listTemplates(Invocation& invocation, const std::vector<Clip>& clips, const char* key, const Text& line) {
    Json& list = invocation.result()[key] = Json::array();
    for (const Clip& clip : clips) {
        list.push_back(
            {{"name", clip.name}, {"seconds", clip.duration()}, {"rate", clip.rate}, {"channels", clip.channels}});
        invocation.say(line.with(clip.name, clip.duration()));
    }
}

void manageTemplates(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    const bool inProject = arguments.has("output");
    if (inProject && (invocation.files().empty() || !hasProjectExtension(arguments.word("output")))) {
        throw UsageError(Text::tr("-o must name a project (.abrush), and needs a file to read."));
    }
    if (invocation.files().empty() && arguments.has("keep") && !arguments.has("template")) {
        throw UsageError(Text::tr("--keep needs --template, or a file to cut the template from."));
    }
    Progress opening(invocation.progress(), 0, 0.5);
    Document document =
        invocation.files().empty() ? Document{History(Step())} : invocation.open(invocation.files().front(), opening);
    const TemplateLibrary library;
    if (arguments.has("keep")) {
        Progress marking(invocation.progress(), 0.5, 0.5);
        Clip clip = templateOf(withTemplatesLoaded(invocation, document), document.audio(), marking);
        clip.name = arguments.word("keep");
        const Template usable(clip, clip.rate);
        inProject ? document.storeTemplate(clip) : library.keep(clip);
    }
    if (arguments.has("drop")) {
        const std::string& name = arguments.word("drop");
        if (inProject ? std::ranges::count(document.templates(), name, &Clip::name) == 0 : !library.drop(name)) {
            throw Error(Text::tr("There is no template “%1” to drop.").with(name));
        }
        if (inProject) {
            document.dropTemplate(name);
        }
    }
    if (inProject) {
        Progress writing(invocation.progress(), 0.5, 1);
        writeOutput(invocation, document, writing);
    }
    std::vector<std::string> warnings;
    listTemplates(invocation, document.templates(), "project", Text::tr("%1 (%2 s, in the project)"));
    listTemplates(invocation, library.list(warnings), "library", Text::tr("%1 (%2 s, in the library)"));
    invocation.warn(warnings);
    if (invocation.lines().empty()) {
        invocation.say(Text::tr("There are no templates.").str());
    }
}

void printWandShapes(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    Progress opening(invocation.progress(), 0, 0.7);
    const Snapshot audio = invocation.open(invocation.files().front(), opening).audio();
    const PathPoint point{arguments.number("at"), arguments.number("hz")};
    if (point.time > audio.duration() || point.frequency > audio.nyquist()) {
        throw Error(Text::tr("The point lies outside the recording, which ends at %1 s and %2 Hz.")
                        .with(audio.duration(), audio.nyquist()));
    }
    Progress selecting(invocation.progress(), 0.7, 1);
    invocation.result()["shapes"] =
        valueToJson(wandShapes(audio, channelsOf(arguments, audio), GaborFrame(audio.rate(), arguments.number("band")),
                               point, Box().time, arguments, selecting));
    invocation.say(jsonText(invocation.result()["shapes"]));
}

} // namespace

Command findMatchesCommand() {
    const Parameter labels{.key = "labels",
                           .help = Text::tr("Also write the matches to this Audacity label file."),
                           .type = Parameter::Type::File};
    return {"find", Text::tr("Lists every occurrence of a sound."),
            templateParameters() + teachingParameters() + searchParameters() + Parameters{labels}, listMatches};
}

Command templatesCommand() {
    const Parameters own{
        {.key = "keep", .help = Text::tr("Keep the template under this name."), .type = Parameter::Type::Word},
        {.key = "drop", .help = Text::tr("Delete the template of this name."), .type = Parameter::Type::Word},
        {.key = "output",
         .help = Text::tr("Change the file’s own templates instead of the library, and write this project."),
         .type = Parameter::Type::File}};
    return {"templates", Text::tr("Lists, keeps or drops templates, in the library or a project."),
            own + templateParameters(), manageTemplates, 0};
}

Command wandCommand() {
    const Parameters point{
        {.key = "at", .help = Text::tr("The time of the point."), .unit = Unit::Time, .minimum = 0, .required = true},
        {.key = "hz",
         .help = Text::tr("The frequency of the point."),
         .unit = Unit::Frequency,
         .minimum = 0,
         .required = true}};
    return {"wand", Text::tr("Prints the outline of the sound at a point, for --shapes."),
            point + wandParameters() + Parameters{channelsParameter(), bandParameter()}, printWandShapes};
}

} // namespace ab
