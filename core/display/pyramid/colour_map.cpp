#include "core/display/pyramid/colour_map.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace ab {
namespace {

/// 256 colours from quiet to loud, in OpenCV's order: blue, green, red.
cv::Mat3b rampOf(const std::string& name) {
    cv::Mat1b steps(1, 256);
    std::iota(steps.begin(), steps.end(), 0);
    cv::Mat3b ramp;
    if (name == "grey" || name == "paper") {
        cv::cvtColor(name == "paper" ? cv::Mat1b(255 - steps) : steps, ramp, cv::COLOR_GRAY2BGR);
    } else {
        cv::applyColorMap(steps, ramp,
                          name == "magma"     ? cv::COLORMAP_MAGMA
                          : name == "viridis" ? cv::COLORMAP_VIRIDIS
                          : name == "cividis" ? cv::COLORMAP_CIVIDIS
                                              : cv::COLORMAP_INFERNO);
    }
    return ramp;
}

} // namespace

const std::vector<ColourMapKind>& colourMapKinds() {
    static const std::vector<ColourMapKind> kinds = {{"inferno", Text::tr("Inferno")}, {"magma", Text::tr("Magma")},
                                                     {"viridis", Text::tr("Viridis")}, {"cividis", Text::tr("Cividis")},
                                                     {"grey", Text::tr("Grey")},       {"paper", Text::tr("Paper")}};
    return kinds;
}

ColourMap::ColourMap(const Colouring& colouring) {
    const cv::Mat3b ramp = rampOf(colouring.map);
    for (int shade = -kMostRaised; shade < kShadeCount + kMostRaised; ++shade) {
        const double position = std::clamp((decibelsOfShade(shade) - colouring.floor) / colouring.range, 0.0, 1.0);
        const cv::Vec3b& colour = ramp(0, static_cast<int>(std::lround(position * 255)));
        colours_[kMostRaised + shade] =
            0xff000000U | uint32_t{colour[2]} << 16U | uint32_t{colour[1]} << 8U | colour[0];
    }
}

void ColourMap::colour(std::span<const Shade> shades, uint32_t* pixels, int raised) const {
    const uint32_t* colours = &colours_[kMostRaised + std::clamp(raised, -kMostRaised, kMostRaised)];
    std::ranges::transform(shades, pixels, [colours](Shade shade) { return colours[shade]; });
}

std::vector<int> rowRaisings(const Colouring& colouring, const View& view, const Raster& raster) {
    std::vector<int> raisings(static_cast<size_t>(raster.height));
    for (size_t y = 0; y < raisings.size(); ++y) {
        const Hertz at = raster.frequencyAt(static_cast<double>(y) + 0.5);
        const Decibels noise = colouring.evenNoise || view.zoned()
                                   ? view.noiseLevel(at, {raster.secondsPerPixel(), raster.hertzPerPixel(at)})
                                   : 0;
        const Decibels tilt = colouring.tilt * tiltedOctavesOf(at);
        raisings[y] = static_cast<int>(std::lround((tilt - noise) * kShadesPerDecibel));
    }
    return raisings;
}

} // namespace ab
