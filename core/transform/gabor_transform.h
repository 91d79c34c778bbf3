#pragma once

#include "core/audio/snapshot.h"
#include "core/transform/fft.h"
#include "core/transform/gabor_frame.h"

#include <functional>

namespace ab {

/// Fills `samples` with a signal from `start` on, which may lie before its beginning.
template <typename Real>
using SampleSource = std::function<void(Frames start, std::span<Real> samples)>;

/// Gabor analysis of one channel, a spectrum at a time, fastest when asked in order. For one thread.
/// Phases are those at the centre of the window.
template <typename Real>
class GaborAnalyser {
public:
    /// `padding` multiplies the FFT size, to sample the same spectrum more finely than the lattice does.
    GaborAnalyser(const GaborFrame& frame, const Snapshot& audio, int channel, int padding = 1);
    GaborAnalyser(const GaborFrame& frame, SampleSource<Real> source, int padding = 1);

    /// The spectrum centred on any sample. It is valid, and the caller's to change, until the next call.
    std::span<std::complex<Real>> around(Frames centre);
    std::span<std::complex<Real>> at(int64_t step) { return around(step * frame_.hop()); }

    /// The signal itself, likewise.
    const Real* samplesOf(FrameRange wanted);

private:
    GaborFrame frame_;
    std::span<const Real> window_;
    SampleSource<Real> source_;
    RealFft<Real> fft_;
    std::vector<Real> buffer_;
    FrameRange held_;
};

/// Gabor expansion with the canonical dual. Adding every step that reaches a sample rebuilds it. For one thread.
template <typename Real>
class GaborExpander {
public:
    explicit GaborExpander(const GaborFrame& frame);

    /// To be filled before each `add`, which destroys it.
    std::span<std::complex<Real>> coefficients() { return fft_.spectrum(); }
    /// Adds the atoms of `step` to `samples`, which begin at `start`. What falls outside them is dropped.
    void add(int64_t step, Frames start, std::span<Real> samples);

private:
    GaborFrame frame_;
    std::span<const Real> dual_;
    RealFft<Real> fft_;
};

} // namespace ab
