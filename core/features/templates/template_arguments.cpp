#include "core/features/templates/template_arguments.h"

#include "core/base/json.h"
#include "core/edit/region_arguments.h"
#include "core/features/templates/marked_sound.h"

namespace ab {
namespace {

const Clip& loadedSound(const Clip& clip) {
    return clip;
}

[[noreturn]] const Clip& loadedSound(const std::string& name) {
    throw UsageError(Text::tr("The sound “%1” has not been loaded.").with(name));
}

/// As the arguments of a box.
Arguments templateEdgesOf(const Arguments& arguments) {
    Arguments edges;
    for (const std::string key : {"from", "to", "low", "high"}) {
        if (arguments.has("template_" + key)) {
            edges.set(key, arguments.value("template_" + key));
        }
    }
    return edges;
}

} // namespace

Parameters templateParameters() {
    const auto edge = [](const char* key, Text help, Unit unit) {
        return Parameter{.key = key, .help = help, .unit = unit, .minimum = 0};
    };
    return {{.key = "template",
             .title = Text::tr("Template"),
             .help = Text::tr(
                 "The sound to look for: a file at any rate, or the name of a template in the project or the library."),
             .type = Parameter::Type::Sound},
            edge("template_from", Text::tr("Where an occurrence in this recording starts, to use as the template."),
                 Unit::Time),
            edge("template_to", Text::tr("Where that occurrence ends."), Unit::Time),
            edge("template_low", Text::tr("That occurrence’s lowest frequency."), Unit::Frequency),
            edge("template_high", Text::tr("That occurrence’s highest frequency."), Unit::Frequency)};
}

Parameters teachingParameters() {
    return {{.key = "example",
             .help = Text::tr("A further example of the sound: a file, or the name of a template. It can be given "
                              "several times."),
             .type = Parameter::Type::Sounds},
            {.key = "example_boxes",
             .help = Text::tr("Further occurrences in this recording, to use as examples: a JSON list of objects with "
                              "“from” and “to”, and optionally “low” and “high”."),
             .type = Parameter::Type::Shapes},
            {.key = "accept",
             .help = Text::tr("Matches that are right, as JSON that “find” printed. Those like them score higher."),
             .type = Parameter::Type::Placements},
            {.key = "reject",
             .help = Text::tr("Matches that are wrong, as JSON that “find” printed. Those like them score lower."),
             .type = Parameter::Type::Placements}};
}

Parameters searchParameters() {
    const Parameters own = {
        {.key = "threshold",
         .title = Text::tr("Threshold"),
         .help = Text::tr("The least score of a match. Lower finds more, and more that is something else."),
         .minimum = kLowestThreshold,
         .maximum = 1,
         .fallback = kDefaultThreshold},
        {.key = "stretch",
         .title = Text::tr("Speed ±"),
         .help = Text::tr("The share by which an exact copy may be faster and higher, or slower and lower."),
         .unit = Unit::Share,
         .minimum = 0,
         .maximum = 0.3,
         .fallback = SearchOptions().stretch},
        {.key = "semitones",
         .title = Text::tr("Pitch ±"),
         .help = Text::tr("How many semitones an exact copy may be higher or lower at the same speed."),
         .unit = Unit::Semitones,
         .minimum = 0,
         .maximum = 12,
         .fallback = 0.0}};
    return own + timeParameters();
}

const Clip& soundOf(const Arguments& arguments, ArgumentName key) {
    const auto* name = std::get_if<std::string>(&arguments.value(key));
    return name != nullptr ? loadedSound(*name) : arguments.get<Clip>(key);
}

Clip templateOf(const Arguments& arguments, const Snapshot& audio, Progress& progress) {
    const Arguments edges = templateEdgesOf(arguments);
    if (arguments.has("template") ? edges != Arguments() : !edges.has("from") || !edges.has("to")) {
        throw UsageError(Text::tr("Give either “template”, or both “template-from” and “template-to”."));
    }
    if (arguments.has("template")) {
        return soundOf(arguments, "template");
    }
    return templateFrom(audio, {Shape{boxOf(edges, audio)}}, channelsOf(arguments, audio), progress);
}

std::vector<Clip> examplesOf(const Arguments& arguments, const Snapshot& audio, Progress& progress) {
    const std::vector<NameOrClip> sounds = arguments.list<NameOrClip>("example");
    const std::vector<Shape> boxes = arguments.list<Shape>("example_boxes");
    std::vector<Clip> examples;
    Progress unseen = progress.unseen();
    if (arguments.has("template") || templateEdgesOf(arguments) != Arguments() || (sounds.empty() && boxes.empty())) {
        examples.push_back(templateOf(arguments, audio, unseen));
    }
    for (const NameOrClip& sound : sounds) {
        examples.push_back(std::visit([](const auto& value) { return loadedSound(value); }, sound));
    }
    for (const Shape& box : boxes) {
        examples.push_back(templateFrom(audio, {box}, channelsOf(arguments, audio), unseen));
    }
    return examples;
}

void setExamples(Arguments& arguments, const std::vector<Clip>& examples) {
    for (const ArgumentName key : std::initializer_list<ArgumentName>{"template_from", "template_to", "template_low",
                                                                      "template_high", "example", "example_boxes"}) {
        arguments.erase(key);
    }
    arguments.set("template", examples.front());
    if (examples.size() > 1) {
        arguments.set("example", std::vector<NameOrClip>(examples.begin() + 1, examples.end()));
    }
}

Verdicts verdictsOf(const Arguments& arguments) {
    return {arguments.list<Placement>("accept"), arguments.list<Placement>("reject")};
}

SearchOptions searchOptionsOf(const Arguments& arguments, const Snapshot& audio) {
    return {boxOf(arguments, audio).time, channelsOf(arguments, audio), arguments.number("stretch"),
            arguments.number("semitones")};
}

std::optional<Placement> snapToMatch(const Snapshot& audio, const Clip& clip, SearchOptions options, Seconds time,
                                     Seconds reach, Progress& progress) {
    // The pointer vouches for the place, so less likeness will do than in a search.
    constexpr double kLeastScore = 0.27;
    options.time = TimeRange{time, time}.widened(reach);
    options.vouched = true;
    const std::vector<Match> near = ranked({searchFor(audio, clip, options, progress)}, {}, kLeastScore).matches;
    return near.empty() ? std::nullopt : std::optional(std::ranges::max(near, {}, &Match::score).placement);
}

std::vector<Label> labelsOf(const std::vector<Match>& matches, const std::string& name) {
    std::vector<Label> labels;
    labels.reserve(matches.size());
    for (const Match& match : matches) {
        labels.push_back({Text::tr("%1 %2 (%3)")
                              .with(name.empty() ? Text::tr("Match").str() : name, labels.size() + 1,
                                    std::round(100 * match.score) / 100),
                          match.time().within({0, kEndless}), match.band});
    }
    return labels;
}

Json matchesToJson(const std::vector<Match>& matches) {
    Json list = Json::array();
    for (const Match& match : matches) {
        Json& item = list.emplace_back(Json{{"from", match.placement.from},
                                            {"to", match.to},
                                            {"low", match.band.begin},
                                            {"high", match.band.end},
                                            {"speed", match.placement.speed},
                                            {"semitones", match.placement.semitones}});
        if (match.placement.example > 0) {
            item["example"] = match.placement.example;
        }
        if (match.score > 0) {
            item.update({{"score", match.score}, {"db", match.level}});
        }
    }
    return list;
}

} // namespace ab
