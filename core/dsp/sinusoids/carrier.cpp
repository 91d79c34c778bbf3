#include "core/dsp/sinusoids/carrier.h"

#include "core/base/numbers.h"
#include "core/dsp/sinusoids/skirt.h"
#include "core/dsp/smoother.h"

#include <numeric>

namespace ab {
namespace {

using Complex = std::complex<double>;

/// The noise near a line is taken as this many times the floor on the whole, and never as less than the second figure.
/// More keeps more of what lies beneath a tone, and leaves more of its flutter.
constexpr float kNearOverFloor = 3;
constexpr float kLeastOverFloor = 1.5;
constexpr float kMostScale = 8;
/// Noise seems to favour a phase by chance, over so few steps; this makes up for it.
constexpr float kRoundGain = 1.5F;
/// No moment counts as quieter than this share of the usual quiet, lest a few chance lulls decide the fit.
constexpr float kLullShare = 0.5F;
/// The least noise against a line's power, for tones in digital silence: 55 dB.
constexpr float kLeastNoiseShare = 3e-6F;
/// How many readings the knowledge that a tone is silent is worth.
constexpr double kSilenceWeight = 4;
constexpr float kLeastNoise = 1e-20F;
/// The evidence, per degree of freedom, below which a line is left alone. Less removes fainter lines, and more music.
constexpr double kLeastEvidence = 3;

/// What makes up for the power that white noise loses in the near filter.
float whiteGainOf(const ToneHabits& habits) {
    return static_cast<float>(std::max(1.0, 2 * std::sqrt(std::numbers::pi) * habits.nearSpan));
}

std::vector<float> localPower(Envelope samples, const ToneHabits& habits) {
    const float whiteGain = whiteGainOf(habits);
    std::vector<float> power(samples.size());
    std::ranges::transform(blurred(std::move(samples), habits.nearSpan), power.begin(),
                           [&](auto near) { return whiteGain * powerOf(near); });
    return blurred(std::move(power), habits.noiseSpan);
}

/// That part of the local power which favours no phase. Other sound does not; a tone's own starts and stops do.
std::vector<float> roundPower(Envelope samples, const ToneHabits& habits) {
    std::vector<float> power = localPower(samples, habits);
    samples = blurred(std::move(samples), habits.nearSpan);
    std::ranges::transform(samples, samples.begin(), [](std::complex<float> sample) { return sample * sample; });
    std::ranges::transform(
        power, blurred(std::move(samples), habits.noiseSpan), power.begin(), [&](float all, auto square) {
            return std::max(0.0F, kRoundGain * (all - whiteGainOf(habits) * std::sqrt(powerOf(square))));
        });
    return power;
}

float quantileWhileSounding(const std::vector<float>& values, const Carrier& carrier, double share) {
    constexpr int64_t kProbes = 128;
    const double loudest = std::ranges::max(carrier.level);
    std::vector<float> probes;
    for (int64_t i = carrier.trusted.begin; i < carrier.trusted.end; i += 1 + carrier.trusted.size() / kProbes) {
        if (carrier.level[i] > 0.25 * loudest) {
            probes.push_back(values[i]);
        }
    }
    return probes.empty() ? 0 : quantileOf(std::move(probes), share);
}

float usualQuiet(const std::vector<float>& power, const Carrier& carrier) {
    return quantileWhileSounding(power, carrier, 0.15);
}

std::vector<float> weightsFrom(std::vector<float> power, float floor, const Carrier& carrier,
                               const ToneHabits& habits) {
    const auto share = static_cast<float>(1 / habits.oversampling);
    for (int64_t i = 0; i < std::ssize(power); ++i) {
        power[i] = carrier.trusted.contains(i) ? share / (power[i] + floor + kLeastNoise) : 0;
    }
    return power;
}

/// One line with the weights of its samples.
class WeighedLine {
public:
    WeighedLine(const Baseband& line, const Carrier& carrier, const ToneHabits& habits)
        : samples_(line.samples), carrier_(carrier), habits_(habits), heard_(localPower(samples_, habits)),
          quiet_(usualQuiet(heard_, carrier)),
          floor_(habits.nearSpan > 0 ? floorPower(samples_) : std::vector<float>()),
          weights_(weightsFrom(heard_, quiet_, carrier, habits)) {}

    const std::vector<float>& weights() const { return weights_; }

    /// Readings of the shape, one for each `block` steps.
    Readings<Complex> readings(int64_t block) const {
        const int64_t count = std::ssize(samples_);
        Readings<Complex> sums(ceilDiv(count, block));
        for (int64_t index = 0; index * block < count; ++index) {
            for (int64_t i = index * block; i < std::min(count, (index + 1) * block); ++i) {
                const double weight = weights_[i] * carrier_.level[i];
                sums.weight[index] += weight * carrier_.level[i];
                sums.weighted[index] += weight * Complex(samples_[i]);
            }
        }
        return sums;
    }

    /// The best constant shape, shrunk to nothing as its evidence falls to that of chance.
    Complex constantShape() const {
        const Readings<Complex> sum = readings(std::ssize(samples_));
        const double evidence = sum.weight[0] > 0 ? std::norm(sum.weighted[0]) / sum.weight[0] : 0;
        return evidence > 2 ? sum.weighted[0] / sum.weight[0] * (1 - 2 / evidence) : 0;
    }

    /// Weighs by what `model` leaves. Where the model has missed a start or a stop, that is the tone's own doing and
    /// the
    /// moment must count fully: so the noise is never much above all the sound, or all that moves quickly.
    void weighAgainst(Envelope model) {
        std::ranges::transform(samples_, model, model.begin(), std::minus());
        std::vector<float> noise = localPower(model, habits_);
        std::vector<float> ceiling = heard_;
        if (habits_.ownSpan > 0) {
            Envelope quick = blurred(samples_, habits_.ownSpan);
            std::ranges::transform(samples_, quick, quick.begin(), std::minus());
            ceiling = roundPower(std::move(quick), habits_);
        }
        std::ranges::transform(noise, ceiling, noise.begin(),
                               [](float left, float all) { return std::min(left, 2 * all); });
        if (!floor_.empty()) {
            calibrate(noise);
        }
        const float floor = kLullShare * usualQuiet(noise, carrier_) + kLeastNoiseShare * quiet_;
        weights_ = weightsFrom(std::move(noise), floor, carrier_, habits_);
    }

    void weighAgainst(Complex shape) {
        Envelope model(samples_.size());
        std::ranges::transform(carrier_.level, model.begin(),
                               [&](double level) { return std::complex<float>(level * shape); });
        weighAgainst(std::move(model));
    }

private:
    /// What a fit leaves tells when the other sound is loud, but not how loud: a tight fit has swallowed some of it,
    /// and a loose one has left the tone's own flutter. The floor beside the line gives the scale.
    void calibrate(std::vector<float>& noise) const {
        std::vector<float> ratios(noise.size());
        std::ranges::transform(noise, floor_, ratios.begin(),
                               [](float near, float floor) { return near / (floor + kLeastNoise); });
        const float scale = kNearOverFloor / (quantileWhileSounding(ratios, carrier_, 0.5) + kLeastNoise);
        std::ranges::transform(noise, floor_, noise.begin(), [&](float near, float floor) {
            return std::min(std::clamp(scale, habits_.farSpan > 0 ? 1.0F : 0.0F, kMostScale) * near,
                            habits_.mostOverFloor * floor) +
                   kLeastOverFloor * floor;
        });
    }

    const Envelope& samples_;
    const Carrier& carrier_;
    const ToneHabits& habits_;
    std::vector<float> heard_;
    float quiet_;
    std::vector<float> floor_;
    std::vector<float> weights_;
};

/// The carrier's level times `shape`, which has one value for each `block` steps.
Envelope envelopeOf(const std::vector<Complex>& shape, int block, const Carrier& carrier) {
    Envelope envelope(carrier.level.size());
    const auto last = static_cast<double>(shape.size() - 1);
    for (size_t i = 0; i < envelope.size(); ++i) {
        const double place = std::clamp((static_cast<double>(i) + 0.5) / block - 0.5, 0.0, last);
        const auto before = static_cast<size_t>(place);
        const Complex step = shape[std::min(before + 1, shape.size() - 1)] - shape[before];
        envelope[i] = carrier.level[i] * (shape[before] + (place - static_cast<double>(before)) * step);
    }
    return envelope;
}

} // namespace

void lockOn(Carrier& carrier, Baseband& line, const Envelope& guide) {
    double turn = 0;
    for (size_t i = 0; i < guide.size(); ++i) {
        turn += guide[i] == 0.0F ? 0 : std::remainder(std::arg(guide[i]) - turn, kFullTurn);
        carrier.phase[i] += turn / line.multiple;
        line.samples[i] *= phasor(-turn);
    }
}

void refineCarrier(Carrier& carrier, std::span<Baseband> lines, const ToneHabits& habits, int rounds, bool locked) {
    const size_t count = carrier.phase.size();
    Smoother<double, 3> phaseSmoother(habits.phaseSpans, carrier.cuts);
    Smoother<double, 2> levelSmoother(habits.levelSpans);
    std::vector<WeighedLine> weighed;
    for (const Baseband& line : lines) {
        weighed.emplace_back(line, carrier, habits);
    }
    // The floors are measured now. A loud neighbour further off would only tempt the smoothers to follow it.
    for (size_t k = 0; k < lines.size() && habits.farSpan > 0; ++k) {
        const Envelope once = blurred(lines[k].samples, habits.farSpan);
        std::ranges::transform(once, blurred(once, habits.farSpan), lines[k].samples.begin(),
                               [](auto first, auto second) { return 2.0F * first - second; });
    }
    double reach = locked ? lines.back().multiple : 3 * lines.front().multiple;
    for (int round = 0; round < rounds; ++round, reach *= 3) {
        Readings<double> turn(count);
        Readings<double> swell(count);
        for (size_t k = 0; k < lines.size() && lines[k].multiple <= reach; ++k) {
            weighed[k].weighAgainst(weighed[k].constantShape());
            const Complex shape = weighed[k].constantShape();
            const double power = std::norm(shape);
            for (size_t i = 0; i < count; ++i) {
                // Each of the two parts of a complex reading holds half of its noise.
                const double weight = 2 * weighed[k].weights()[i];
                const double lever = lines[k].multiple * carrier.level[i];
                const Complex aligned = Complex(lines[k].samples[i]) * std::conj(shape);
                turn.weight[i] += weight * power * lever * lever;
                turn.weighted[i] += weight * lever * aligned.imag();
                swell.weight[i] += weight * power;
                swell.weighted[i] += weight * (aligned.real() - power * carrier.level[i]);
            }
        }
        for (const int64_t step : carrier.silent) {
            swell.weighted[step] = -swell.weight[step] * kSilenceWeight * carrier.level[step];
            swell.weight[step] *= kSilenceWeight;
            turn.weight[step] = turn.weighted[step] = 0;
        }
        const std::vector<double> turned = phaseSmoother.change(carrier.phase, turn);
        std::ranges::transform(carrier.phase, turned, carrier.phase.begin(), std::plus());
        phaseSmoother.loosenAtBends(carrier.phase);
        for (Baseband& line : lines) {
            for (size_t i = 0; i < count; ++i) {
                line.samples[i] *= phasor(-line.multiple * turned[i]);
            }
        }
        if ((locked || round > 0) && !habits.levelSpans.empty()) {
            std::ranges::transform(carrier.level, levelSmoother.change(carrier.level, swell), carrier.level.begin(),
                                   std::plus());
            levelSmoother.loosenAtBends(carrier.level);
        }
    }
    std::ranges::transform(carrier.level, carrier.level.begin(), [](double level) { return std::max(level, 0.0); });
}

Envelope fitLine(const Carrier& carrier, const Baseband& line, const ToneHabits& habits) {
    WeighedLine weighed(line, carrier, habits);
    weighed.weighAgainst(weighed.constantShape());
    Smoother<Complex, 1> smoother(habits.shapeSpans);
    Envelope envelope;
    for (int round = 0; round < 2; ++round) {
        if (round > 0) {
            weighed.weighAgainst(envelope);
        }
        const Readings<Complex> readings = weighed.readings(habits.shapeBlock);
        std::vector<Complex> shape = smoother.change(std::vector<Complex>(readings.weight.size()), readings);
        double evidence = 0;
        for (size_t i = 0; i < shape.size(); ++i) {
            evidence += readings.weight[i] * std::norm(shape[i]);
        }
        const double freedom = 1 + static_cast<double>(shape.size()) / (4 * smoother.span());
        if (!(evidence > kLeastEvidence * freedom)) {
            return {};
        }
        for (Complex& value : shape) {
            value *= 1 - freedom / evidence;
        }
        envelope = envelopeOf(shape, habits.shapeBlock, carrier);
    }
    return envelope;
}

double steadinessOf(const Carrier& carrier, const Baseband& line, const ToneHabits& habits, int block) {
    const Readings<Complex> blocks = WeighedLine(line, carrier, habits).readings(block);
    const double weight = std::reduce(blocks.weight.begin(), blocks.weight.end());
    if (!(weight > std::ranges::max(blocks.weight))) {
        return 0;
    }
    const Complex mean = std::reduce(blocks.weighted.begin(), blocks.weighted.end()) / weight;
    double variance = 0; // by the jackknife, which a block that outweighs all others cannot fool
    for (size_t i = 0; i < blocks.weight.size(); ++i) {
        variance += std::norm((blocks.weighted[i] - blocks.weight[i] * mean) / (weight - blocks.weight[i]));
    }
    return std::norm(mean) / (variance + kLeastNoise);
}

std::vector<float> quietnessOf(const Envelope& samples, const Carrier& carrier, const ToneHabits& habits) {
    return WeighedLine({1, samples}, carrier, habits).weights();
}

} // namespace ab
