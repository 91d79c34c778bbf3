#include "core/audio/planes.h"

#include <numeric>

namespace ab {

Planes planesOf(const Snapshot& audio, FrameRange range) {
    Planes planes(audio.channels(), std::vector<float>(range.size()));
    for (int channel = 0; channel < audio.channels(); ++channel) {
        audio.read(channel, range.begin, std::span(planes[channel]));
    }
    return planes;
}

std::vector<int> everyChannelOf(const Snapshot& audio) {
    std::vector<int> channels(audio.channels());
    std::iota(channels.begin(), channels.end(), 0);
    return channels;
}

} // namespace ab
