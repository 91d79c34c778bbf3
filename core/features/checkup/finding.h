#pragma once

#include "core/dsp/sinusoids/partial.h"

namespace ab {

/// In the order in which they are best repaired: clipping can be told only while its flat tops are untouched, and noise
/// is measured best once the rest is gone.
enum class FaultKind { Clipping, Dropout, Clicks, Hum, Whistle, Rumble, Noise, Reverberation };

using FaultKinds = std::vector<FaultKind>;

inline FaultKinds allFaultKinds() {
    using enum FaultKind;
    return {Clipping, Dropout, Clicks, Hum, Whistle, Rumble, Noise, Reverberation};
}

/// A room may be wanted, so it is taken off only when that is asked for by name.
inline bool isRepairedUnasked(FaultKind kind) {
    return kind != FaultKind::Reverberation;
}

/// Something wrong with a recording.
struct Finding {
    FaultKind kind = FaultKind::Noise;
    TimeRange time;
    FrequencyRange band;
    std::vector<int> channels; ///< counted from 0, ascending
    /// Against full scale: the amplitude of a tone, of the loudest click or of the clipped tops, or else a root mean
    /// square: of noise, rumble or hum, or of the sound around a dropout.
    Decibels level = 0;
    Seconds clearest = 0;           ///< where to listen
    Hertz frequency = 0;            ///< of a whistle, or the fundamental of hum
    double clearShare = 0;          ///< of a whistle's time, in which it towers over the sound around it
    int64_t clippedSamples = 0;     ///< in all its channels
    int64_t clickCount = 0;         ///< in all its channels, as `declick` counts them
    std::vector<TimeRange> treated; ///< the times in which its clicks are counted and repaired, in order
    std::vector<TimeRange> spots;   ///< each click, dropout or burst of clipping, in order
    std::vector<TrackPoint> track;  ///< sure points of a whistle, in order
};

} // namespace ab
