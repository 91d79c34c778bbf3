#include "core/audio/edge_ramp.h"

#include "core/audio/rewrite.h"

namespace ab {

Snapshot silenced(const Snapshot& audio, const std::vector<int>& channels, const EdgeRamp& ramp, BlockStore& store,
                  Progress& progress) {
    const auto fade = [&](int, FrameRange piece, std::span<double> samples) {
        for (Frames i = 0; i < piece.size(); ++i) {
            const double weight = ramp.at(piece.begin + i);
            samples[i] = weight == 1 ? 0 : samples[i] * (1 - weight);
        }
    };
    return rewrite(audio, channels, ramp.reach(), 16 * kBlockFrames, fade, store, progress);
}

} // namespace ab
