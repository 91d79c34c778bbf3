#include "core/display/pyramid/view.h"

#include <numbers>

namespace ab {

Decibels noiseLevelOf(Hertz band, const Cell& pixel) {
    // The largest of n exponential variables has a mean logarithm near that of ln n + 0.56. The lattice is only
    // sampled, so a pixel that is smaller than its cell takes a single value.
    const auto independent = [](double atoms) { return std::max(1.0, 0.4 + 1.6 * atoms); };
    const double count = independent(pixel.duration * band) * independent(pixel.height / band);
    const double single = std::exp(-std::numbers::egamma);
    return 10 * std::log10(band / kNoiseReferenceBand * (std::log(count) + single) / single);
}

Decibels View::noiseLevel(Hertz at, const Cell& pixel) const {
    return noiseLevelOf(binSpacing(at) * std::sqrt(double{GaborFrame::kOversampling}), pixel);
}

} // namespace ab
