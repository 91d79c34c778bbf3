#include "core/edit/regions/suited_band.h"

#include <numeric>

namespace ab {
namespace {

/// A region should be so many atoms long and high. An edge is then blurred by a fifth of it at most.
constexpr double kAtomsAcross = 6;
/// The lowest edge should lie so many bands above 0 Hz, or all the bass would be within its blur.
constexpr double kBandsBelowEdge = 4;
/// Outlines with less than this share of the largest one's area are specks, and do not count.
constexpr double kSpeckShare = 0.05;

Hertz bandForSize(Cell size, Hertz lowestEdge) {
    const FrequencyRange sharp{kAtomsAcross / size.duration, size.height / kAtomsAcross};
    const Hertz band = sharp.empty()
                           ? std::sqrt(size.height / size.duration)
                           : std::clamp(std::min(kDefaultBand, lowestEdge / kBandsBelowEdge), sharp.begin, sharp.end);
    return std::isnan(band) ? kDefaultBand : std::clamp(band, kLowestBand, kHighestBand);
}

double areaWithin(const std::vector<PathPoint>& outline) {
    double twice = 0;
    for (size_t corner = 0; corner < outline.size(); ++corner) {
        const PathPoint& next = outline[(corner + 1) % outline.size()];
        twice += (outline[corner].time - next.time) * (outline[corner].frequency + next.frequency);
    }
    return std::abs(twice) / 2;
}

} // namespace

Hertz bandSuiting(const std::vector<Shape>& shapes, const Feather& feather, const Box& whole) {
    double largest = 0;
    for (const Shape& shape : shapes) {
        largest = std::max(largest, areaWithin(shape.outline));
    }
    Cell thinnest{kEndless, kEndless};
    Hertz lowestEdge = kEndless;
    for (const Shape& shape : shapes) {
        const Box box{shape.box.time.within(whole.time), shape.box.band.within(whole.band)};
        const double area = areaWithin(shape.outline);
        if (box.time.empty() || box.band.empty() || (!shape.outline.empty() && area < kSpeckShare * largest)) {
            continue;
        }
        // A slanting outline is thinner than its bounds.
        const double filled = area > 0 ? area / (shape.box.time.size() * shape.box.band.size()) : 1;
        if (box.time != whole.time || filled < 1) {
            thinnest.duration = std::min(thinnest.duration, filled * box.time.size() + 2 * feather.time);
        }
        if (box.band != whole.band || filled < 1) {
            thinnest.height = std::min(thinnest.height, filled * box.band.size() + 2 * feather.band);
            lowestEdge = std::min(lowestEdge, (box.band.begin > 0 ? box.band.begin : box.band.end) + 2 * feather.band);
        }
    }
    return bandForSize(thinnest, lowestEdge);
}

Hertz bandSuiting(const BrushTip& tip, const std::vector<PathPoint>& path) {
    const double widening =
        hertzPerUnit(tip.scale, middleFrequencyOf(path)) / hertzPerUnit(tip.scale, BrushTip::kReferenceFrequency);
    // A stroke along an axis is longer than its tip.
    const Box bounds = shapeWithin(path).box;
    const Cell size{2 * tip.timeRadius, 2 * tip.frequencyRadius * widening};
    const double along = 1 + bounds.time.size() / size.duration;
    const double across = 1 + bounds.band.size() / size.height;
    const double lean = std::isfinite(along / across) ? along / across : 1;
    return bandForSize({size.duration * std::max(lean, 1.0), size.height * std::max(1 / lean, 1.0)}, kEndless);
}

Hertz middleFrequencyOf(const std::vector<PathPoint>& path) {
    std::vector<Hertz> frequencies(path.size());
    std::ranges::transform(path, frequencies.begin(), &PathPoint::frequency);
    std::ranges::sort(frequencies);
    return std::midpoint(frequencies[(path.size() - 1) / 2], frequencies[path.size() / 2]);
}

} // namespace ab
