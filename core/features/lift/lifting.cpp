#include "core/features/lift/lifting.h"

#include "core/audio/ranges.h"
#include "core/dsp/pieces.h"
#include "core/edit/operations/layers.h"
#include "core/features/lift/clean_tone.h"
#include "core/features/lift/foreign_sound.h"
#include "core/features/lift/spatial_filter.h"

#include <numeric>

namespace ab {
namespace {

/// A long region is lifted in pieces of about the length that the networks were trained on.
constexpr Seconds kLiftPiece = 3.5;
/// Even halved, a piece must be longer than its overlap with the next.
constexpr Seconds kShortestPiece = 1.1;
/// Each piece is seen with this much on either side, so that its windows are whole.
constexpr Seconds kPieceContext = 0.1;

/// The sound to add over a range, at the gain of the source, if there is any.
using PieceChange = std::function<std::optional<Passage>(const ScaledSource&, FrameRange)>;

std::vector<std::vector<int>> jointGroupsOf(const std::vector<int>& channels) {
    std::vector<std::vector<int>> groups;
    for (const Range<int64_t> part : evenPieces({0, std::ssize(channels)}, kMostJointChannels)) {
        groups.emplace_back(channels.begin() + part.begin, channels.begin() + part.end);
    }
    return groups;
}

Layer layerFor(const Snapshot& audio, const Stretch& stretch, const PieceChange& change, double gain) {
    const FrameRange seen = stretch.range.widened(std::llround(kPieceContext * audio.rate()));
    const ScaledSource source(audio, stretch.channels, seen);
    std::optional<Passage> changed = change(source, seen);
    if (!changed) {
        return {};
    }
    return [sound = std::move(*changed), channels = stretch.channels,
            scale = gain / source.gain()](int channel, Frames start, std::span<double> samples) {
        const std::vector<float>& own = sound.channels[std::ranges::find(channels, channel) - channels.begin()];
        for (Frames n = 0; n < std::ssize(samples); ++n) {
            samples[n] += scale * own[start + n - sound.range.begin];
        }
    };
}

Snapshot addInPieces(const Snapshot& audio, Snapshot onto, const std::vector<int>& channels, const LiftRegion& region,
                     const PieceChange& change, double gain, BlockStore& store, Progress& progress) {
    std::vector<FrameRange> reached;
    for (const FrameRange span : region.spans()) {
        reached.push_back(span.widened(static_cast<Frames>(kLiftReach * audio.rate())).within(audio.whole()));
    }
    reached = coalesced(std::move(reached));
    const double total = std::transform_reduce(reached.begin(), reached.end(), 0.0, std::plus(),
                                               [](FrameRange range) { return static_cast<double>(range.size()); });
    double done = 0;
    for (const FrameRange range : reached) {
        Progress part(progress, done / total, (done + static_cast<double>(range.size())) / total);
        onto = addLayers(
            std::move(onto),
            stretchesOf(audio, range, std::max(kLiftPiece * region.timeScale(), kShortestPiece),
                        jointGroupsOf(channels)),
            [&](const Stretch& stretch) { return layerFor(audio, stretch, change, gain); }, store, part);
        done += static_cast<double>(range.size());
    }
    return onto;
}

/// What to add times `gain`, so that the filling goes in as far as the sound goes out.
Passage lessFilling(Lifted lifted, double gain) {
    lifted.sound.add(lifted.filling, -static_cast<float>(std::sqrt(std::max(-gain, 0.0))));
    return std::move(lifted.sound);
}

} // namespace

Snapshot addLifted(const Snapshot& audio, Snapshot onto, const std::vector<int>& channels, const LiftRegion& region,
                   const LiftChange& change, BlockStore& store, Progress& progress) {
    const auto lift = [&](const ScaledSource& source, FrameRange range) {
        Passage foreign = withCleanTone(source, region, foreignSound(source, region, range, progress), progress);
        if (change.guide) {
            change.guide(source.read(range), foreign);
        }
        return lessFilling(finished(source, region, foreign, change.strength), change.gain);
    };
    return addInPieces(audio, std::move(onto), channels, region, lift, change.gain, store, progress);
}

Snapshot addForeign(const Snapshot& audio, Snapshot onto, const std::vector<int>& channels, const LiftRegion& region,
                    ChosenBy chooser, BlockStore& store, Progress& progress) {
    const auto estimate = [&](const ScaledSource& source, FrameRange range) {
        return chooser == ChosenBy::User ? foreignSound(source, region, range, progress)
                                         : unexplainedSound(source, region, range);
    };
    return addInPieces(audio, std::move(onto), channels, region, estimate, 1, store, progress);
}

Snapshot addRemains(const Snapshot& audio, const Snapshot& rest, Snapshot onto, const std::vector<int>& channels,
                    const LiftRegion& region, double gain, BlockStore& store, Progress& progress) {
    const Snapshot tone = audio.minus(rest);
    const auto lift = [&](const ScaledSource& source, FrameRange range) -> std::optional<Passage> {
        const Passage waveform = source.over(tone).read(range);
        const std::optional<Passage> whole = wholeOfTone(source, rest, waveform, region, progress);
        if (!whole) {
            return std::nullopt;
        }
        Passage remains = lessFilling(finished(source, region, *whole, kUsualStrength, &waveform), gain);
        remains.add(waveform, -1);
        confineToTone(remains, waveform, audio.rate());
        return remains;
    };
    return addInPieces(audio, std::move(onto), channels, region, lift, gain, store, progress);
}

} // namespace ab
