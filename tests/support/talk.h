#pragma once

#include "tests/support/signals.h"

#include <numbers>

namespace ab::test {

/// Syllables of a quarter of a second, of uneven strength and pitch, with a pause of 0.7 s at the end of every two
/// seconds. Its peaks lie about 20 dB over its loudness, and its pauses are digital silence.
inline Signal talk(Seconds length, int rate) {
    Signal sound(static_cast<size_t>(length * rate));
    for (size_t i = 0; i < sound.size(); ++i) {
        const Seconds time = static_cast<double>(i) / rate;
        const int syllable = static_cast<int>(time / 2) * 5 + static_cast<int>(std::fmod(time, 2) / 0.26);
        const double swell = std::pow(std::sin(std::numbers::pi * std::fmod(time, 2) / 0.26), 2);
        const double phase = 2 * std::numbers::pi * (110 + 13 * (syllable % 7)) * time;
        for (int harmonic = 1; harmonic <= 12 && std::fmod(time, 2) < 1.3; ++harmonic) {
            sound[i] += (syllable % 9 == 2 ? 0.04 : 0.01) * swell * std::cos(harmonic * (phase + 0.15 * harmonic)) /
                        std::sqrt(harmonic);
        }
    }
    return sound;
}

} // namespace ab::test
