#include "core/audio/peak_level.h"

#include "core/audio/splice.h"

namespace ab {

Decibels peakLevel(const Snapshot& audio, FrameRange range) {
    float peak = 0;
    const Range<int64_t> indices = audio.blocksIn(range);
    for (int channel = 0; channel < audio.channels(); ++channel) {
        for (int64_t index = indices.begin; index < indices.end; ++index) {
            const BlockPtr& block = audio.block(channel, index);
            if (!block || block->summary().peak <= peak) {
                continue;
            }
            const FrameRange place = audio.whole().within({index * kBlockFrames, (index + 1) * kBlockFrames});
            if (range.covers(place) && !isBorrowed(block)) {
                peak = block->summary().peak;
            } else { // that is only a bound
                std::vector<float> samples(range.within(place).size());
                audio.read(channel, range.within(place).begin, std::span(samples));
                peak = std::max({peak, std::ranges::max(samples), -std::ranges::min(samples)});
            }
        }
    }
    return decibelsOf(peak);
}

Decibels peakLevel(const Snapshot& audio) {
    return peakLevel(audio, audio.whole());
}

Decibels overloadOf(const Snapshot& audio) {
    return std::max(std::ceil(10 * peakLevel(audio) - 1e-4) / 10, 0.0);
}

float peakBoundOf(const Snapshot& audio) {
    float peak = 0;
    for (int channel = 0; channel < audio.channels(); ++channel) {
        peak = std::max(peak, audio.peakBound(channel, audio.whole()));
    }
    return peak;
}

} // namespace ab
