#pragma once

#include "core/audio/block.h"
#include "core/edit/parameter.h"

/// What `generate` and `draw` share.
namespace ab {

constexpr Frames kSynthesisPiece = 4 * kBlockFrames;
/// The mean square of `noiseAt`.
constexpr double kUniformPower = 1.0 / 3;

/// Where an oscillator stands.
struct Swing {
    double turns = 0;
    Hertz frequency = 0;
};

/// Harmonic k has the amplitude 1 / k, as in a sawtooth. Each fades out as it nears `nyquist`, so that none aliases.
double harmonicsAt(Swing swing, int count, Hertz nyquist);

Parameter loudnessParameter(Text help, Decibels usual);
Parameter harmonicsParameter();

} // namespace ab
