#pragma once

#include "core/dsp/matrix.h"
#include "core/features/lift/passage.h"

namespace ab {

/// Some steps of a tight frame, with its bins gathered into the bands that a network sees: single bins at the bottom,
/// and ever wider ones above. The last band takes all the bins that a high rate adds. For one thread.
class BandedFrame {
public:
    /// `bands` is `kLongBands`, for a hop of 1024 samples at 44.1 kHz, or `kShortBands`, for a quarter of that.
    BandedFrame(int hop, int bands, Range<int64_t> steps);

    TightFrame& frame() { return frame_; }
    int steps() const { return static_cast<int>(steps_.size()); }
    int bands() const { return static_cast<int>(edges_.size()) - 1; }
    /// The samples that the windows cover, and the middle of one.
    FrameRange range() const;
    Frames centreOf(int step) const { return (steps_.begin + step + 2) * frame_.hop(); }

    /// For each channel.
    std::vector<Coefficients> analyse(const Passage& sound);
    /// The real inner product in each band, as a mean over the channels.
    Matrix inner(const std::vector<Coefficients>& first, const std::vector<Coefficients>& second) const;
    /// Adds the expansion of `spectra` under `mask`, which has a column for each band.
    void addMasked(const std::vector<Coefficients>& spectra, const Matrix& mask, Passage& sum);

    /// From a value for each bin to one for each band. A band above the Nyquist frequency has 0.
    void addSums(std::span<const float> bins, float gain, std::span<float> bands) const;
    void setToMeans(std::span<const float> bins, std::span<float> bands) const;
    void setToMaxima(std::span<const float> bins, std::span<float> bands) const;

private:
    std::span<const float> binsOf(int band, std::span<const float> bins) const {
        return bins.subspan(edges_[band], edges_[band + 1] - edges_[band]);
    }

    TightFrame frame_;
    Range<int64_t> steps_;
    std::vector<int> edges_;
};

} // namespace ab
