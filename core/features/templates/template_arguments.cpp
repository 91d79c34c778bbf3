#include "core/features/templates/template_arguments.h"

#include "core/base/json.h"
#include "core/edit/region_arguments.h"
#include "core/features/templates/cleaning.h"

namespace ab {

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
         .help = Text::tr("The share by which an occurrence may be faster and higher, or slower and lower."),
         .unit = Unit::Share,
         .minimum = 0,
         .maximum = 0.3,
         .fallback = SearchOptions().stretch},
        {.key = "semitones",
         .title = Text::tr("Pitch ±"),
         .help = Text::tr("How many semitones an occurrence may be higher or lower at the same speed."),
         .unit = Unit::Semitones,
         .minimum = 0,
         .maximum = 12,
         .fallback = 0.0}};
    return own + timeParameters();
}

const Clip& soundOf(const Arguments& arguments, ArgumentName key) {
    if (const auto* name = std::get_if<std::string>(&arguments.value(key))) {
        throw UsageError(Text::tr("The sound “%1” has not been loaded.").with(*name));
    }
    return arguments.get<Clip>(key);
}

Clip templateOf(const Arguments& arguments, const Snapshot& audio) {
    Arguments edges;
    for (const std::string key : {"from", "to", "low", "high"}) {
        if (arguments.has("template_" + key)) {
            edges.set(key, arguments.value("template_" + key));
        }
    }
    if (arguments.has("template") ? edges != Arguments() : !edges.has("from") || !edges.has("to")) {
        throw UsageError(Text::tr("Give either “template”, or both “template-from” and “template-to”."));
    }
    if (arguments.has("template")) {
        return soundOf(arguments, "template");
    }
    return templateFrom(audio, {Shape{boxOf(edges, audio)}}, channelsOf(arguments, audio));
}

Clip templateFrom(const Snapshot& audio, const std::vector<Shape>& shapes, const std::vector<int>& channels) {
    const Box bounds = boundsOf(shapes);
    Clip clip = cutTemplate(audio, audio.framesIn(bounds.time), channels,
                            std::bind_front(&Selection::weigh, Selection(shapes, {})));
    if (const FrequencyRange band = bounds.band.within({0, audio.nyquist()});
        bounds.band != Box().band && !band.empty()) {
        clip.band = band;
    }
    return clip;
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
    const std::vector<Match> near = scoringAtLeast(findMatches(audio, clip, options, progress).matches, kLeastScore);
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
        if (match.score > 0) {
            item.update({{"score", match.score}, {"db", match.level}});
        }
    }
    return list;
}

} // namespace ab
