#pragma once

#include "core/audio/clip.h"
#include "tests/support/signals.h"

/// A known sound to find, given by a formula so that it can be played at any moment, speed and rate.
namespace ab::test {

constexpr int kChirpRate = 16000;
constexpr Seconds kChirpLength = 0.4;

struct Chirp {
    Seconds from = 0;
    double speed = 1;
    double gain = 1;
    double semitones = 0;
};

/// Warbling glides between 1.2 and 4.6 kHz, in `length` seconds of silence.
Signal chirps(const std::vector<Chirp>& all, Seconds length, int rate = kChirpRate);
/// Random notes with overtones over faint noise, about as loud as a chirp.
Signal melody(Seconds length, unsigned seed);
Clip clipOf(const Signal& samples, int rate = kChirpRate);
Clip chirpClip(int rate = kChirpRate);

} // namespace ab::test
