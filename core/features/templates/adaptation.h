#pragma once

#include "core/dsp/cells.h"

/// Fitting a template to one occurrence: to its level, its microphone and its room.
namespace ab {

struct LevelFit {
    cv::Mat1f power;      ///< what the template adds to each cell
    cv::Mat1f background; ///< one row: the mean power of the other sound in each bin
};

/// Scales the power `voice` to the power `heard`: as a whole, then for each band, then a little for each step. Cells
/// count as far as the template dominates them, and those far louder than it, being other sound, hardly count.
/// Both pictures need some steps without the template at each end.
LevelFit fitLevels(const cv::Mat1f& heard, const cv::Mat1f& voice);

/// `voice` times the complex gain for each bin that brings it nearest to `heard`, by least squares in which a cell
/// counts less the more other sound it holds. Where a bin tells little, its neighbours' gain stands in; where the
/// phases do not agree, the gain falls to 0. `expected` is the power from `fitLevels`.
Cells fitWaveform(const Cells& heard, const Cells& voice, const cv::Mat1f& expected, std::vector<Complex>& gains);

} // namespace ab
