#pragma once

#include "core/audio/snapshot.h"

#include <atomic>

namespace ab::io {

/// Samples in `range` of all channels that `Snapshot::read` hides because they are NaN or infinite.
int64_t countNonFinite(const Snapshot& audio, FrameRange range);

/// The samples of one export, as integers or limited floats. Any number of threads may read at once.
class Quantiser {
public:
    Quantiser(Snapshot audio, FrameRange range, bool dither)
        : audio_(std::move(audio)), range_(range), dither_(dither) {}

    const Snapshot& audio() const { return audio_; }
    FrameRange range() const { return range_; }
    bool dithers() const { return dither_; }

    /// Rounds to the nearest integers of `bits`, clamped. Dither is triangular, two steps wide, and a function of
    /// channel and position alone; a sample of exactly zero gets none.
    void readIntegers(int channel, Frames start, int bits, std::span<int32_t> integers);
    /// Clamps to full scale.
    void readFloats(int channel, Frames start, std::span<float> samples);

    /// How many of the samples read so far lay beyond full scale.
    int64_t clamped() const { return clamped_; }

private:
    template <typename Real>
    void readClamped(int channel, Frames start, std::span<Real> samples);

    Snapshot audio_;
    FrameRange range_;
    bool dither_;
    std::atomic<int64_t> clamped_ = 0;
};

} // namespace ab::io
