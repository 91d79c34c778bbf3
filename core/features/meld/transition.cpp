#include "core/features/meld/transition.h"

#include "core/audio/block_store.h"
#include "core/features/meld/stretch.h"

namespace ab {
namespace {

/// The line that `points` draw through the bands, as a seam whose fades begin and end on it.
FadeSeam seamThrough(const std::vector<PathPoint>& points) {
    FadeSeam line;
    for (const PathPoint& point : points) {
        line.push_back({point.frequency, {point.time, point.time}});
    }
    std::ranges::stable_sort(line, {}, &BandFade::centre);
    return line;
}

/// The fewest beats of each song that take the same time once their paces are matched.
std::pair<int, int> beatsAgainstEachOther(const Overlap& overlap) {
    const double share = *overlap.enteringBeat * overlap.tempoRatio / *overlap.leavingBeat;
    int entering = 1;
    while (std::abs(std::round(share * entering) / (share * entering) - 1) > 0.02) {
        ++entering;
    }
    return {static_cast<int>(std::lround(share * entering)), entering};
}

} // namespace

Parameter methodParameter() {
    return {.key = "method",
            .title = Text::tr("Method"),
            .help = Text::tr("How the two sounds are mixed along the seam; “plain” is an ordinary crossfade instead."),
            .type = Parameter::Type::Choice,
            .fallback = std::string("direct"),
            .choices = {{"direct", Text::tr("Seam")},
                        {"griffin-lim", Text::tr("Griffin-Lim")},
                        {"plain", Text::tr("Plain crossfade")}}};
}

Parameters transitionParameters() {
    return {{.key = "length",
             .title = Text::tr("Length"),
             .help = Text::tr("How long a transition lasts: by default 10 s if the beats are matched, 4 s in a "
                              "cross-rhythm, and else 1.5 s."),
             .unit = Unit::Time,
             .minimum = 0.6,
             .maximum = 30},
            {.key = "nudge",
             .title = Text::tr("Nudge"),
             .help = Text::tr("Beats by which the next song comes in later; negative is earlier."),
             .type = Parameter::Type::Integer,
             .minimum = -64,
             .maximum = 64,
             .fallback = 0.0},
            {.key = "keep_tempo",
             .title = Text::tr("Keep the tempos"),
             .help = Text::tr("Do not match tempos and beats."),
             .type = Parameter::Type::Flag,
             .fallback = false},
            methodParameter(),
            {.key = "starts",
             .help = Text::tr("Where the bands’ fades start, as [seconds into the transition, hertz] points. Carved "
                              "by default."),
             .type = Parameter::Type::Points},
            {.key = "ends", .help = Text::tr("Where they end, likewise."), .type = Parameter::Type::Points}};
}

Inversion inversionOf(const Arguments& arguments) {
    const std::string& name = arguments.word("method");
    return name == "direct" ? Inversion::Direct : name == "plain" ? Inversion::Plain : Inversion::GriffinLim;
}

Arguments seamArguments(const FadeSeam& seam) {
    std::vector<PathPoint> starts;
    std::vector<PathPoint> ends;
    for (const BandFade& band : seam) {
        starts.push_back({band.time.begin, band.centre});
        ends.push_back({band.time.end, band.centre});
    }
    return {{"starts", std::move(starts)}, {"ends", std::move(ends)}};
}

OverlapOptions overlapOptionsOf(const Arguments& arguments) {
    return {arguments.has("length") ? std::optional(arguments.number("length")) : std::nullopt,
            arguments.integer("nudge"), !arguments.flag("keep_tempo")};
}

float ceilingOver(const Planes& one, const Planes& other) {
    float ceiling = 32767.0F / 32768;
    for (const Planes* planes : {&one, &other}) {
        for (const std::vector<float>& samples : *planes) {
            std::ranges::for_each(samples, [&ceiling](float sample) { ceiling = std::max(ceiling, std::abs(sample)); });
        }
    }
    return ceiling;
}

Meeting meetingOf(const Snapshot& leaving, const Snapshot& entering, const Overlap& overlap, const Arguments& arguments,
                  const Progress& progress) {
    const float ceiling = ceilingOver(planesOf(leaving, {overlap.leavingStart, overlap.leavingStart + overlap.frames}),
                                      planesOf(entering, {overlap.enteringEnd - overlap.frames, overlap.enteringEnd}));
    Meeting meeting{alignedSides(leaving, entering, overlap, progress), {}, ceiling};
    const SeamPurpose purpose = overlap.match == TempoMatch::Matched ? SeamPurpose::Beats : SeamPurpose::Takes;
    meeting.seam = carveSeam(meeting.sides, purpose, progress);
    const TimeRange limits = fadeLimits(leaving.rate(), meeting.sides.duration());
    for (const auto& [key, edge] :
         {std::pair(ArgumentName("starts"), &TimeRange::begin), std::pair(ArgumentName("ends"), &TimeRange::end)}) {
        if (arguments.has(key) && !limits.empty()) {
            const FadeSeam line = seamThrough(arguments.get<std::vector<PathPoint>>(key));
            for (BandFade& band : meeting.seam) {
                band.time.*edge = fadeAt(line, band.centre).begin;
            }
        }
    }
    for (BandFade& band : meeting.seam) {
        band.time = limits.empty() ? band.time : allowedFade(band.time, limits);
    }
    return meeting;
}

Snapshot storedPlanes(const Planes& planes, int rate, BlockStore& store) {
    const Snapshot silence({rate, static_cast<int>(planes.size()), std::ssize(planes.front())});
    std::vector<PlacedBlock> blocks;
    for (int channel = 0; channel < silence.channels(); ++channel) {
        for (int64_t index = 0; index < silence.blockCount(); ++index) {
            const auto rest = std::span(planes[channel]).subspan(index * kBlockFrames);
            blocks.push_back({channel, index, store.add(rest.first(std::min(std::ssize(rest), kBlockFrames)))});
        }
    }
    return silence.with(blocks);
}

Snapshot soundOf(const Meeting& meeting, Inversion inversion, BlockStore& store, const Progress& progress) {
    return storedPlanes(crossfaded(meeting.sides, meeting.seam, inversion, meeting.ceiling, progress),
                        meeting.sides.rate, store);
}

std::string tempoSummary(const Overlap& overlap) {
    const auto bpm = [](std::optional<Seconds> beat) { return std::round(600 / *beat) / 10; };
    switch (overlap.match) {
    case TempoMatch::Matched: {
        const double change = std::round(1000 * (overlap.paceRatio - 1)) / 10;
        const auto [leaving, entering] = beatsAgainstEachOther(overlap);
        const std::string matched = leaving == entering
                                        ? Text::tr("the beats are matched").str()
                                        : Text::tr("the beats are matched %1 against %2").with(leaving, entering);
        return (change == 0  ? Text::tr("From %1 BPM to %2 BPM: %3.")
                : change < 0 ? Text::tr("From %1 BPM to %2 BPM: %3, slowing down by %4%.")
                             : Text::tr("From %1 BPM to %2 BPM: %3, speeding up by %4%."))
            .with(bpm(overlap.leavingBeat), bpm(overlap.enteringBeat), matched, std::abs(change));
    }
    case TempoMatch::TooShort:
        return Text::tr("Crossfaded without tempo matching: a tempo needs %1 s of sound.").with(kShortestForTempo);
    case TempoMatch::NoBeat:
        return (overlap.leavingBeat    ? Text::tr("Crossfaded without tempo matching: the second has no steady beat.")
                : overlap.enteringBeat ? Text::tr("Crossfaded without tempo matching: the first has no steady beat.")
                                       : Text::tr("Crossfaded without tempo matching: neither has a steady beat."))
            .str();
    case TempoMatch::TooFarApart:
        return Text::tr("Crossfaded without tempo matching: %1 BPM and %2 BPM are too far apart.")
            .with(bpm(overlap.leavingBeat), bpm(overlap.enteringBeat));
    default:
        return Text::tr("Crossfaded without tempo matching, as asked.").str();
    }
}

const Snapshot& originalOf(const EditContext& context) {
    return context.original.shape() == context.audio.shape() ? context.original : context.audio;
}

} // namespace ab
