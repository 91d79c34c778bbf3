#pragma once

#include "tests/support/signals.h"

/// Songs whose beats are known, and a measure of where beats are.
namespace ab::test {

constexpr int kSongRate = 8000;

/// A burst of noise on each beat from 0.1 s on, over a faint hiss.
inline Signal metronome(double bpm, Seconds length, unsigned seed, int rate = kSongRate) {
    Signal song = whiteNoise(1, static_cast<Frames>(length * rate), seed);
    for (size_t i = 0; i < song.size(); ++i) {
        const Seconds sinceBeat = std::fmod(static_cast<double>(i) / rate + 60 / bpm - 0.1, 60 / bpm);
        song[i] *= 0.2 * std::exp(-sinceBeat / 0.008) + 0.006;
    }
    return song;
}

/// The moments at which a metronome's bursts begin, to within a few milliseconds.
inline std::vector<Seconds> beatsIn(const Signal& song) {
    std::vector<Seconds> beats;
    for (size_t i = 0; i < song.size(); ++i) {
        const Seconds time = static_cast<Seconds>(i) / kSongRate;
        if (std::abs(song[i]) > 0.06 && (beats.empty() || time > beats.back() + 0.03)) {
            beats.push_back(time);
        }
    }
    return beats;
}

} // namespace ab::test
