#include "core/features/templates/remove.h"

#include "core/audio/rewrite.h"
#include "core/base/hash.h"
#include "core/base/json.h"
#include "core/edit/region_arguments.h"
#include "core/features/level/level_edits.h"
#include "core/features/templates/match_remover.h"
#include "core/features/templates/template_arguments.h"

namespace ab {
namespace {

/// The arguments that name places in one recording.
constexpr std::array<ArgumentName, 3> kPlaceKeys{"matches", "accept", "reject"};

Parameters treatmentParameters() {
    return {
        {.key = "matches",
         .help = Text::tr("The occurrences, as JSON that “find” printed. Without it they are searched for."),
         .type = Parameter::Type::Placements},
        {.key = "found_in",
         .help = Text::tr("The checksum, as the history writes it, of the recording that those occurrences lie in. Any "
                          "other is searched anew."),
         .type = Parameter::Type::Word},
        {.key = "action",
         .title = Text::tr("Action"),
         .help = Text::tr("What happens to each match. Solo silences everything else."),
         .type = Parameter::Type::Choice,
         .fallback = std::string("remove"),
         .choices = {{"remove", Text::tr("Remove")},
                     {"gain", Text::tr("Turn down or up")},
                     {"equalise", Text::tr("Equalise")},
                     {"solo", Text::tr("Solo")},
                     {"replace", Text::tr("Replace")}}},
        {.key = "method",
         .title = Text::tr("Method"),
         .help = Text::tr(
             "Automatic cancels the waveform of an exact copy, and lifts any other match with its "
             "reverberation. Subtract takes the template’s energy. Stamp takes all that lies under its shape."),
         .type = Parameter::Type::Choice,
         .fallback = std::string("auto"),
         .choices = {{"auto", Text::tr("Automatic")},
                     {"cancel", Text::tr("Cancel the waveform")},
                     {"subtract", Text::tr("Subtract")},
                     {"stamp", Text::tr("Stamp")}}},
        {.key = "fill",
         .title = Text::tr("Fill the hole"),
         .help = Text::tr("Fill what a stamp takes with noise at the level around it."),
         .type = Parameter::Type::Flag},
        {.key = "db",
         .title = Text::tr("Gain"),
         .help = Text::tr("The change of level, when the action is gain or equalise."),
         .unit = Unit::Level,
         .minimum = -60,
         .maximum = 24,
         .fallback = -12.0},
        {.key = "eq_hz",
         .title = Text::tr("Centre"),
         .help = Text::tr("The frequency that equalising changes most."),
         .unit = Unit::Frequency,
         .minimum = 20,
         .maximum = 24000,
         .fallback = 3000.0},
        {.key = "eq_octaves",
         .title = Text::tr("Octaves"),
         .help = Text::tr("The width within which equalising has at least half its effect."),
         .minimum = 0.1,
         .maximum = 8,
         .fallback = 2.0},
        {.key = "replacement",
         .title = Text::tr("Replacement"),
         .help = Text::tr("The sound to put at the start of each match, when the action is replace."),
         .type = Parameter::Type::Sound}};
}

ExtractionOptions extractionOf(const Arguments& arguments) {
    const std::string& method = arguments.word("method");
    const std::string& action = arguments.word("action");
    ExtractionOptions options{method == "stamp"      ? Method::Stamp
                              : method == "subtract" ? Method::Subtract
                              : method == "cancel"   ? Method::Cancel
                                                     : Method::Automatic,
                              action == "remove" || action == "replace", arguments.flag("fill")};
    if (action == "gain" || action == "equalise") {
        options.share = [level = arguments.number("db"), centre = arguments.number("eq_hz"),
                         width = action == "gain" ? kEndless : arguments.number("eq_octaves")](Hertz frequency) {
            const double halfWidths = 2 * std::log2(std::max(frequency, 1.0) / centre) / width;
            return 1 - amplitudeOf(level * std::exp2(-halfWidths * halfWidths));
        };
    }
    return options;
}

Snapshot withReplacements(Snapshot audio, const std::vector<Match>& matches, const Arguments& arguments,
                          const EditContext& context) {
    const Clip& clip = soundOf(arguments, "replacement");
    for (const int channel : channelsOf(arguments, audio)) {
        Extract sound{0, resampled(clip.channelFor(channel, audio.channels()), clip.rate, audio.rate())};
        for (const Match& match : matches) {
            context.progress.throwIfCancelled();
            sound.start = std::llround(match.placement.from * audio.rate());
            audio = withAdded(audio, channel, sound, 1, context.store);
        }
    }
    return audio;
}

struct Located {
    std::vector<Template> examples;
    std::vector<Match> matches;
};

Located locate(const Arguments& arguments, const Snapshot& audio, Progress& progress) {
    const std::vector<Clip> clips = examplesOf(arguments, audio, progress);
    Located located;
    if (arguments.has("matches")) {
        for (const Clip& clip : clips) {
            located.examples.emplace_back(clip, audio.rate());
        }
        for (const Placement& placement : arguments.list<Placement>("matches")) {
            checkExampleOf(placement, clips.size());
            located.matches.push_back(matchAt(located.examples[placement.example], placement));
        }
        return located;
    }
    const std::vector<Findings> findings = searchFor(audio, clips, searchOptionsOf(arguments, audio), progress);
    for (const Findings& one : findings) {
        located.examples.emplace_back(one.clip, audio.rate());
    }
    located.matches = ranked(findings, verdictsOf(arguments), arguments.number("threshold")).matches;
    return located;
}

Snapshot withoutMatches(const Located& located, const Arguments& arguments, const EditContext& context,
                        Progress& progress) {
    const std::vector<Placement> treated = placementsOf(located.matches);
    std::vector<Placement> known = treated;
    for (const Placement& placement :
         arguments.has("matches") ? verdictsOf(arguments).accepted : std::vector<Placement>()) {
        checkExampleOf(placement, located.examples.size());
        known.push_back(placement);
    }
    Progress learning(progress, 0, 0.2);
    const MatchRemover remover(context.audio, channelsOf(arguments, context.audio), located.examples, std::move(known),
                               extractionOf(arguments), learning);
    Progress taking(progress, 0.2, 1);
    return remover.without(context.audio, treated, context.store, taking);
}

Outcome treatMatches(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const std::string& action = arguments.word("action");
    if (action == "replace" && !arguments.has("replacement")) {
        throw UsageError(Text::tr("Replacing needs a “replacement”: the sound to put in."));
    }
    const double searched = arguments.has("matches") ? 0 : 0.5;
    Progress searching(context.progress, 0, searched);
    const Located located = locate(arguments, audio, searching);
    const std::vector<Match>& matches = located.matches;
    const auto report = [matches](Json& json) { json["matches"] = matchesToJson(matches); };
    if (matches.empty()) {
        return {audio, Text::tr("The sound was not found, so nothing was changed.").str(), report};
    }

    Progress treating(context.progress, searched, action == "solo" ? 0.9 : 1);
    Snapshot result = withoutMatches(located, arguments, context, treating);
    if (action == "replace") {
        result = withReplacements(result, matches, arguments, context);
    } else if (action == "solo") {
        Progress silencing(context.progress, 0.9, 1);
        result = rewrite(
            audio, channelsOf(arguments, audio), audio.whole(), 8 * kBlockFrames,
            [taken = audio.minus(result)](int channel, FrameRange range, std::span<double> samples) {
                taken.read(channel, range.begin, samples);
            },
            context.store, silencing);
    }
    const Text summary = action == "remove" ? Text::tr("Matches removed: %1.") : Text::tr("Matches treated: %1.");
    return {result, summary.with(matches.size()), report};
}

std::string checksumOfRecording(const Snapshot& audio) {
    uint64_t key = audio.frames();
    for (int channel = 0; channel < audio.channels(); ++channel) {
        key = mix(key, audio.contentKey(channel, audio.whole()));
    }
    return std::to_string(key);
}

/// In another recording, the box that was marked holds another sound, and the matches lie elsewhere.
Arguments settleTreatment(Arguments arguments, const EditContext& context) {
    const std::vector<Clip> examples = examplesOf(arguments, context.audio, context.progress);
    setExamples(arguments, examples);
    const std::string recording = checksumOfRecording(context.original);
    if (arguments.has("found_in") && arguments.word("found_in") != recording) {
        std::ranges::for_each(kPlaceKeys, [&](ArgumentName key) { arguments.erase(key); });
    }
    const bool placed = std::ranges::any_of(kPlaceKeys, [&](ArgumentName key) { return arguments.has(key); });
    placed ? arguments.set("found_in", recording) : arguments.erase("found_in");
    return arguments;
}

std::string describeTreatment(const Arguments& arguments) {
    const std::string& action = arguments.word("action");
    const std::string title = action == "gain" ? Text::tr("Matches %1 dB").with(signedText(arguments.number("db")))
                              : action == "equalise" ? Text::tr("Equalise matches").str()
                              : action == "solo"     ? Text::tr("Solo matches").str()
                              : action == "replace"  ? Text::tr("Replace matches").str()
                                                     : Text::tr("Remove matches").str();
    return arguments.has("matches")
               ? Text::tr("%1 (%2)").with(title, arguments.get<std::vector<Placement>>("matches").size())
               : title;
}

} // namespace

EditKind removeKind() {
    return {"remove",
            Text::tr("Remove matches"),
            Text::tr("Finds every occurrence of a sound and removes it."),
            templateParameters() + teachingParameters() + searchParameters() + treatmentParameters(),
            treatMatches,
            describeTreatment,
            settleTreatment};
}

} // namespace ab
