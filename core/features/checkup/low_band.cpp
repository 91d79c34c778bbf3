#include "core/features/checkup/low_band.h"

#include "core/audio/memory_block.h"
#include "core/transform/decimation.h"

namespace ab {

Excerpt lowBandOf(const Snapshot& audio, int channel, FrameRange range) {
    constexpr int kLowBandRate = 11000;
    constexpr int kWindowReach = 1024; // at that rate
    int factor = 1;
    while (audio.rate() % (2 * factor) == 0 && audio.rate() / (2 * factor) >= kLowBandRate) {
        factor *= 2;
    }
    const Snapshot silence({audio.rate() / factor, 1, ceilDiv(audio.frames(), factor)});
    const FrameRange low{range.begin / factor, ceilDiv(range.end, factor)};
    const FrameRange needed = low.widened(kWindowReach).within(silence.whole());
    const SampleSource<float> source = decimated(audio, channel, factor);
    std::vector<PlacedBlock> blocks;
    for (int64_t index = needed.begin / kBlockFrames; index * kBlockFrames < needed.end; ++index) {
        const FrameRange part = needed.within({index * kBlockFrames, (index + 1) * kBlockFrames});
        std::vector<float> samples(kBlockFrames);
        source(part.begin, std::span(samples).subspan(part.begin % kBlockFrames, part.size()));
        blocks.push_back({0, index, blockInMemory(samples)});
    }
    return {silence.with(blocks), low};
}

} // namespace ab
