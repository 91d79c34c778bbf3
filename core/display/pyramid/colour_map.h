#pragma once

#include "core/base/text.h"
#include "core/display/pyramid/raster.h"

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

    std::string map = "inferno";
    Decibels floor = -110; ///< this and less take the darkest colour
    Decibels range = 100;  ///< from the floor to the brightest

    bool operator==(const Colouring&) const = default;
};

/// Colours as 0xffRRGGBB.
class ColourMap {
public:
    explicit ColourMap(const Colouring& colouring);

    uint32_t colourOf(Shade shade) const { return colours_[shade]; }
    void colour(std::span<const Shade> shades, uint32_t* pixels) const;

private:
    std::array<uint32_t, kShadeCount> colours_{};
};

} // namespace ab
