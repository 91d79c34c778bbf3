#pragma once

#include "core/audio/units.h"
#include "core/transform/grid.h"

#include <vector>

/// Noise that shows is a floor: a band's level comes down to it again and again. The quiet moments of music scatter
/// instead. `power` is a spectrogram with bins about 12 Hz apart.
namespace ab {

/// The mean power of the noise among `cells`, read off their quantile at `share`, which passes over tones. The power of
/// noise is exponentially distributed, so that quantile is -ln(1 - share) of the mean.
float noisePowerAmong(std::span<const float> cells, double share = 0.5);

/// What the lowest moments of a band say about noise in it.
struct Floor {
    Decibels level = 0;   ///< of noise whose lowest moments would be the band's
    Decibels scatter = 0; ///< of those moments, beyond that of steady noise: a floor shows if it is below 0
};

/// `levels` are those of a band of so many `bins` over time, each by `noisePowerAmong`.
Floor floorOf(const std::vector<float>& levels, int bins);

/// The rows in which a fade has taken the noise down with it. They would hide every floor.
std::vector<bool> fadedRows(const Grid<float>& power);

} // namespace ab
