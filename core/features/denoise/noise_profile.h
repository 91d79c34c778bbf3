#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"

#include <string>

namespace ab {

/// The power spectra of steady noise: one for each channel, and for stereo two more, of mid and side.
struct NoiseProfile {
    int rate = 0;
    /// From 0 Hz to half the rate in equal steps. White noise of variance v has the power v throughout.
    std::vector<std::vector<float>> spectra;

    /// Spectrum `index` on `bins` equal steps from 0 Hz to half of `atRate`, as a recording at that rate would hold it.
    std::vector<float> sampled(int index, int bins, int atRate) const;
};

/// The index in a stereo profile, and for `readSignal`, of (left + right) / sqrt(2) and (left - right) / sqrt(2).
constexpr int kMidSignal = 2;
constexpr int kSideSignal = 3;

/// How many spectra a profile of so many channels has.
constexpr int signalCount(int channels) {
    return channels == 2 ? 4 : channels;
}

/// A channel, or the mid or side of a stereo recording.
void readSignal(const Snapshot& audio, int signal, Frames start, std::span<float> samples);

/// The mean spectrum of `range`, which holds noise alone. Throws `Error` if that is too short, or silent.
NoiseProfile learnNoise(const Snapshot& audio, FrameRange range, Progress& progress);

/// The noise under other sound, from the quietest moments of each frequency. Tones that never stop are not taken for
/// it.
NoiseProfile estimateNoise(const Snapshot& audio, FrameRange range, Progress& progress);

/// A profile as JSON, to a tenth of a decibel. `parseProfile` throws `UsageError` naming the fault.
std::string profileText(const NoiseProfile& profile);
NoiseProfile parseProfile(std::string_view text);

} // namespace ab
