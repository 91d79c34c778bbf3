#pragma once

#include "core/transform/grid.h"

#include <vector>

namespace ab {

/// Lowers a guess at the noise under `power`, a spectrogram with bins about 12 Hz apart, where sound hides that noise.
///
/// Noise that shows is a floor: a band's level comes down to it again and again. The quiet moments of music scatter
/// instead, and the more they do, the further below them the noise is taken to lie. Too little leaves some noise,
/// which that music covers; too much would take some of the music.
std::vector<float> loweredWhereHidden(std::vector<float> guess, const Grid<float>& power);

} // namespace ab
