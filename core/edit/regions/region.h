#pragma once

#include "core/transform/gabor_frame.h"

#include <limits>
#include <span>

namespace ab {

constexpr double kEndless = std::numeric_limits<double>::infinity();

/// A rectangle of the time-frequency plane. By default, all of it.
struct Box {
    TimeRange time{-kEndless, kEndless};
    FrequencyRange band{-kEndless, kEndless};

    bool operator==(const Box&) const = default;
};

/// Where an edit acts: geometry in seconds and hertz that can be drawn as a soft mask on any lattice, or on the screen.
/// Detail finer than the lattice's `cell` is widened to it, so that no region can fall between the points.
/// Regions are immutable, and threads share them.
class Region {
public:
    virtual ~Region() = default;

    /// Outside this box every weight is 0.
    virtual Box extent(const Cell& cell) const = 0;

    /// Sets `weights`, 0 to 1, for one moment and ascending `frequencies`.
    virtual void weigh(Seconds time, std::span<const Hertz> frequencies, const Cell& cell,
                       std::span<float> weights) const = 0;
};

/// The indices of those ascending `frequencies` that lie in `band`, its upper edge included.
inline Range<size_t> indicesIn(std::span<const Hertz> frequencies, FrequencyRange band) {
    return {static_cast<size_t>(std::ranges::lower_bound(frequencies, band.begin) - frequencies.begin()),
            static_cast<size_t>(std::ranges::upper_bound(frequencies, band.end) - frequencies.begin())};
}

} // namespace ab
