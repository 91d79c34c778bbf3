#pragma once

#include "core/transform/gabor_transform.h"

#include <opencv2/core.hpp>

/// Short stretches of Gabor coefficients as OpenCV pictures. Only core's own sources include this.
namespace ab {

using Complex = std::complex<float>;
/// A row for each step and a column for each bin.
using Cells = cv::Mat_<Complex>;

/// Keeps logarithms and ratios of powers finite: -240 dB.
constexpr float kNoPower = 1e-24F;

/// Some steps of a frame, laid from any sample on.
struct Lattice {
    GaborFrame frame;
    Frames origin = 0; ///< the centre of the first step
    int steps = 0;

    /// Over `range` and `margin` more steps on each side.
    static Lattice around(const GaborFrame& frame, FrameRange range, int margin);

    Frames centreOf(int step) const { return origin + static_cast<Frames>(step) * frame.hop(); }
    /// The samples that `expand` gives.
    FrameRange reach() const;

    Cells analyse(const Snapshot& audio, int channel) const;
    /// Of `samples` that begin at `start`, with silence around them.
    Cells analyse(std::span<const float> samples, Frames start) const;
    std::vector<float> expand(const Cells& cells) const;
};

cv::Mat1f powerOf(const Cells& cells);
/// Each cell times its gain.
Cells weighted(const Cells& cells, const cv::Mat1f& gains);
/// Gaussian, with deviations in cells down the rows and across the columns; 0 leaves that direction alone.
cv::Mat1f blurred(const cv::Mat1f& picture, double down, double across);
/// Each cell's value at `share` of the way up the sorted values of its column, as one row.
cv::Mat1f columnQuantile(const cv::Mat1f& picture, double share);
/// In each cell, the geometric mean of those of `pictures` whose `ranks` lie so far, 0 to 1, up from the lowest.
/// Other sound only ever adds power, so the lower ones are the truer.
cv::Mat1f consensusOf(const std::vector<cv::Mat1f>& pictures, Range<double> ranks);
/// The geometric mean of `power / model`, in which each cell counts as much as it does in `model`.
float gainOver(const cv::Mat1f& power, const cv::Mat1f& model);

} // namespace ab
