#include "core/features/templates/remove.h"

#include "core/audio/rewrite.h"
#include "core/base/hash.h"
#include "core/base/json.h"
#include "core/base/parallel.h"
#include "core/edit/region_arguments.h"
#include "core/features/level/level_edits.h"
#include "core/features/templates/extraction.h"
#include "core/features/templates/template_arguments.h"

namespace ab {
namespace {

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
         .help = Text::tr("Cancel subtracts the waveform, and spares the most. Subtract takes the template’s energy. "
                          "Stamp takes all that lies under its shape."),
         .type = Parameter::Type::Choice,
         .fallback = std::string("cancel"),
         .choices = {{"cancel", Text::tr("Cancel the waveform")},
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
                                                     : Method::Cancel,
                              arguments.flag("fill") && (action == "remove" || action == "replace")};
    if (action == "gain" || action == "equalise") {
        options.share = [level = arguments.number("db"), centre = arguments.number("eq_hz"),
                         width = action == "gain" ? kEndless : arguments.number("eq_octaves")](Hertz frequency) {
            const double halfWidths = 2 * std::log2(std::max(frequency, 1.0) / centre) / width;
            return 1 - amplitudeOf(level * std::exp2(-halfWidths * halfWidths));
        };
    }
    return options;
}

Snapshot withAdded(const Snapshot& audio, int channel, Frames start, const std::vector<float>& added, double factor,
                   BlockStore& store) {
    Progress brief;
    return rewrite(
        audio, {channel}, {start, start + std::ssize(added)}, std::ssize(added) + 2 * kBlockFrames,
        [&](int, FrameRange range, std::span<double> samples) {
            for (size_t i = 0; i < samples.size(); ++i) {
                samples[i] += factor * added[range.begin - start + i];
            }
        },
        store, brief);
}

/// Groups of matches that do not touch, and so can be worked out side by side. One that touches another goes in a
/// later group, so that what they share is not taken twice.
std::vector<std::vector<Placement>> independentGroups(const Template& sought, std::vector<Match> matches) {
    constexpr size_t kLargestGroup = 16; // bounds the memory
    std::ranges::stable_sort(matches, {}, [](const Match& match) { return match.placement.from; });
    std::vector<std::vector<Placement>> groups;
    std::vector<Frames> ends;
    size_t firstOpen = 0;
    for (const Match& match : matches) {
        const FrameRange reach = reachOfMatch(sought, match.placement);
        size_t group = firstOpen;
        while (group < groups.size() && (ends[group] > reach.begin || groups[group].size() == kLargestGroup)) {
            ++group;
        }
        groups.resize(std::max(groups.size(), group + 1));
        ends.resize(groups.size());
        groups[group].push_back(match.placement);
        ends[group] = reach.end;
        firstOpen += groups[firstOpen].size() == kLargestGroup ? 1 : 0;
    }
    return groups;
}

Snapshot withoutMatches(Snapshot audio, const Template& sought, const std::vector<Match>& matches,
                        const Arguments& arguments, BlockStore& store, Progress& progress) {
    const ExtractionOptions options = extractionOf(arguments);
    const std::vector<int> channels = channelsOf(arguments, audio);
    double done = 0;
    for (const std::vector<Placement>& group : independentGroups(sought, matches)) {
        const double share = static_cast<double>(group.size()) / static_cast<double>(matches.size());
        Progress part(progress, done, done + share);
        done += share;
        std::vector<Extract> extracts(group.size() * channels.size());
        parallelFor(std::ssize(extracts), part, [&](int64_t index) {
            extracts[index] =
                extract(audio, channels[index % channels.size()], sought, group[index / channels.size()], options);
        });
        for (size_t index = 0; index < extracts.size(); ++index) {
            audio = withAdded(audio, channels[index % channels.size()], extracts[index].start, extracts[index].samples,
                              -1, store);
        }
    }
    return audio;
}

Snapshot withReplacements(Snapshot audio, const std::vector<Match>& matches, const Arguments& arguments,
                          const EditContext& context) {
    const Clip& clip = soundOf(arguments, "replacement");
    for (const int channel : channelsOf(arguments, audio)) {
        const std::vector<float> sound = resampled(clip.channelFor(channel, audio.channels()), clip.rate, audio.rate());
        for (const Match& match : matches) {
            context.progress.throwIfCancelled();
            audio =
                withAdded(audio, channel, std::llround(match.placement.from * audio.rate()), sound, 1, context.store);
        }
    }
    return audio;
}

Outcome treatMatches(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const std::string& action = arguments.word("action");
    if (action == "replace" && !arguments.has("replacement")) {
        throw UsageError(Text::tr("Replacing needs a “replacement”: the sound to put in."));
    }
    const double searched = arguments.has("matches") ? 0 : 0.7;
    Findings findings{{}, templateOf(arguments, audio)};
    if (!arguments.has("matches")) {
        Progress searching(context.progress, 0, searched);
        findings = findMatches(audio, findings.clip, searchOptionsOf(arguments, audio), searching);
    }
    const Template sought(findings.clip, audio.rate());
    std::vector<Match> matches = scoringAtLeast(findings.matches, arguments.number("threshold"));
    if (arguments.has("matches")) {
        std::ranges::transform(arguments.get<std::vector<Placement>>("matches"), std::back_inserter(matches),
                               std::bind_front(matchAt, std::cref(sought)));
    }
    const auto report = [matches](Json& json) { json["matches"] = matchesToJson(matches); };
    if (matches.empty()) {
        return {audio, Text::tr("The sound was not found, so nothing was changed.").str(), report};
    }

    Progress treating(context.progress, searched, action == "solo" ? 0.9 : 1);
    Snapshot result = withoutMatches(audio, sought, matches, arguments, context.store, treating);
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
    arguments.set("template", templateOf(arguments, context.audio));
    for (const ArgumentName key :
         std::initializer_list<ArgumentName>{"template_from", "template_to", "template_low", "template_high"}) {
        arguments.erase(key);
    }
    const std::string recording = checksumOfRecording(context.original);
    if (arguments.has("found_in") && arguments.word("found_in") != recording) {
        arguments.erase("matches");
    }
    arguments.has("matches") ? arguments.set("found_in", recording) : arguments.erase("found_in");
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
            templateParameters() + searchParameters() + treatmentParameters(),
            treatMatches,
            describeTreatment,
            settleTreatment};
}

} // namespace ab
