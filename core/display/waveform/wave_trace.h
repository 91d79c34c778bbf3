#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"

namespace ab {

/// The waveform of part of a recording, in columns of a whole number of samples.
struct WaveTrace {
    struct Column {
        float low = 0;
        float high = 0;
        float power = 0; ///< the mean square; 0 where it is not known
        bool clipped = false;
    };

    Frames step = 1;        ///< a power of two
    Range<int64_t> columns; ///< column n begins at n times `step`
    std::vector<std::vector<Column>> channels;
    Snapshot audio; ///< what it was made from

    FrameRange range() const { return {columns.begin * step, columns.end * step}; }
    bool has(int channel) const { return channel < std::ssize(channels) && !channels[channel].empty(); }
    /// All that it has of `frames` as one column. None of it gives one whose `low` is above its `high`.
    Column over(int channel, FrameRange frames) const;
    /// The band-limited curve through the samples, at any position. The step must be 1.
    double curveAt(int channel, double position) const;
};

/// The curve depends on so many samples on each side.
constexpr Frames kCurveReach = 16;

/// The step that gives a few columns to a pixel, or single samples.
Frames traceStepFor(double framesPerPixel);

struct TraceRequest {
    std::vector<int> channels; ///< the others get no columns
    FrameRange range;
    Frames step = 1;
    bool findsClipping = true; ///< below full scale too, which takes most of the time
};

/// From a step of a block on, no sample is read: columns then hold the blocks' peaks, and are clipped only at full
/// scale. What `earlier` has of the same samples is copied.
WaveTrace traceOf(const Snapshot& audio, const TraceRequest& request, const WaveTrace& earlier, Progress& progress);

} // namespace ab
