#pragma once

#include "core/base/numbers.h"
#include "tests/support/music.h"

/// Clean sound, and ways to spoil it, at `kMusicRate`.
namespace ab::test {

/// Struck notes that overlap, three a second, over a very faint hiss.
inline Signal tune(Seconds length, unsigned seed = 1) {
    constexpr std::array kPitches{261.6, 329.6, 392.0, 293.7, 440.0, 349.2, 523.3};
    Signal signal = whiteNoise(5e-5, std::llround(length * kMusicRate), seed);
    for (int note = 0; note < 3 * length; ++note) {
        Signal struck(kMusicRate);
        addNote(struck, {0, 1}, kPitches[(note + seed) % kPitches.size()], 0.1, 5, 4);
        for (size_t i = 0, at = note * kMusicRate / 3; i < struck.size() && at < signal.size(); ++i, ++at) {
            signal[at] += struck[i] * smoothStep(i / 160.0) * smoothStep((struck.size() - i) / 1600.0);
        }
    }
    return signal;
}

inline Signal withHum(Signal signal, Hertz mains) {
    for (const int harmonic : {1, 2, 3, 5}) {
        signal = sum(signal, sine(harmonic * mains, 0.02 / harmonic, 1.0 * signal.size() / kMusicRate, kMusicRate));
    }
    return signal;
}

/// It wavers by `depth` around `centre`, and fades in and out within `time`.
inline Signal withWhistle(Signal signal, TimeRange time, Hertz centre, Hertz depth = 150) {
    const auto first = static_cast<size_t>(time.begin * kMusicRate);
    for (size_t i = 0; i < static_cast<size_t>(time.size() * kMusicRate); ++i) {
        const Seconds t = static_cast<Seconds>(i) / kMusicRate;
        signal[first + i] += 0.05 * smoothStep(std::min(t, time.size() - t) / 0.03) *
                             std::sin(kFullTurn * centre * t + depth * std::sin(kFullTurn * t));
    }
    return signal;
}

/// Noise that falls steeply from 25 Hz on.
inline Signal withRumble(Signal signal) {
    std::array<double, 4> stages{};
    const Signal white = whiteNoise(1, std::ssize(signal), 9);
    for (size_t i = 0; i < signal.size(); ++i) {
        double value = white[i];
        for (double& stage : stages) {
            value = stage += 0.01 * (value - stage);
        }
        signal[i] += value;
    }
    return signal;
}

/// A ragged burst of 4 ms, as a scratch on a record makes.
inline Signal withPop(Signal signal, Seconds time) {
    const Signal burst = whiteNoise(0.3, kMusicRate / 250, 4);
    for (size_t i = 0; i < burst.size(); ++i) {
        signal[std::llround(time * kMusicRate) + i] += burst[i] * std::exp(-2.0 * i / burst.size());
    }
    return signal;
}

inline Signal withClick(Signal signal, Seconds time) {
    signal[std::llround(time * kMusicRate)] += 0.4;
    return signal;
}

inline Signal withDropout(Signal signal, TimeRange time) {
    std::fill(&signal[std::llround(time.begin * kMusicRate)], &signal[std::llround(time.end * kMusicRate)], 0.0);
    return signal;
}

inline Signal clippedAt(double level, Signal signal) {
    std::ranges::for_each(signal, [level](double& sample) { sample = std::clamp(sample, -level, level); });
    return signal;
}

} // namespace ab::test
