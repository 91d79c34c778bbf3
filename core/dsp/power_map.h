#pragma once

#include "core/audio/snapshot.h"
#include "core/transform/tight_frame.h"

#include <functional>

namespace ab {

/// The power of the first `bins` bins of `frame`, in a row for each of the windows that begin at `starts`.
/// `read` fills a window's samples, which still hold the last one's, and returns false to leave it out.
Grid<float> powerSpectra(TightFrame& frame, int bins, const std::vector<Frames>& starts,
                         const std::function<bool(Frames start, std::span<float> samples)>& read);

/// The power spectra of a piece of one channel, in Hann windows that overlap by half, by default up to the limit of
/// hearing.
/// White noise of variance v has the mean power v.
struct PowerMap {
    PowerMap(const Snapshot& audio, int channel, FrameRange range, Seconds window, Hertz highest = 20000);

    Seconds timeOf(int row) const { return start + (row + 1) * step; }
    /// The amplitude of a sinusoid whose bin has this power.
    Decibels toneLevel(double binPower) const { return 10 * std::log10(binPower * 6 / size); }

    Grid<float> power;
    int size = 0; ///< of the window, in samples
    Seconds start = 0;
    Seconds step = 0;
    Hertz spacing = 0;
};

/// Where between the bins the peak at `bin` lies, by a parabola through the levels.
double peakPlace(std::span<const float> power, int bin);

} // namespace ab
