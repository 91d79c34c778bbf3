#pragma once

#include "core/audio/planes.h"
#include "core/audio/speakers.h"
#include "core/base/progress.h"

#include <functional>

/// Loudness after ITU-R BS.1770 and EBU R 128, by libebur128. Surround channels count 1.5 dB more and the low-frequency
/// channel not at all; channels with no loudspeaker count alike.
namespace ab {

/// The meter takes rates from this on, and up to so many channels.
constexpr int kLowestMeteredRate = 8000;
constexpr int kMostMeteredChannels = 64;
/// A loudness needs one block of the gate.
constexpr Seconds kShortestMetered = 0.4;

bool canBeMetered(const AudioShape& shape);

/// Gives any stretch of a sound. Called from several threads at once.
using PlaneSource = std::function<Planes(FrameRange)>;

/// The gated loudness of `range` in LUFS. Minus infinity if it has none, being too short, under -70 LUFS, or of a shape
/// that cannot be metered.
Decibels loudnessOf(const PlaneSource& read, const AudioShape& shape, Speakers speakers, FrameRange range,
                    Progress& progress);
Decibels loudnessOf(const Snapshot& audio, Speakers speakers, FrameRange range, Progress& progress);

/// The loudness range of EBU Tech 3342, in LU; 0 for what is shorter than 3 s.
Decibels loudnessRangeOf(const Snapshot& audio, Speakers speakers, FrameRange range, Progress& progress);

} // namespace ab
