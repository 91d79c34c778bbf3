#pragma once

#include "tests/support/editing.h"

#include <numbers>

namespace ab::test {

constexpr int kMusicRate = 16000;

/// Adds a note with `harmonics` partials that fall by 0.7 each and decay by `decay` nepers a second.
inline void addNote(Signal& signal, TimeRange time, Hertz pitch, double level, int harmonics, double decay = 0) {
    for (int k = 1; k <= harmonics && k * pitch < 0.45 * kMusicRate; ++k, level *= 0.7) {
        const auto first = static_cast<size_t>(time.begin * kMusicRate);
        const Signal partial = sine(k * pitch, level, time.size(), kMusicRate);
        const double fall = std::exp(-decay / kMusicRate);
        double envelope = 1;
        for (size_t i = 0; i < partial.size() && first + i < signal.size(); ++i, envelope *= fall) {
            signal[first + i] += partial[i] * envelope;
        }
    }
}

inline Signal chord(Seconds length) {
    Signal signal(static_cast<size_t>(length * kMusicRate));
    addNote(signal, {0, length}, 220, 0.1, 8);
    addNote(signal, {0, length}, 349.2, 0.07, 5);
    return signal;
}

/// Bursts of noise that die in some 60 ms, every `period` from half a period on.
inline Signal drums(Seconds length, Seconds period, double level, unsigned seed) {
    Signal signal = whiteNoise(level, static_cast<Frames>(length * kMusicRate), seed);
    for (size_t i = 0; i < signal.size(); ++i) {
        signal[i] *= std::exp(-std::fmod(static_cast<Seconds>(i) / kMusicRate + period / 2, period) / 0.012);
    }
    return signal;
}

inline Snapshot mono(const Signal& signal) {
    return snapshotOf({signal}, kMusicRate);
}

inline Signal during(const Snapshot& audio, TimeRange time, int channel = 0) {
    return slice(samplesOf(audio, channel), time, kMusicRate);
}

} // namespace ab::test
