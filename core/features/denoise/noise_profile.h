#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"
#include "core/features/denoise/signals.h"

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

/// The mean spectrum of `range`, which holds noise alone. Throws `Error` if that is too short, or silent.
NoiseProfile learnNoise(const Snapshot& audio, FrameRange range, Progress& progress);

/// The usual level of the noise under other sound, as `NoiseTrack` follows it in excerpts spread over `range`.
NoiseProfile estimateNoise(const Snapshot& audio, FrameRange range, Progress& progress);

/// A profile as JSON, to a tenth of a decibel. `parseProfile` throws `UsageError` naming the fault.
std::string profileText(const NoiseProfile& profile);
NoiseProfile parseProfile(std::string_view text);

} // namespace ab
