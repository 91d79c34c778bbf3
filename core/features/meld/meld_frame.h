#pragma once

#include "core/audio/planes.h"
#include "core/transform/tight_frame.h"

namespace ab {

using Spectrum = std::vector<std::complex<float>>;

/// The frame of Covell and Baluja, "Seamless Audio Melding": a `TightFrame` with windows of about 50 ms.
/// A window may be centred on any sample, as a change of speed needs. For one thread.
class MeldFrame {
public:
    explicit MeldFrame(int rate) : rate_(rate), frame_(rate / 80) {}

    int size() const { return frame_.size(); }
    int hop() const { return frame_.hop(); }
    int bins() const { return frame_.bins(); }
    Hertz frequencyOf(int bin) const { return static_cast<Hertz>(bin) * rate_ / size(); }
    /// The centres, a hop apart, of the windows that touch so many frames.
    std::vector<Frames> centresOver(Frames frames) const;
    /// The first bin of each of `count` bands of equal width in mels up to `top`, and then the bin after the last.
    std::vector<int> melEdges(int count, Hertz top) const;

    /// `samples` count as zero beyond their ends.
    void analyse(std::span<const float> samples, Frames centre, Spectrum& spectrum);
    void analyse(const Planes& planes, Frames centre, std::vector<Spectrum>& spectra);
    /// Adds one window to `samples`. Doing so for all of `centresOver` undoes `analyse`.
    void add(const Spectrum& spectrum, Frames centre, std::span<float> samples);

private:
    int rate_;
    TightFrame frame_;
};

/// Of each bin, summed over the channels.
std::vector<float> powerOf(const std::vector<Spectrum>& spectra);

/// A peak of a spectrum, with the bins down to the dips on both sides.
struct Lobe {
    Range<int> bins;
    int peak = 0;
};

/// They cover every bin once, in order.
std::vector<Lobe> lobesOf(std::span<const float> power);

} // namespace ab
