#pragma once

#include "core/audio/clip.h"
#include "core/dsp/cells.h"

namespace ab {

/// Sounds whose phases agree this well are the same waveform.
constexpr double kSameWaveform = 0.4;

/// Where a waveform lies in one channel, to a fraction of a sample.
struct Alignment {
    double start = 0; ///< in samples
    double speed = 1;
    double agreement = 0; ///< how alike the phases are, 0 to 1
    double chance = 1;    ///< the agreement that unrelated sound could reach: high for a tone, low for noise
};

/// Whether cancelling the waveform will do better than lifting.
inline bool isCopy(const Alignment& place) {
    return place.agreement > std::clamp(place.chance + 0.1, 0.5, 0.85);
}

/// Refines `placement` by the phases of the cells where `voice` stands out. An error of speed turns each band's phase
/// steadily over time, and an error of position turns it steadily over frequency. A second pass settles both.
Alignment align(const Snapshot& audio, int channel, const std::vector<float>& voice, const GaborFrame& frame,
                const Placement& placement, int passes);

/// The cells of `voice`, played at `speed` from the fractional sample `start` on.
Cells cellsOfVoice(const Lattice& lattice, const std::vector<float>& voice, double start, double speed);

} // namespace ab
