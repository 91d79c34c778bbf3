#include "tests/support/signals.h"

#include "core/audio/snapshot_builder.h"

#include <complex>
#include <numbers>
#include <numeric>
#include <random>

namespace ab::test {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;

template <typename Real>
Snapshot build(const std::vector<Signal>& channels, int rate) {
    std::vector<Real> interleaved;
    for (size_t i = 0; i < channels.front().size(); ++i) {
        for (const Signal& channel : channels) {
            interleaved.push_back(static_cast<Real>(channel[i]));
        }
    }
    SnapshotBuilder<Real> builder(rate, static_cast<int>(channels.size()), sharedStore());
    builder.append(interleaved);
    return builder.finish();
}

} // namespace

Signal sine(Hertz frequency, double amplitude, Seconds length, int rate) {
    Signal signal(std::llround(length * rate));
    for (size_t i = 0; i < signal.size(); ++i) {
        signal[i] = amplitude * std::sin(kTurn * frequency * static_cast<double>(i) / rate);
    }
    return signal;
}

Signal whiteNoise(double deviation, Frames length, unsigned seed) {
    std::mt19937 random(seed);
    std::normal_distribution<double> normal;
    Signal signal(length);
    std::ranges::generate(signal, [&] { return deviation * normal(random); });
    return signal;
}

Signal sum(Signal left, const Signal& right) {
    left.resize(std::max(left.size(), right.size()));
    std::transform(right.begin(), right.end(), left.begin(), left.begin(), std::plus());
    return left;
}

Signal scaled(Signal signal, double factor) {
    for (double& sample : signal) {
        sample *= factor;
    }
    return signal;
}

Signal slice(const Signal& signal, TimeRange time, int rate) {
    const auto at = [&](Seconds t) {
        return signal.begin() + std::min<Frames>(std::llround(t * rate), std::ssize(signal));
    };
    return {at(time.begin), at(time.end)};
}

double rms(const Signal& signal) {
    return std::sqrt(std::inner_product(signal.begin(), signal.end(), signal.begin(), 0.0) /
                     static_cast<double>(signal.size()));
}

Decibels snr(const Signal& reference, const Signal& estimate) {
    return decibelsOf(rms(reference) / rms(sum(reference, scaled(estimate, -1))));
}

Decibels toneLevel(const Signal& signal, Hertz frequency, int rate) {
    const auto length = static_cast<double>(signal.size());
    std::complex<double> projection;
    for (size_t i = 0; i < signal.size(); ++i) {
        const auto position = static_cast<double>(i);
        const double window = 1 - std::cos(kTurn * position / length);
        projection += signal[i] * std::polar(window, -kTurn * frequency * position / rate);
    }
    return decibelsOf(2 * std::abs(projection) / length);
}

BlockStore& sharedStore() {
    static BlockStore store;
    return store;
}

Snapshot snapshotOf(const std::vector<Signal>& channels, int rate, Precision precision) {
    return precision == Precision::Single ? build<float>(channels, rate) : build<double>(channels, rate);
}

Signal samplesOf(const Snapshot& audio, int channel) {
    Signal signal(audio.frames());
    audio.readExact(channel, 0, signal);
    return signal;
}

bool identical(const Snapshot& left, const Snapshot& right) {
    bool same = left.rate() == right.rate() && left.channels() == right.channels();
    for (int channel = 0; same && channel < left.channels(); ++channel) {
        const Signal ours = samplesOf(left, channel);
        const Signal theirs = samplesOf(right, channel);
        same = std::ranges::equal(std::as_bytes(std::span(ours)), std::as_bytes(std::span(theirs)));
    }
    return same;
}

} // namespace ab::test
