#include "core/document/demo.h"

#include "core/audio/snapshot_builder.h"
#include "core/base/hash.h"
#include "core/base/numbers.h"

#include <complex>
#include <numbers>

namespace ab {
namespace {

constexpr int kDemoRate = 44100;
constexpr Seconds kDemoLength = 12;
constexpr Seconds kBeat = 0.625; // 96 a minute

class Stage {
public:
    /// Adds `voice(t)`, called in order for t from 0 to `length`. `pan` runs from -1 (left) to 1.
    template <typename Voice>
    void play(Seconds start, Seconds length, double pan, Voice voice) {
        const Frames first = std::llround(start * kDemoRate);
        const Frames count = std::min<Frames>(std::llround(length * kDemoRate), std::ssize(mix_) / 2 - first);
        for (Frames i = 0; i < count; ++i) {
            const double sample = voice(static_cast<Seconds>(i) / kDemoRate);
            mix_[2 * (first + i)] += static_cast<float>(sample * (1 - pan / 2));
            mix_[2 * (first + i) + 1] += static_cast<float>(sample * (1 + pan / 2));
        }
    }

    /// On the 16-bit grid, like a recording.
    std::span<const float> master() {
        for (float& sample : mix_) {
            sample = std::round(sample * 32768) / 32768 + 0.0F; // adding zero turns -0 into 0
        }
        return mix_;
    }

private:
    std::vector<float> mix_ = std::vector<float>(static_cast<size_t>(2 * kDemoLength * kDemoRate));
};

double fadeInAndOut(Seconds t, Seconds length, Seconds rise, Seconds fall) {
    return smoothStep(t / rise) * smoothStep((length - t) / fall);
}

/// A struck note: harmonics that fall by `brightness` each, the higher ones dying sooner.
void strike(Stage& stage, Seconds start, Seconds length, int midiNote, double level, double brightness, double pan) {
    const Hertz pitch = 440 * std::exp2((midiNote - 69) / 12.0);
    std::vector<std::complex<double>> partials;
    std::vector<std::complex<double>> turns;
    for (int k = 1; k <= 12 && level > 2e-5; ++k, level *= brightness) {
        partials.emplace_back(level);
        turns.push_back(std::polar(std::exp(-(1.0 + 0.8 * k) / kDemoRate), kFullTurn * pitch * k / kDemoRate));
    }
    stage.play(start, length, pan, [&](Seconds t) {
        double sample = 0;
        for (size_t k = 0; k < partials.size(); ++k) {
            sample += (partials[k] *= turns[k]).imag();
        }
        return sample * fadeInAndOut(t, length, 0.008, 0.25);
    });
}

void playMusic(Stage& stage) {
    struct Bar {
        int bass;
        std::array<int, 4> chord;
        std::array<int, 4> tune; ///< a note a beat; 0 holds the last
    };
    constexpr std::array<Bar, 5> kBars = {{{41, {57, 60, 64, 67}, {72, 0, 76, 79}},
                                           {38, {57, 60, 62, 65}, {77, 76, 74, 0}},
                                           {43, {58, 62, 65, 69}, {74, 0, 77, 81}},
                                           {36, {58, 62, 64, 67}, {79, 76, 74, 76}},
                                           {41, {57, 60, 64, 69}, {77, 0, 0, 0}}}};
    Seconds start = 0.15;
    for (const Bar& bar : kBars) {
        const bool last = &bar == &kBars.back();
        for (int beat = 0; beat < (last ? 1 : 4); ++beat, start += kBeat) {
            const Seconds length = last ? kDemoLength - start : 2 * kBeat;
            if (beat % 2 == 0) {
                strike(stage, start, length, bar.bass + (beat == 2 ? 7 : 0), 0.11, 0.45, 0);
            }
            if (bar.tune[beat] != 0) {
                strike(stage, start, length, bar.tune[beat], 0.07, 0.36, 0.3);
            }
            for (int half = 0; half < 2; ++half) {
                const Seconds at = start + half * (last ? 0.06 : kBeat / 2);
                strike(stage, at, length, bar.chord[(2 * beat + half) % 4], 0.05, 0.48, -0.5);
                Frames index = std::llround(at * kDemoRate);
                stage.play(at, 0.3, 0.6, [&](Seconds t) {
                    ++index;
                    const double brush = noiseAt(1, index) - noiseAt(1, index - 2);
                    return (half == 0 ? 0.007 : 0.003) * brush * smoothStep(t / 0.012) * std::exp(-t / 0.05);
                });
            }
        }
    }
    for (const int side : {-1, 1}) {
        Frames index = 0;
        double rumble = 0;
        stage.play(0, kDemoLength, side, [&](Seconds) {
            const double white = noiseAt(3 + side, ++index);
            rumble = 0.97 * rumble + white;
            return 1.2e-4 * (white + rumble);
        });
    }
}

/// A rough, arching growl through three resonances. It lies on the music's own notes, where only Lift can part the two.
void bark(Stage& stage, Seconds start, Hertz pitch) {
    constexpr Seconds kLength = 0.26;
    constexpr std::array<Hertz, 3> kFormants{750, 1500, 2700};
    std::array<std::complex<double>, kFormants.size()> resonances{};
    Frames index = std::llround(start * kDemoRate);
    double phase = 0;
    double roughness = 0;
    stage.play(start, kLength, -0.3, [&](Seconds t) {
        roughness = 0.99 * roughness + 0.1 * noiseAt(7, ++index);
        phase += kFullTurn * pitch * (0.8 + 0.3 * std::sin(kFullTurn * t / 0.44) + 0.08 * roughness) / kDemoRate;
        double source = 1.6 * noiseAt(8, index);
        for (int k = 1; k <= 14; ++k) {
            source += (1 + roughness) * std::sin(k * phase) / std::sqrt(k);
        }
        double sample = 0;
        for (size_t i = 0; i < kFormants.size(); ++i) {
            resonances[i] = resonances[i] * std::polar(0.98, kFullTurn * kFormants[i] / kDemoRate) + source;
            sample += resonances[i].imag();
        }
        return 0.005 * sample * fadeInAndOut(t, kLength, 0.02, 0.2);
    });
}

void playFaults(Stage& stage) {
    const Seconds length = kDemoWhistleTime.size();
    double phase = 0;
    stage.play(kDemoWhistleTime.begin, length, 0.1, [&](Seconds t) {
        phase += kFullTurn * demoWhistleFrequency(kDemoWhistleTime.begin + t) / kDemoRate;
        return 0.06 * std::sin(phase) * fadeInAndOut(t, length, 0.12, 0.2);
    });
    stage.play(0, kDemoLength, 0, [](Seconds t) {
        double hum = 0;
        for (int k = 1; k <= 9; ++k) {
            hum += (k % 2 == 1 ? 0.014 : 0.004) / k * std::sin(kFullTurn * 50 * k * t + k * k);
        }
        return hum * fadeInAndOut(t, kDemoLength, 0.02, 0.02);
    });
    for (const Seconds start : {1.31, 4.68, 7.22, 8.47, 10.93}) {
        stage.play(start, 0.0004, 0.4 * std::sin(9 * start),
                   [](Seconds t) { return 0.4 * std::exp(-t / 0.00008) * std::cos(kFullTurn * 3000 * t); });
    }
    bark(stage, 9.5, 480);
    bark(stage, 9.88, 440);
    for (const Seconds start : {0.72, 7.55, 9.05, 10.3}) {
        for (const int note : {0, 1}) {
            stage.play(start + 0.14 * note, 0.11, -0.2, [note](Seconds t) {
                const double turn = kFullTurn * (note == 0 ? 2500 : 3150) * t;
                return 0.04 * (std::sin(turn) + 0.25 * std::sin(2 * turn)) * fadeInAndOut(t, 0.11, 0.012, 0.012);
            });
        }
    }
}

} // namespace

Hertz demoWhistleFrequency(Seconds time) {
    const Seconds t = time - kDemoWhistleTime.begin;
    return 4300 + 750 * std::sin(1.9 * t - 0.9) + 130 * t + 22 * std::sin(kFullTurn * 5.2 * t);
}

Document demoDocument(BlockStore& store) {
    Stage stage;
    playMusic(stage);
    playFaults(stage);
    SnapshotBuilder<float> builder(kDemoRate, 2, store);
    builder.append(stage.master());
    return {History({Text::tr("Original").str(), {}, builder.finish()}),
            std::make_shared<const SourceFormat>(SourceFormat{"wav", "pcm16", {}})};
}

} // namespace ab
