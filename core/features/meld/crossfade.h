#pragma once

#include "core/features/meld/fade_seam.h"

namespace ab {

/// How the two sides become one waveform. docs/methods.md compares them.
enum class Inversion {
    Direct,     ///< adds the complex spectra, with what they share brought into phase
    GriffinLim, ///< mixes the magnitudes and seeks phases for them, as section IV of Covell and Baluja does
    Plain       ///< one equal-power fade over the whole transition and all bands, which ignores the seam
};

/// The transition. It begins as the leaving side does and ends as the entering side does; in between, each band's power
/// goes smoothly from the one's to the other's. No sample lies beyond `ceiling`.
Planes crossfaded(const Sides& sides, const FadeSeam& seam, Inversion inversion, float ceiling,
                  const Progress& progress);

} // namespace ab
