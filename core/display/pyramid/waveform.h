#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"

namespace ab {

/// The peak of all channels in each of a number of equal parts of a recording.
struct Waveform {
    std::vector<float> peaks;
    std::vector<uint64_t> keys; ///< the content that each peak was taken from
};

/// Reads only the parts that differ from `earlier`, and none at all where a part is longer than a block.
Waveform computeWaveform(const Snapshot& audio, int parts, const Waveform& earlier, const Progress& progress);

} // namespace ab
