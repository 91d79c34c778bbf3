#pragma once

#include "core/level/loudness.h"

namespace ab {

/// The levels of a stretch. Those in decibels are minus infinity where there is none.
struct LevelStatistics {
    Decibels loudness = 0;
    Decibels loudnessRange = 0;
    Decibels truePeak = 0;
    Decibels peak = 0;
    Decibels rms = 0;            ///< over all channels; a full-scale sine has -3 dB
    std::vector<double> offsets; ///< the mean of each channel

    /// The one that is farthest from zero.
    double largestOffset() const;
};

LevelStatistics statisticsOf(const Snapshot& audio, Speakers speakers, FrameRange range, Progress& progress);

struct Moments {
    double mean = 0;
    double meanSquare = 0;
};

/// Of each channel.
std::vector<Moments> momentsOf(const Snapshot& audio, FrameRange range, Progress& progress);

} // namespace ab
