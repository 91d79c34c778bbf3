#include "core/display/pyramid/waveform.h"

#include "core/base/hash.h"

namespace ab {
namespace {

float peakIn(const Snapshot& audio, int channel, FrameRange range) {
    if (range.size() >= kBlockFrames) {
        return audio.peakBound(channel, range);
    }
    float peak = 0;
    std::vector<float> samples(range.size());
    audio.read(channel, range.begin, std::span(samples));
    for (const float sample : samples) {
        peak = std::max(peak, std::abs(sample));
    }
    return peak;
}

} // namespace

Waveform computeWaveform(const Snapshot& audio, int parts, const Waveform& earlier, const Progress& progress) {
    Waveform waveform{std::vector<float>(parts), std::vector<uint64_t>(parts)};
    for (int part = 0; part < parts; ++part) {
        progress.throwIfCancelled();
        const FrameRange range{audio.frames() * part / parts, ceilDiv(audio.frames() * (part + 1), parts)};
        uint64_t& key = waveform.keys[part] = mix(range.begin, range.end);
        for (int channel = 0; channel < audio.channels(); ++channel) {
            key = mix(key, audio.contentKey(channel, range));
        }
        if (part < std::ssize(earlier.keys) && earlier.keys[part] == key) {
            waveform.peaks[part] = earlier.peaks[part];
            continue;
        }
        for (int channel = 0; channel < audio.channels(); ++channel) {
            waveform.peaks[part] = std::max(waveform.peaks[part], peakIn(audio, channel, range));
        }
    }
    return waveform;
}

} // namespace ab
