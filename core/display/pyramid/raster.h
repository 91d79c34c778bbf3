#pragma once

#include "core/audio/frequency_scale.h"
#include "core/transform/gabor_frame.h"

#include <vector>

namespace ab {

/// A part of the time-frequency plane laid over a rectangle. x runs right and y down from its corner.
struct Raster {
    TimeRange time;
    FrequencyRange band;
    FrequencyScale scale = FrequencyScale::Linear;
    double width = 1;
    double height = 1;

    Seconds secondsPerPixel() const { return time.size() / width; }
    double warpPerPixel() const { return (warp(scale, band.end) - warp(scale, band.begin)) / height; }
    Hertz hertzPerPixel(Hertz frequency) const { return warpPerPixel() * hertzPerUnit(scale, frequency); }

    Seconds timeAt(double x) const { return time.begin + x * secondsPerPixel(); }
    double xOf(Seconds moment) const { return (moment - time.begin) / secondsPerPixel(); }
    Hertz frequencyAt(double y) const { return unwarp(scale, warp(scale, band.end) - y * warpPerPixel()); }
    double yOf(Hertz frequency) const { return (warp(scale, band.end) - warp(scale, frequency)) / warpPerPixel(); }

    bool operator==(const Raster&) const = default;
};

/// The window offers bands in half-octave steps: level 0 is `kLowestBand`.
constexpr int kLevelCount = 23;

inline Hertz bandOfLevel(int level) {
    return kLowestBand * std::exp2(level / 2.0);
}

inline int levelOfBand(Hertz band) {
    return static_cast<int>(std::lround(std::clamp(2 * std::log2(band / kLowestBand), 0.0, kLevelCount - 1.0)));
}

/// The level whose atom is roundest in the middle of the raster. An atom is 1 / band long and band high.
/// It is kept half a pixel high: a lower one would show no more, hide clicks, and take longer.
inline int roundestLevel(const Raster& raster) {
    const Hertz row = raster.hertzPerPixel(raster.frequencyAt(raster.height / 2));
    return levelOfBand(std::max(std::sqrt(row / raster.secondsPerPixel()), row / 2));
}

/// A pixel's loudness in sixteenths of a decibel from `kQuietestShade`. 0 means that it is not known yet.
using Shade = int16_t;
constexpr int kShadeCount = 4096;
constexpr float kShadesPerDecibel = 16;
constexpr float kQuietestShade = -200;

inline Shade shadeOf(float decibels) {
    const float steps = (decibels - kQuietestShade) * kShadesPerDecibel + 0.5F;
    return static_cast<Shade>(steps > 1 ? (steps < kShadeCount - 1 ? steps : kShadeCount - 1) : 1);
}

inline Decibels decibelsOfShade(int shade) {
    return static_cast<float>(shade) / kShadesPerDecibel + kQuietestShade;
}

/// Row by row from the top.
struct ShadeImage {
    int width = 0;
    int height = 0;
    std::vector<Shade> shades;

    ShadeImage() = default;
    ShadeImage(int columns, int rows) : width(columns), height(rows), shades(static_cast<size_t>(columns) * rows) {}

    Shade* row(int y) { return &shades[static_cast<size_t>(y) * width]; }
    const Shade* row(int y) const { return &shades[static_cast<size_t>(y) * width]; }
};

} // namespace ab
