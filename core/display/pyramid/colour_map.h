#pragma once

#include "core/base/text.h"
#include "core/display/pyramid/raster.h"
#include "core/display/pyramid/view.h"

#include <array>

namespace ab {

struct ColourMapKind {
    std::string name;
    Text title;
};

/// All rise evenly in lightness, so that equal steps of level look equal. The first is the default.
const std::vector<ColourMapKind>& colourMapKinds();

/// Which colours stand for which levels.
struct Colouring {
    /// What `floor` and `range` may be.
    static constexpr Range<Decibels> kFloors{-180, -20};
    static constexpr Range<Decibels> kRanges{20, 180};
    static constexpr Range<Decibels> kTilts{0, 9};

    std::string map = "inferno";
    Decibels floor = -110; ///< this and less take the darkest colour
    Decibels range = 100;  ///< from the floor to the brightest
    Decibels tilt = 0;     ///< by which each octave is drawn brighter than the one below
    /// Steady noise is drawn equally bright at every resolution and zoom. The levels are then those of a close look in
    /// `kNoiseReferenceBand`.
    bool evenNoise = false;

    bool operator==(const Colouring&) const = default;
};

/// What the tilt is multiplied by: the octaves above 1 kHz, down to those of 125 Hz.
inline double tiltedOctavesOf(Hertz frequency) {
    return std::max(std::log2(frequency / 1000), -3.0);
}

inline Shade raisedShade(Shade shade, int by) {
    return static_cast<Shade>(std::clamp(shade + by, 0, kShadeCount - 1));
}

/// Colours as 0xffRRGGBB.
class ColourMap {
public:
    explicit ColourMap(const Colouring& colouring);

    uint32_t colourOf(Shade shade) const { return colours_[kMostRaised + shade]; }
    /// `raised` is added to each shade.
    void colour(std::span<const Shade> shades, uint32_t* pixels, int raised) const;

private:
    /// The table is this much longer at each end, so that raising a row only moves its start.
    static constexpr int kMostRaised = 1024;

    std::array<uint32_t, kShadeCount + 2 * kMostRaised> colours_{};
};

/// The shades by which each row of a picture, from the top, is drawn brighter than its level.
std::vector<int> rowRaisings(const Colouring& colouring, const View& view, const Raster& raster);

inline Decibels middleRaisingOf(const std::vector<int>& raisings) {
    return raisings.empty() ? 0 : static_cast<float>(raisings[raisings.size() / 2]) / kShadesPerDecibel;
}

} // namespace ab
