#include "core/features/tones/tone_change.h"

#include "core/dsp/sinusoids/tone.h"
#include "core/dsp/sinusoids/trackers.h"
#include "core/edit/operations/layers.h"
#include "core/features/lift/lifting.h"

#include <mutex>
#include <set>

namespace ab {
namespace {

/// A tone is fitted in stretches of this length, each seeing this much more on either side.
constexpr Seconds kToneStretch = 20;
constexpr Seconds kToneContext = 0.25;

/// With less around it, Lift cannot tell a tone's remains from the wanted sound. Over a longer time than the second
/// figure, the surroundings are too far away to say much.
constexpr Seconds kLeastAroundTone = 1;
constexpr Seconds kLongestLiftedTone = 12;
/// A corridor covers the frequencies that the tone had this long ago, as a room still sounds them, and will have this
/// soon. It is wider by this factor, has corners so far apart, and is drawn for the overtones up to this multiple.
constexpr Seconds kRoomMemory = 0.8;
constexpr Seconds kCorridorLead = 0.15;
constexpr double kCorridorWidth = 1.2;
constexpr Seconds kCorridorStep = 0.05;
constexpr int kCorridorMultiples = 6;

/// Without a region, so many of the strongest tones are tried.
constexpr int kToneCandidates = 4;
/// So many tracks of the foreign sound are looked at. One is part of the same tone if it has this share of the
/// strongest's energy, and lies within this factor of a track that it follows or precedes.
constexpr int kForeignTracks = 6;
constexpr double kLeastPartShare = 0.01;
constexpr double kWidestLeap = 3;
/// A foreign tone with less than this share of the strongest tone's energy is a scrap of the wanted sound.
constexpr double kLeastForeignShare = 0.05;

Shape corridorOf(const Partial& partial, int multiple, TimeRange limits) {
    const TimeRange time =
        TimeRange{partial.time().begin - kCorridorLead, partial.time().end + kRoomMemory}.within(limits);
    const auto corners = static_cast<int>(std::ceil(time.size() / kCorridorStep)) + 1;
    std::vector<PathPoint> outline(2 * (corners + 1));
    for (int i = 0; i <= corners; ++i) {
        const Seconds now = std::lerp(time.begin, time.end, static_cast<double>(i) / corners);
        FrequencyRange band{pointAt(partial.track, now).frequency, pointAt(partial.track, now).frequency};
        for (auto point = std::ranges::lower_bound(partial.track, now - kRoomMemory, {}, &TrackPoint::time);
             point != partial.track.end() && point->time < now + kCorridorLead; ++point) {
            band = {std::min(band.begin, point->frequency), std::max(band.end, point->frequency)};
        }
        const Hertz slack = (kCorridorWidth - 1) * band.end;
        outline[i] = {now, multiple * band.begin - slack};
        outline[outline.size() - 1 - i] = {now, multiple * band.end + slack};
    }
    return shapeWithin(std::move(outline));
}

std::optional<LiftRegion> liftable(const Snapshot& audio, std::vector<Shape> shapes) {
    const Seconds length = boundsOf(shapes).time.within({0, audio.duration()}).size();
    LiftRegion region(audio, Selection(std::move(shapes), {}));
    return length <= kLongestLiftedTone && region.surroundings() >= kLeastAroundTone ? std::optional(std::move(region))
                                                                                     : std::nullopt;
}

/// Fits a waveform to one track in `rest`, and adds its change to `onto`. It notes the multiples that it finds.
Snapshot changeWaveform(const Snapshot& rest, const Snapshot& onto, const SeamScope& scope, const Partial& partial,
                        const ToneChange& change, std::set<int>& multiples, BlockStore& store, Progress& progress) {
    const FrameRange range = rest.framesIn(soundingTimeOf(partial, scope.resolution).within(scope.time));
    std::mutex noting;
    const auto fit = [&](const Stretch& stretch) -> Layer {
        const FrameRange seen = stretch.range.widened(std::llround(kToneContext * rest.rate())).within(range);
        Tone fitted(rest, stretch.channels, seen, partial, change.overtones, progress);
        const std::scoped_lock lock(noting);
        std::ranges::copy(fitted.multiples(), std::inserter(multiples, multiples.end()));
        return [&change, tone = std::move(fitted)](int channel, Frames start, std::span<double> samples) {
            tone.addTo(channel, start, samples, change.gain);
            if (change.ratio) {
                tone.addTo(channel, start, samples, 1, *change.ratio);
            }
        };
    };
    return addLayers(onto, stretchesOf(rest, range, kToneStretch, {scope.channels}), fit, store, progress);
}

/// Judged where `partial` is loudest, as its echo may ring on under the next note.
bool continuesTone(const Partial& partial, const Partial& other) {
    const TrackPoint loudest = std::ranges::max(partial.track, {}, &TrackPoint::level);
    const double leap = std::abs(std::log(loudest.frequency / pointAt(other.track, loudest.time).frequency));
    return leap < std::log(other.time().contains(loudest.time) ? kCorridorWidth : kWidestLeap);
}

/// The strongest of `partials`, with those that belong to it.
ToneTracks toneAmong(std::vector<Partial> partials) {
    auto end = partials.begin() + 1;
    for (auto before = partials.begin(); before != end;) {
        before = end;
        end = std::stable_partition(before, partials.end(), [&](const Partial& partial) {
            return partial.energy > kLeastPartShare * partials.front().energy &&
                   std::any_of(partials.begin(), before,
                               [&](const Partial& other) { return continuesTone(partial, other); });
        });
    }
    partials.erase(end, partials.end());
    return partials;
}

} // namespace

Snapshot changeTone(const Snapshot& audio, const Snapshot& onto, const SeamScope& scope, const ToneTracks& tracks,
                    const ToneChange& change, BlockStore& store, Progress& progress) {
    const bool removes = change.gain == -1 && !change.ratio && onto.sameState(audio);
    BlockStore scratch;
    Snapshot rest = audio;
    Snapshot changed = onto;
    std::vector<Shape> corridors;
    const double each = 0.5 / static_cast<double>(tracks.size());
    for (size_t i = 0; i < tracks.size(); ++i) {
        Progress part(progress, each * static_cast<double>(i), each * static_cast<double>(i + 1));
        std::set<int> multiples;
        changed = changeWaveform(rest, changed, scope, tracks[i], change, multiples, store, part);
        Progress again(part, 1, 1);
        rest = removes ? changed
                       : changeWaveform(rest, rest, scope, tracks[i], {-1, {}, change.overtones}, multiples, scratch,
                                        again);
        for (const int multiple : multiples) {
            if (multiple <= kCorridorMultiples) {
                corridors.push_back(corridorOf(tracks[i], multiple, scope.time));
            }
        }
    }
    const std::optional<LiftRegion> region = liftable(audio, std::move(corridors));
    Progress lifting(progress, 0.5, 1);
    return region ? addRemains(audio, rest, changed, scope.channels, *region, change.gain, store, lifting) : changed;
}

ToneTracks foreignTone(const Snapshot& audio, const SeamScope& scope, Progress& progress) {
    const std::optional<LiftRegion> box = liftable(audio, {Shape{{scope.time, scope.band}}});
    Progress tracking(progress, 0, 0.5);
    ToneTracks strongest = strongestPartials(audio, scope, Tracker::Seam, box ? 1 : kToneCandidates, tracking);
    std::vector<LiftRegion> regions;
    for (const Partial& candidate : strongest) {
        const std::optional<LiftRegion> region = box ? box : liftable(audio, {corridorOf(candidate, 1, scope.time)});
        if (region) {
            regions.push_back(*region);
        } else if (regions.empty()) {
            break; // the strongest cannot be judged, so nothing can be said to be more foreign
        }
    }
    strongest.resize(std::min<size_t>(strongest.size(), 1));
    if (regions.empty()) {
        return strongest;
    }
    BlockStore scratch;
    Snapshot foreign(audio.shape());
    SeamScope searched = scope;
    searched.time = {};
    for (const LiftRegion& region : regions) {
        Progress lifting(progress, 0.5, 0.5);
        foreign = addForeign(audio, foreign, scope.channels, region, box ? ChosenBy::User : ChosenBy::Search, scratch,
                             lifting);
        const FrameRange span = region.spans().front();
        searched.time = searched.time.joined(
            {static_cast<Seconds>(span.begin) / audio.rate(), static_cast<Seconds>(span.end) / audio.rate()});
    }
    Progress retracking(progress, 0.5, 1);
    std::vector<Partial> found =
        strongestPartials(foreign, searched, Tracker::Seam, box ? kForeignTracks : 1, retracking);
    return found.empty() || found.front().energy < kLeastForeignShare * strongest.front().energy
               ? strongest
               : toneAmong(std::move(found));
}

} // namespace ab
