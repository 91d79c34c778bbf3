#pragma once

#include "core/transform/fft.h"
#include "tests/support/signals.h"

#include <numbers>
#include <random>

namespace ab::test {

/// Syllables of uneven length and strength, whose pitch glides, with short gaps and a pause now and then.
inline Signal glidingTalk(Seconds length, int rate) {
    std::mt19937 random(3);
    const auto between = [&](double low, double high) {
        return std::lerp(low, high, static_cast<double>(random() % 1000) / 1000);
    };
    Signal sound;
    while (static_cast<double>(sound.size()) < length * rate) {
        const double count = between(0.1, 0.25) * rate;
        const double pitch = between(100, 220);
        const double glide = between(-0.3, 0.3);
        const double level = between(0.01, 0.04);
        double phase = 0;
        for (int i = 0; i < count; ++i) {
            phase += 2 * std::numbers::pi * pitch * (1 + glide * i / count) / rate;
            double sample = 0;
            for (int harmonic = 1; harmonic <= 13; ++harmonic) {
                sample += std::cos(harmonic * (phase + 0.15 * harmonic)) / std::sqrt(harmonic);
            }
            sound.push_back(level * std::sqrt(std::sin(std::numbers::pi * i / count)) * sample);
        }
        sound.resize(sound.size() + static_cast<size_t>((random() % 6 == 0 ? 0.5 : between(0.03, 0.12)) * rate));
    }
    sound.resize(static_cast<size_t>(length * rate));
    return sound;
}

/// What a room whose sound falls by 60 dB in `decay` adds from 50 ms on. It has as much power as `sound`.
inline Signal lateEchoOf(const Signal& sound, Seconds decay, int rate, unsigned seed) {
    RealFft<double> fft(fastFftSize(static_cast<int>(sound.size()) + rate));
    const Signal noise = whiteNoise(1, rate, seed);
    std::ranges::fill(fft.samples(), 0);
    for (int i = rate / 20; i < rate; ++i) {
        fft.samples()[i] = noise[i] * std::pow(1e-3, i / decay / rate);
    }
    fft.forward();
    const std::vector response(fft.spectrum().begin(), fft.spectrum().end());
    std::fill(std::ranges::copy(sound, fft.samples().begin()).out, fft.samples().end(), 0);
    fft.forward();
    std::ranges::transform(fft.spectrum(), response, fft.spectrum().begin(), std::multiplies());
    fft.inverse();
    const Signal echo(fft.samples().begin(), fft.samples().begin() + std::ssize(sound));
    return scaled(echo, rms(sound) / rms(echo));
}

} // namespace ab::test
