#pragma once

#include "core/audio/snapshot.h"

#include <optional>
#include <string>

namespace ab {

/// A short sound held in memory, which an edit can carry as a value: a template, or something to paste.
/// Copies share the samples.
struct Clip {
    /// Longer sounds would not fit in a recipe.
    static constexpr Seconds kLongest = 30;

    std::string name; ///< UTF-8
    int rate = 48000;
    int channels = 1;
    std::shared_ptr<const std::vector<float>> interleaved = std::make_shared<const std::vector<float>>();
    std::optional<FrequencyRange> band; ///< the frequencies that it was cut from; none for all
    bool mixed = false;                 ///< it was cut from a recording, so other sound may lie under it

    Frames frames() const { return std::ssize(*interleaved) / channels; }
    Seconds duration() const { return static_cast<Seconds>(frames()) / rate; }
    std::vector<float> channel(int index) const;
    /// The channels added up so that most of the sound is kept, even if they are in opposite phase.
    std::vector<float> mono() const;
    /// What plays in channel `index` of a recording that has `count`: that channel if the counts agree, else `mono`.
    std::vector<float> channelFor(int index, int count) const { return count == channels ? channel(index) : mono(); }
    /// This with other samples: one or more channels of equal length.
    Clip with(const std::vector<std::vector<float>>& planes) const;

    bool operator==(const Clip& other) const;
};

/// Throws `Error` if `range` is longer than `Clip::kLongest`.
Clip clipOf(const Snapshot& audio, FrameRange range);

/// One channel at another rate, with no delay.
std::vector<float> resampled(std::span<const float> samples, double fromRate, double toRate);

/// Copies `held`, whose first sample is at `heldStart`, to `samples`, whose first is at `start`. The rest is zeros.
void copyPlaced(std::span<const float> held, Frames heldStart, Frames start, std::span<float> samples);

/// Where a clip lies in a recording.
struct Placement {
    Seconds from = 0;
    double speed = 1;     ///< above 1 it is shorter and higher, like a tape played fast
    double semitones = 0; ///< a change of pitch besides that
    int example = 0;      ///< which clip it is, among several

    bool operator==(const Placement&) const = default;
};

} // namespace ab
