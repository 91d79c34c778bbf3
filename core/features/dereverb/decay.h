#pragma once

#include "core/edit/sections.h"

namespace ab {

/// How the sound of one band dies away. Its tail at any moment is `share` of the power before the early steps, averaged
/// with a memory that falls by 60 dB in `time`.
struct Decay {
    Range<int> bins;
    Seconds time = 0;
    double share = 0;
};

/// For each row, the average of the powers before its early steps, with a memory that falls by 60 dB in `time`.
std::vector<float> tailOf(const std::vector<float>& powers, Seconds time, Seconds step);

/// The value under which `share` of the weight lies, among pairs of a value and its weight. 0 if there are none.
float weightedQuantileOf(std::vector<std::pair<float, float>> values, double share);

/// For each octave, the tail that explains most of the sound while almost no moment lies under it. A dry voice stops
/// at once again and again, so its share is next to nothing.
std::vector<Decay> decaysIn(const Section& section);

/// Turns each cell down as far as `scale` times its tail outweighs it, alike in all channels.
void suppressTails(Section& section, const std::vector<Decay>& decays, double scale, Progress& progress);

} // namespace ab
