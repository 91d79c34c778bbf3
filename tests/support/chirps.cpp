#include "tests/support/chirps.h"

#include <numbers>
#include <random>

namespace ab::test {

Signal chirps(const std::vector<Chirp>& all, Seconds length, int rate) {
    constexpr double kTurn = 2 * std::numbers::pi;
    Signal signal(std::llround(length * rate));
    for (const Chirp& chirp : all) {
        for (size_t i = 0; i < signal.size(); ++i) {
            if (const Seconds t = (static_cast<Seconds>(i) / rate - chirp.from) * chirp.speed;
                t > 0 && t < kChirpLength) {
                const double phase = kTurn * std::exp2(chirp.semitones / 12) *
                                     (1300 * t + 1100 * t * t + 1.5 * std::sin(kTurn * 11 * t));
                signal[i] += 0.1 * chirp.gain * smoothStep(std::min(t, kChirpLength - t) / 0.02) *
                             (std::sin(phase) + 0.5 * std::sin(2 * phase));
            }
        }
    }
    return signal;
}

Signal melody(Seconds length, unsigned seed) {
    constexpr Frames kNoteFrames = kChirpRate / 4;
    std::mt19937 random(seed);
    Signal signal = whiteNoise(0.003, std::llround(length * kChirpRate), seed);
    for (Frames start = 0; start + kNoteFrames <= std::ssize(signal); start += kNoteFrames) {
        const Hertz pitch = 220 * std::exp2(static_cast<double>(random() % 24) / 12);
        for (Frames i = 0; i < kNoteFrames; ++i) {
            const double level = 0.08 * smoothStep(static_cast<double>(std::min(i, kNoteFrames - i)) / 200);
            for (int overtone = 1; overtone <= 6; ++overtone) {
                signal[start + i] +=
                    level / overtone *
                    std::sin(2 * std::numbers::pi * overtone * pitch * static_cast<double>(i) / kChirpRate);
            }
        }
    }
    return signal;
}

Clip clipOf(const Signal& samples, int rate) {
    return Clip{.name = "chirp", .rate = rate}.with({std::vector<float>(samples.begin(), samples.end())});
}

Clip chirpClip(int rate) {
    return clipOf(chirps({{}}, kChirpLength, rate), rate);
}

} // namespace ab::test
