#pragma once

#include "core/audio/units.h"
#include "core/transform/fft.h"
#include "core/transform/grid.h"

namespace ab {

using Coefficients = Grid<std::complex<float>>;

/// A tight Gabor frame: Hann windows with a redundancy of four. Expansion is the adjoint of analysis and also
/// its inverse, which iterated shrinkage needs and the Gaussian frame gives only to 60 dB. For one thread.
///
/// White noise of variance v has coefficients of mean power v. Steps sit at absolute multiples of the hop.
class TightFrame {
public:
    /// The hop is the first fast size from `leastHop` on.
    explicit TightFrame(int leastHop) : TightFrame(Layout{fastFftSize(leastHop), 4 * fastFftSize(leastHop)}) {}
    TightFrame(int rate, Seconds windowLength) : TightFrame(static_cast<int>(std::lround(rate * windowLength / 4))) {}
    /// One that takes half the time: its redundancy is three, and its size the nearest power of two.
    static TightFrame quickest(int rate, Seconds windowLength);

    int hop() const { return hop_; }
    int size() const { return fft_.size(); }
    int bins() const { return size() / 2 + 1; }

    /// The spectrum of exactly `size` samples, valid until the next call.
    std::span<const std::complex<float>> spectrumOf(std::span<const float> samples);

    /// The steps whose windows overlap `samples`.
    Range<int64_t> stepsOver(FrameRange samples) const {
        return {floorDiv(samples.begin, hop()) - (size() / hop() - 1), ceilDiv(samples.end, hop())};
    }
    /// One step of `samples`, which begin at frame `start` and count as zero beyond their ends. It is `spectrum`.
    std::span<std::complex<float>> analyse(int64_t step, std::span<const float> samples, Frames start);
    /// What `add` expands, and destroys.
    std::span<std::complex<float>> spectrum() { return fft_.spectrum(); }
    /// Adds `scale` times the atoms of one step to `samples`.
    void add(int64_t step, float scale, std::span<float> samples, Frames start);

    /// Every step that overlaps `samples`.
    Coefficients analyse(std::span<const float> samples, Frames start);
    /// Adds `scale` times the expansion to `samples`, of the same place and length as were analysed.
    void expand(const Coefficients& coefficients, float scale, std::span<float> samples, Frames start);

private:
    struct Layout {
        int hop;
        int size; ///< what is left over from a whole number of hops is padding
    };
    explicit TightFrame(Layout layout);

    int hop_;
    RealFft<float> fft_;
    std::vector<float> window_;
};

} // namespace ab
