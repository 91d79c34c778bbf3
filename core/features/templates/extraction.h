#pragma once

#include "core/features/templates/alignment.h"
#include "core/features/templates/template.h"

#include <functional>

namespace ab {

enum class Method {
    Automatic, ///< cancels a copy, and lifts any other match. `extract` alone cancels.
    Stamp,     ///< takes all that lies under the template's mask (the paper's section 4.2.1)
    Subtract,  ///< takes the template's energy (section 4.2.2)
    Cancel,    ///< takes its waveform, and its energy where the phases do not agree
};

struct ExtractionOptions {
    Method method = Method::Cancel;
    bool removes = true; ///< all of the sound is to go, so that it may leave a hole
    bool fill = false;   ///< a stamp leaves noise at the level around it, not a hole
    /// How much of the sound to take at each frequency; all of it if this is empty.
    std::function<double(Hertz)> share;
};

/// Samples to subtract from one channel.
struct Extract {
    Frames start = 0;
    std::vector<float> samples;

    FrameRange range() const { return {start, start + std::ssize(samples)}; }
};

/// The samples that `extract` may read or give for this placement.
FrameRange reachOfMatch(const Template& sought, const Placement& placement);

/// Exactly where the waveform of `sought` lies in a channel, or `placement` with no agreement if it is not there.
Alignment alignmentOf(const Snapshot& audio, int channel, const Template& sought, const Placement& placement);

/// The occurrence of `sought` at `placement`, apart from the other sound in that channel. `place` is from
/// `alignmentOf`.
Extract extract(const Snapshot& audio, int channel, const Template& sought, const Placement& placement,
                const Alignment& place, const ExtractionOptions& options);

} // namespace ab
