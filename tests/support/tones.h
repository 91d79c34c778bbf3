#pragma once

#include "core/edit/edit.h"
#include "tests/support/signals.h"

#include <numbers>

namespace ab::test {

constexpr int kToneRate = 16000;

using Curve = std::function<double(Seconds)>;

inline Curve constantly(double value) {
    return [value](Seconds) { return value; };
}

/// `value` during `time`, with ramps of `ramp` inside its ends, and 0 elsewhere.
inline Curve during(TimeRange time, double value, Seconds ramp = 0.03) {
    return [=](Seconds t) { return value * std::clamp(std::min(t - time.begin, time.end - t) / ramp, 0.0, 1.0); };
}

/// A sinusoid along `frequency`, with harmonics of these relative amplitudes.
inline Signal glide(const Curve& frequency, const Curve& amplitude, Seconds length,
                    const std::vector<double>& harmonics = {1}) {
    Signal signal(std::llround(length * kToneRate));
    double phase = 0;
    for (size_t i = 0; i < signal.size(); ++i) {
        const Seconds t = static_cast<Seconds>(i) / kToneRate;
        for (size_t k = 1; k <= harmonics.size(); ++k) {
            signal[i] += harmonics[k - 1] * std::sin(static_cast<double>(k) * (phase + static_cast<double>(k)));
        }
        signal[i] *= amplitude(t);
        phase += 2 * std::numbers::pi * frequency(t) / kToneRate;
    }
    return signal;
}

inline Signal shaped(Signal signal, const Curve& gain) {
    for (size_t i = 0; i < signal.size(); ++i) {
        signal[i] *= gain(static_cast<Seconds>(i) / kToneRate);
    }
    return signal;
}

inline Signal hiss(double deviation, Seconds length, unsigned seed = 1) {
    return whiteNoise(deviation, std::llround(length * kToneRate), seed);
}

/// Syllables of a voice whose pitch moves, with pauses between them, in a quiet room.
inline Signal babble(Seconds length, unsigned seed = 1) {
    const auto pitch = [=](Seconds t) { return 150 + 35 * std::sin(4.1 * t + seed) + 12 * std::sin(11 * t); };
    const auto loudness = [=](Seconds t) {
        return 0.03 * std::max(0.0, std::sin(9 * t + 2 * std::sin(2.3 * t + seed)));
    };
    return sum(glide(pitch, loudness, length, {1, 1, 0.8, 0.9, 0.5, 0.3, 0.3, 0.4, 0.3, 0.2, 0.2, 0.1}),
               hiss(2e-4, length, seed));
}

/// A harsh ring of several lines that do not belong to one series.
inline Signal ring(TimeRange time, double amplitude, Seconds length) {
    Signal signal(std::llround(length * kToneRate));
    for (const Hertz line : {1130, 1690, 2470, 3310}) {
        signal = sum(signal, glide(constantly(line), during(time, amplitude), length));
    }
    return signal;
}

inline Outcome outcomeOf(const Snapshot& audio, const char* tool, const Arguments& arguments = {}) {
    Progress progress;
    return Edit(editKind(tool), arguments).run({audio, audio, sharedStore(), progress});
}

inline Snapshot monoOf(const Signal& signal) {
    return snapshotOf({signal}, kToneRate);
}

} // namespace ab::test
