#pragma once

#include "core/features/hum/hum_cells.h"

/// Whether a line is always there, as hum is and a note or a rhythm is not.
namespace ab {

/// The steadiness of a harmonic that is clearly there, once the hum is proved.
constexpr double kClearHarmonic = 12;

/// The steps in one block of a test for steadiness: half a second, or less in a short recording.
int steadinessBlock(const Carrier& carrier);

/// Whether the sound around the line repeats exactly, and the line with it, as each line of a loop does.
bool repeatsWithRhythm(const Carrier& carrier, const Baseband& line);

/// The line's steadiness over what is `needed`. It is 0 for a line that a rhythm makes by repeating exactly.
double proofOfLine(const Carrier& carrier, const Baseband& line, double needed);

/// Brings the carrier of `lines`, which have proved to be hum, as close to them as they allow. Harmonics that wow has
/// smeared become steady as it does, and then help.
void followClosely(const HumCells& cells, Carrier& carrier, std::vector<Baseband> lines);

} // namespace ab
