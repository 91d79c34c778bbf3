#pragma once

#include "core/base/progress.h"
#include "core/dsp/tonalness.h"

#include <optional>
#include <string>

namespace ab {

/// The strength of each pitch class from C up, with the strongest at 1.
using Chroma = std::array<double, 12>;

struct Key {
    int tonic = 0; ///< semitones above C
    bool minor = false;

    /// Such as "F# minor": the same in every language, for scripts.
    std::string name() const;
    bool operator==(const Key&) const = default;
};

struct KeyEstimate {
    Key key;
    Key runnerUp;
    double fit = 0; ///< the correlation of the chroma with the key's profile
    Chroma chroma{};
};

/// The key whose Krumhansl profile lies nearest to the mean chroma of a box, with each coefficient weighted by its
/// tonalness unless `weighting` is none. Throws `Error` if the box holds no pitch.
KeyEstimate estimateKey(const Snapshot& audio, const std::vector<int>& channels, FrameRange range, FrequencyRange band,
                        const std::optional<TonalnessMeasure>& weighting, Progress& progress);

} // namespace ab
