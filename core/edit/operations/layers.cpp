#include "core/edit/operations/layers.h"

#include "core/audio/rewrite.h"
#include "core/audio/watch.h"
#include "core/dsp/pieces.h"

namespace ab {
namespace {

constexpr Seconds kLayerOverlap = 0.5;
/// The shortest fade that does not click.
constexpr Seconds kLayerEdge = 0.005;
/// The share of the time that goes into fitting.
constexpr double kFittingShare = 0.8;

Frames overlapFrames(const Snapshot& audio) {
    return std::llround(kLayerOverlap * audio.rate());
}

} // namespace

std::vector<Stretch> stretchesOf(const Snapshot& audio, FrameRange range, Seconds length,
                                 const std::vector<std::vector<int>>& groups) {
    std::vector<Stretch> stretches;
    for (FrameRange part : evenPieces(range, std::llround(length * audio.rate()))) {
        part.end += overlapFrames(audio);
        for (const std::vector<int>& channels : groups) {
            stretches.push_back({stretches.size(), channels, part.within(range)});
        }
    }
    return stretches;
}

Snapshot addLayers(Snapshot audio, const std::vector<Stretch>& stretches,
                   const std::function<Layer(const Stretch&)>& fit, BlockStore& store, Progress& progress) {
    const auto fadeAt = [&](Frames edge) {
        const bool outer = edge == stretches.front().range.begin || edge == stretches.back().range.end;
        return edge == 0 || edge == audio.frames() ? 1e-9
               : outer                             ? kLayerEdge * audio.rate()
                                                   : static_cast<double>(overlapFrames(audio));
    };
    std::vector<Stretch> needed = stretches;
    std::erase_if(needed, [&](const Stretch& stretch) { return !isNeeded(audio, stretch.range); });
    const auto count = std::ssize(needed);
    const auto shareAt = [&](double index) { return index / static_cast<double>(count); };
    for (int64_t first = 0; first < count; first += workerCount()) {
        const int64_t last = std::min(first + workerCount(), count);
        Progress batch(progress, shareAt(first), shareAt(last));
        Progress fitting(batch, 0, kFittingShare);
        const std::vector<Layer> layers =
            mapPieces(std::vector(needed.begin() + first, needed.begin() + last), fitting, fit);
        for (int64_t i = 0; i < std::ssize(layers); ++i) {
            if (!layers[i]) {
                continue;
            }
            const FrameRange range = needed[first + i].range;
            const double rise = fadeAt(range.begin);
            const double fall = fadeAt(range.end);
            const auto add = [&](int channel, FrameRange piece, std::span<double> samples) {
                std::vector<double> layer(samples.size());
                layers[i](channel, piece.begin, layer);
                for (Frames n = 0; n < piece.size(); ++n) {
                    const double place = static_cast<double>(piece.begin + n - range.begin) + 0.5;
                    const double left = static_cast<double>(range.size()) - place;
                    samples[n] += place >= rise && left >= fall
                                      ? layer[n]
                                      : layer[n] * smoothStep(std::min(place / rise, left / fall));
                }
            };
            const double each = (1 - kFittingShare) / std::ssize(layers);
            Progress adding(batch, kFittingShare + each * i, kFittingShare + each * (i + 1));
            audio = rewrite(audio, needed[first + i].channels, range, 8 * kBlockFrames, add, store, adding);
        }
    }
    return audio;
}

Snapshot silenced(const Snapshot& audio, const std::vector<int>& channels) {
    std::vector<PlacedBlock> silence;
    for (const int channel : channels) {
        for (int64_t index = 0; index < audio.blockCount(); ++index) {
            silence.push_back({channel, index, nullptr});
        }
    }
    return audio.with(silence);
}

} // namespace ab
