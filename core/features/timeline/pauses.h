#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"
#include "core/transform/tight_frame.h"

namespace ab {

/// Windows that hold only the background of a recording.
struct Pauses {
    Frames window = 0;
    std::vector<Frames> starts; ///< in order; those within one pause are a hop apart

    Frames hop() const { return window / 4; }
};

/// Those nearest to `place`, with the longest window that enough of them hold. Digital silence is no pause, and there
/// are none if the recording has nothing else.
Pauses pausesNear(const Snapshot& audio, FrameRange place, const Progress& progress);

/// Loud hum or rumble hides a faint syllable from `pausesNear`. This sets each window's spectrum against the floor of
/// every bin, and gives the rows that stand out in no octave. `spectra` has a row for each window in each channel.
std::vector<int> plainestRows(const std::vector<Coefficients>& spectra);

} // namespace ab
