#include "tests/support/barks.h"

#include <numbers>
#include <random>

namespace ab::test {

Signal barks(const std::vector<Bark>& all, Seconds length, unsigned seed) {
    std::mt19937 random(seed);
    const auto any = [&] { return static_cast<double>(random() % 2001) / 1000 - 1; };
    Signal signal(std::llround(length * kChirpRate));
    for (const Bark& bark : all) {
        const double frames = kBarkLength * (1 + 0.2 * any()) * kChirpRate;
        const Hertz pitch = 330 * (1 + 0.1 * any());
        const Frames start = std::llround(bark.from * kChirpRate);
        double phase = 0;
        double jitter = 0;
        for (Frames i = 0; static_cast<double>(i) < frames; ++i) {
            const double share = static_cast<double>(i) / frames;
            jitter = 0.98 * jitter + 0.02 * any();
            const Hertz now = pitch * (0.8 + 0.4 * std::sin(std::numbers::pi * share) + jitter);
            phase += 2 * std::numbers::pi * now / kChirpRate;
            const double level = 0.25 * bark.gain * smoothStep(share / 0.08) * smoothStep((1 - share) / 0.6);
            for (int overtone = 1; overtone <= 14; ++overtone) {
                const double octaves = std::log2(overtone * now / bark.formant);
                signal[start + i] += level / (1 + 6 * octaves * octaves) * std::sin(overtone * phase);
            }
        }
    }
    return signal;
}

Signal reverberant(const Signal& dry, Seconds decay) {
    constexpr int kEchoes = 400;
    const Signal gains = whiteNoise(std::sqrt(13.8 / kEchoes), kEchoes, 9);
    std::mt19937 random(9);
    Signal wet = dry;
    for (const double gain : gains) {
        const double share = static_cast<double>(random() % 100000) / 100000;
        const auto delay = static_cast<size_t>((0.01 + share * decay) * kChirpRate);
        const double level = gain * amplitudeOf(-60 * share);
        for (size_t i = delay; i < wet.size(); ++i) {
            wet[i] += level * dry[i - delay];
        }
    }
    return wet;
}

} // namespace ab::test
