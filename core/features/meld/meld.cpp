#include "core/features/meld/meld.h"

#include "core/base/json.h"
#include "core/base/parallel.h"
#include "core/features/meld/songs.h"
#include "core/features/meld/transition.h"

#include <numeric>

namespace ab {
namespace {

/// One transition of a meld.
struct Join {
    Overlap overlap;
    FadeSeam seam;
    Snapshot sound;
    FrameRange place; ///< in the result
};

/// The songs of a meld, and the joins between them.
class Medley {
public:
    Medley(const Arguments& arguments, const EditContext& context) : arguments_(arguments), context_(context) {
        readSongs();
        makeJoins();
    }

    Outcome outcome() {
        Progress storing(context_.progress, 0.8, 1);
        const Snapshot whole = laidOut();
        const FrameRange first = joins_.front().place;
        Outcome outcome{copiedInto(context_.store, whole, {first.begin, whole.frames()}, storing)};
        const Frames kept = std::min(first.end, context_.audio.frames());
        Rearrangement change{{Splice{{kept, context_.audio.frames()}, whole.frames() - kept}}, outcome.audio, labels()};
        if (const Snapshot& original = originalOf(context_); !original.sameState(context_.audio)) {
            Arguments same = arguments_;
            same.merge(seamArguments(joins_.front().seam));
            const Snapshot sound = soundOf(meetingOf(original, songs_[1].audio, joins_.front().overlap, same, storing),
                                           inversionOf(arguments_), scratch_, storing);
            Progress done(storing, 1, 1);
            change.original = copiedInto(context_.store,
                                         joined({{original, {0, first.begin}},
                                                 {sound, sound.whole()},
                                                 {outcome.audio, {first.end, whole.frames()}}},
                                                whole.shape().precision),
                                         first, done);
        }
        for (size_t i = 1; i < songs_.size(); ++i) {
            change.encodings.push_back(songs_[i].encoding);
            std::ranges::copy(songs_[i].warnings, std::back_inserter(outcome.warnings));
            const Join& join = joins_[i - 1];
            if (arguments_.integer("nudge") != 0 && join.overlap.match != TempoMatch::Matched) {
                outcome.warnings.push_back(
                    Text::tr("“%1” was not nudged, as its beats are not matched.").with(songs_[i].name));
            }
            const auto rounded = [this](Frames frame) { return std::round(timeOf(frame) * 100) / 100; };
            outcome.summary += Text::tr("“%1” comes in from %2 to %3 s. %4")
                                   .with(songs_[i].name, rounded(join.place.begin), rounded(join.place.end),
                                         tempoSummary(join.overlap));
            outcome.summary.append(i + 1 < songs_.size() ? 1 : 0, '\n');
        }
        outcome.report = [transitions = report()](Json& json) { json["transitions"] = transitions; };
        outcome.rearrangement = std::move(change);
        return outcome;
    }

private:
    Seconds timeOf(Frames frame) const { return static_cast<Seconds>(frame) / context_.audio.rate(); }

    void readSongs() {
        const auto& files = arguments_.get<std::vector<std::string>>("with");
        checkSongs(files, context_.readSong);
        songs_.resize(files.size() + 1, {context_.name, context_.audio, context_.labels});
        Progress reading(context_.progress, 0, 0.5);
        parallelFor(std::ssize(files), reading, [&](int64_t i) {
            const double done = reading.fraction();
            Progress own(reading, done, std::min(1.0, done + 1.0 / static_cast<double>(files.size())));
            songs_[i + 1] = songFor(context_.audio, files[i], context_.readSong, scratch_, own);
        });
    }

    void makeJoins() {
        joins_.resize(songs_.size() - 1);
        Progress joining(context_.progress, 0.5, 0.8);
        parallelFor(std::ssize(joins_), joining, [&](int64_t i) {
            const Snapshot& leaving = songs_[i].audio;
            const Snapshot& entering = songs_[i + 1].audio;
            Overlap overlap = overlapOf(leaving, entering, overlapOptionsOf(arguments_), joining);
            const Meeting meeting = meetingOf(leaving, entering, overlap, arguments_, joining);
            joins_[i] = {std::move(overlap), meeting.seam,
                         soundOf(meeting, inversionOf(arguments_), scratch_, joining)};
        });
    }

    /// The songs and joins end to end. It also gives the joins their places.
    Snapshot laidOut() {
        std::vector<Excerpt> excerpts;
        AudioShape shape = context_.audio.shape();
        shape.frames = 0;
        for (size_t i = 0; i < songs_.size(); ++i) {
            const Snapshot& song = songs_[i].audio;
            const FrameRange alone{i > 0 ? joins_[i - 1].overlap.enteringEnd : 0,
                                   i < joins_.size() ? joins_[i].overlap.leavingStart : song.frames()};
            if (alone.end < alone.begin) {
                throw Error(
                    Text::tr("“%1” is too short for both of its transitions with this nudge.").with(songs_[i].name));
            }
            excerpts.push_back({song, alone});
            shape.frames += alone.size();
            shape.precision = std::max(shape.precision, song.shape().precision);
            if (i < joins_.size()) {
                excerpts.push_back({joins_[i].sound, joins_[i].sound.whole()});
                joins_[i].place = {shape.frames, shape.frames + joins_[i].sound.frames()};
                shape.frames = joins_[i].place.end;
            }
        }
        try {
            checkLimits(shape);
        } catch (const Error& cause) {
            throw Error(Text::tr("Cannot make the meld: %1.").with(cause.what()));
        }
        return joined(excerpts, shape.precision);
    }

    /// Where a moment of a song lies in the result. What was trimmed goes to the nearer edge of its transition.
    Seconds placeOf(size_t song, Seconds time) const {
        const int rate = context_.audio.rate();
        if (song < joins_.size() && time > timeOf(joins_[song].overlap.leavingStart)) {
            return timeOf(joins_[song].place.begin + std::llround(joins_[song].overlap.frameOfLeaving(time * rate)));
        }
        if (song == 0) {
            return time;
        }
        const Join& join = joins_[song - 1];
        return time < timeOf(join.overlap.enteringEnd)
                   ? timeOf(join.place.begin + std::llround(join.overlap.frameOfEntering(time * rate)))
                   : time + timeOf(join.place.end - join.overlap.enteringEnd);
    }

    /// A song's label stands in the middle of its transition, where it takes over.
    Seconds startOf(size_t song) const {
        return song == 0 ? 0 : timeOf(std::midpoint(joins_[song - 1].place.begin, joins_[song - 1].place.end));
    }

    std::vector<Label> labels() const {
        std::vector<Label> labels;
        for (size_t i = 0; i < songs_.size(); ++i) {
            if (i > 0 || std::ranges::count(context_.labels, context_.name, &Label::name) == 0) {
                labels.push_back({songs_[i].name, {startOf(i), startOf(i)}});
            }
            for (const Label& label : songs_[i].labels) {
                const TimeRange time{placeOf(i, label.time.begin), placeOf(i, label.time.end)};
                if (time.empty() == label.time.empty()) {
                    labels.push_back({label.name, time, label.band});
                }
            }
        }
        return labels;
    }

    Json report() const {
        static const std::map<TempoMatch, const char*> kReasons{{TempoMatch::TooShort, "too-short"},
                                                                {TempoMatch::NoBeat, "no-beat"},
                                                                {TempoMatch::TooFarApart, "too-far-apart"},
                                                                {TempoMatch::NotWanted, "keep-tempo"}};
        const auto tempoOf = [](std::optional<Seconds> beat) { return beat ? Json(60 / *beat) : Json(); };
        Json list = Json::array();
        for (size_t i = 0; i < joins_.size(); ++i) {
            const Overlap& overlap = joins_[i].overlap;
            const bool matched = overlap.match == TempoMatch::Matched;
            Json seam = Json::array();
            for (const BandFade& band : joins_[i].seam) {
                seam.push_back({{"hz", band.centre}, {"start", band.time.begin}, {"end", band.time.end}});
            }
            list.push_back({{"from", timeOf(joins_[i].place.begin)},
                            {"to", timeOf(joins_[i].place.end)},
                            {"next_song", songs_[i + 1].name},
                            {"tempo_ratio", overlap.tempoRatio},
                            {"pace_ratio", overlap.paceRatio},
                            {"tempo_matched", matched},
                            {"cross_rhythm", overlap.crossRhythm},
                            {"reason", matched ? Json() : Json(kReasons.at(overlap.match))},
                            {"bpm", tempoOf(overlap.leavingBeat)},
                            {"next_bpm", tempoOf(overlap.enteringBeat)},
                            {"seam", std::move(seam)}});
        }
        return list;
    }

    const Arguments& arguments_;
    const EditContext& context_;
    BlockStore scratch_;
    std::vector<Song> songs_; ///< the recording itself first
    std::vector<Join> joins_;
};

Outcome meldSongs(const Arguments& arguments, const EditContext& context) {
    return Medley(arguments, context).outcome();
}

std::string describeMeld(const Arguments& arguments) {
    const auto& files = arguments.get<std::vector<std::string>>("with");
    return files.size() == 1 ? Text::tr("Meld with “%1”").with(Path(files.front()).filename())
                             : Text::tr("Meld with %1 songs").with(files.size());
}

} // namespace

EditKind meldKind() {
    const Parameter with{.key = "with",
                         .help = Text::tr("The songs that follow, in order."),
                         .type = Parameter::Type::Files,
                         .required = true};
    return {.name = "meld",
            .title = Text::tr("Meld"),
            .help = Text::tr("Joins songs or takes along a seam, with their beats matched."),
            .parameters = Parameters{with} + transitionParameters(),
            .run = meldSongs,
            .describe = describeMeld,
            .splices = true};
}

} // namespace ab
