#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"
#include "core/transform/grid.h"

namespace ab {

/// Long enough to tell the lines of hum apart, and short enough to fit between words.
constexpr Seconds kNoiseWindow = 0.085;
/// In less sound than this, noise cannot be told from a held note or a breath.
constexpr Seconds kShortestEstimated = 1;
/// The power that stands for no noise.
constexpr float kFaintestPower = 1e-24F;

/// The noise under other sound in one signal, followed over time in a few dozen bands. Held notes and tones that never
/// stop are not taken for it. It holds 7 MB for an hour.
class NoiseTrack {
public:
    /// A track through `range` for each of `signals`, which are as for `readSignal`. It listens to up to ten seconds on
    /// either side, within `heard`.
    static std::vector<NoiseTrack> ofEach(const Snapshot& audio, const std::vector<int>& signals, FrameRange range,
                                          FrameRange heard, Progress& progress);

    /// Whether any of it had `kShortestEstimated` of sound to go by. Where there is less, the noise is taken as none.
    bool isEstimated() const { return estimated_; }
    /// Step `i` is centred on `i * spacing()`.
    Frames spacing() const { return spacing_; }
    Range<int64_t> steps() const { return steps_; }
    /// The power on `bins` equal steps from 0 Hz to half the rate, at the nearest of `steps`.
    std::vector<float> spectrumAt(int64_t step, int bins) const;
    /// The median over the steps, on the bins of `kNoiseWindow`.
    std::vector<float> usualSpectrum() const;

private:
    NoiseTrack(int rate, FrameRange range);

    bool follow(const Snapshot& audio, int signal, Range<int64_t> piece, FrameRange heard, const Progress& progress);
    std::vector<float> spread(std::span<const float> powers, int bins) const;

    Frames spacing_;
    Range<int64_t> steps_;
    std::vector<Range<int>> bands_;
    Grid<float> powers_;
    bool estimated_ = false;
};

} // namespace ab
