#pragma once

#include "core/audio/snapshot.h"

/// The signals that are denoised: the channels, or for stereo also mid and side.
namespace ab {

/// The index in a stereo profile, and for `readSignal`, of (left + right) / sqrt(2) and (left - right) / sqrt(2).
constexpr int kMidSignal = 2;
constexpr int kSideSignal = 3;

/// How many spectra a profile of so many channels has.
constexpr int signalCount(int channels) {
    return channels == 2 ? 4 : channels;
}

/// A channel, or the mid or side of a stereo recording.
void readSignal(const Snapshot& audio, int signal, Frames start, std::span<float> samples);

/// Whether the two channels hold the same sound over floors of the same height, so that mid and side suit them.
/// Otherwise each of those would carry the noise of one channel into the other.
bool isStereoPair(const Snapshot& audio, FrameRange range);

} // namespace ab
