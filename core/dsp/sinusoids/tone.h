#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"
#include "core/dsp/sinusoids/carrier.h"
#include "core/dsp/sinusoids/partial.h"

namespace ab {

/// A tone sounds on a little beyond its track, too faint to be followed at this `resolution`.
inline TimeRange soundingTimeOf(const Partial& partial, Hertz resolution) {
    constexpr Seconds kMargin = 0.04;
    return partial.time().widened(kMargin + 1 / resolution);
}

/// The waveform of a partial and its overtones, estimated so closely that subtracting it keeps what lies beneath.
class Tone {
public:
    /// Fits `range` of the `channels` along the track of `partial`, which guides it but need not be exact.
    Tone(const Snapshot& audio, const std::vector<int>& channels, FrameRange range, const Partial& partial,
         bool overtones, const Progress& progress);

    /// The multiples of the partial's frequency that were found in any channel, ascending from 1.
    std::vector<int> multiples() const;

    /// Whether it flutters too fast for its track, and so is wider than a main lobe.
    bool rough() const { return rough_; }

    /// Adds the tone, times `gain` and with its frequencies times `ratio`, to the samples from `start` on.
    void addTo(int channel, Frames start, std::span<double> samples, double gain, double ratio = 1) const;

private:
    struct Line {
        int channel;
        int multiple;
        Envelope envelope;
    };

    bool audibleAt(int64_t step, double multiple) const;
    Baseband basebandOf(const Snapshot& audio, int channel, int multiple) const;
    Baseband followTrack(const Snapshot& audio, const std::vector<int>& channels, FrameRange range,
                         const Partial& partial, Hertz mostSteps);
    std::vector<int64_t> silentSteps(const Baseband& lead, const Partial& partial, int rate) const;
    void fitCarrier(Baseband lead, const ToneHabits& habits);

    Frames start_; ///< the position of step 0
    int hop_ = 1;
    bool rough_ = false;
    Carrier carrier_;
    std::vector<Line> lines_;
};

} // namespace ab
