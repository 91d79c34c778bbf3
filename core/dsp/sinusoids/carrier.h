#pragma once

#include "core/audio/units.h"
#include "core/base/numbers.h"
#include "core/transform/spectra.h"

#include <complex>
#include <numbers>
#include <span>
#include <vector>

/// The model behind the removal of whistles and hum. Each line of a tone is
///     level(t) * shape(t) * exp(i * multiple * phase(t)),
/// where the lines share level and phase, which may move quickly, and each has a complex shape that moves slowly.
/// Every fit weighs a moment by how quiet the rest of the sound is there, so it coasts through words and drum hits.
namespace ab {

using Envelope = std::vector<std::complex<float>>;

/// What the lines share, at even steps.
struct Carrier {
    std::vector<double> phase; ///< radians, unwrapped
    std::vector<double> level;
    Range<int64_t> trusted;      ///< the steps whose readings count
    std::vector<int64_t> silent; ///< the steps at which the tone is known not to sound
    std::vector<int64_t> cuts;   ///< the steps at which the phase starts afresh
};

/// The sound around one line, shifted down by `multiple` times the carrier's phase.
struct Baseband {
    double multiple = 1;
    Envelope samples;
};

/// How quickly a kind of tone may move. Spans and deviations are in steps.
struct ToneHabits {
    Range<double> phaseSpans;
    Range<double> levelSpans;  ///< empty to leave the level as it is
    Range<double> shapeSpans;  ///< in blocks
    int shapeBlock = 1;        ///< the steps that share one reading of the shape
    double noiseSpan = 1;      ///< the deviation over which the other sound's power is averaged
    double nearSpan = 0;       ///< the deviation of a filter that picks the other sound nearest the line; 0 for none
    double farSpan = 0;        ///< the deviation of a flat-topped filter beyond which nothing is the tone's; 0 for none
    double ownSpan = 0;        ///< what survives a blur of this deviation is never taken for other sound; 0 for none
    float mostOverFloor = 1e9; ///< the other sound near the line counts up to this many times the floor beside it
    double oversampling = 1;   ///< steps to one independent reading
};

/// Turns the carrier, and `line` with it, by the phase of `guide`: a smoothed copy of that line.
void lockOn(Carrier& carrier, Baseband& line, const Envelope& guide);

/// Improves the carrier by Gauss-Newton steps on the pooled evidence of `lines`, and filters and turns them to match
/// its new phase. Unless it is `locked` already, higher lines join round by round, as the lower ones bring it within
/// reach.
void refineCarrier(Carrier& carrier, std::span<Baseband> lines, const ToneHabits& habits, int rounds,
                   bool locked = false);

/// The line's amplitude and phase against the carrier's phase. Empty if the line cannot be told from chance.
Envelope fitLine(const Carrier& carrier, const Baseband& line, const ToneHabits& habits);

/// The squared t statistic of a line of constant shape, from the scatter between blocks of `block` steps. Noise gives
/// about 1, a note that comes and goes about the number of blocks it lasts, and a steady line far more.
double steadinessOf(const Carrier& carrier, const Baseband& line, const ToneHabits& habits, int block);

/// How much each of `samples` counts before anything is known of the line: the inverse of the local power.
std::vector<float> quietnessOf(const Envelope& samples, const Carrier& carrier, const ToneHabits& habits);

} // namespace ab
