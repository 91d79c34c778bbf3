#pragma once

#include "core/transform/grid.h"

#include <vector>

/// Noise that shows is a floor: a band's level comes down to it again and again. The quiet moments of music scatter
/// instead. `power` is a spectrogram with bins about 12 Hz apart.
namespace ab {

/// The rows in which a fade has taken the noise down with it. They would hide every floor.
std::vector<bool> fadedRows(const Grid<float>& power);

/// Lowers a guess at the noise, the more the further a band's quiet moments scatter. Too little leaves some noise,
/// which the music there covers; too much would take some of the music.
std::vector<float> loweredWhereHidden(std::vector<float> guess, const Grid<float>& power);

} // namespace ab
