#include "core/audio/peak_level.h"

#include "core/audio/splice.h"

namespace ab {

Decibels peakLevel(const Snapshot& audio) {
    float peak = 0;
    for (const PlacedBlock& placed : audio.changesSince({})) {
        if (!isBorrowed(placed.block)) {
            peak = std::max(peak, placed.block->summary().peak);
        } else if (placed.block->summary().peak > peak) { // only a bound
            std::vector<float> samples(kBlockFrames);
            audio.read(placed.channel, placed.index * kBlockFrames, std::span(samples));
            peak = std::max({peak, std::ranges::max(samples), -std::ranges::min(samples)});
        }
    }
    return decibelsOf(peak);
}

} // namespace ab
