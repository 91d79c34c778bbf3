#pragma once

#include "core/dsp/sinusoids/ridge_map.h"

namespace ab {

/// Where a click or clap lies at one frequency.
struct TransientSlice {
    Hertz frequency = 0;
    Seconds peak = 0;
    TimeRange time; ///< while it stands above the sound before and after it
};

/// The seam that runs up the spectrum through `pins`, each of which may miss it by `radius`, as far as the click or
/// clap reaches. In order of frequency; empty if there is none. It uses the band and channels of `scope`.
std::vector<TransientSlice> verticalSeamThrough(const Snapshot& audio, const SeamScope& scope,
                                                const std::vector<TrackPoint>& pins, Seconds radius);

/// The level of the pyramid on which vertical seams are found and edited.
constexpr Hertz kClickBand = 512;

} // namespace ab
