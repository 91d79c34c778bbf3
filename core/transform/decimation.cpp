#include "core/transform/decimation.h"

#include "core/base/vectorised.h"

#include <array>
#include <numbers>

namespace ab {
namespace {

/// A half-band filter has so many pairs of taps besides its middle one.
constexpr size_t kHalfBandPairs = 10;

/// Those of one side, from the outermost: a Kaiser window on a sinc.
std::array<float, kHalfBandPairs> halfBandTaps() {
    constexpr double kKaiserBeta = 14;
    std::array<float, kHalfBandPairs> taps{};
    for (size_t pair = 0; pair < kHalfBandPairs; ++pair) {
        const auto away = static_cast<double>(2 * (kHalfBandPairs - pair) - 1);
        const double window =
            std::cyl_bessel_i(0, kKaiserBeta * std::sqrt(1 - std::pow(away / (2 * kHalfBandPairs), 2))) /
            std::cyl_bessel_i(0, kKaiserBeta);
        taps[pair] = static_cast<float>(window * std::sin(std::numbers::pi * away / 2) / (std::numbers::pi * away));
    }
    return taps;
}

SampleSource<float> halved(SampleSource<float> source) {
    static const std::array taps = halfBandTaps();
    return [source = std::move(source), input = std::vector<float>(),
            odd = std::vector<float>()](Frames start, std::span<float> samples) mutable {
        odd.resize(samples.size() + 2 * kHalfBandPairs);
        input.resize(2 * odd.size());
        source(2 * (start - Frames{kHalfBandPairs}), input);
        vectorisedFor(odd.size(), [from = input.data(), to = odd.data()](size_t i) { to[i] = from[2 * i + 1]; });
        vectorisedFor(samples.size(),
                      [weights = taps, all = input.data(), odds = odd.data(), to = samples.data()](size_t i) {
                          float sum = all[2 * (i + kHalfBandPairs)] / 2;
#pragma GCC unroll 16
                          for (size_t pair = 0; pair < kHalfBandPairs; ++pair) {
                              sum += weights[pair] * (odds[i + pair] + odds[i + 2 * kHalfBandPairs - 1 - pair]);
                          }
                          to[i] = sum;
                      });
    };
}

} // namespace

SampleSource<float> decimated(const Snapshot& audio, int channel, int factor) {
    SampleSource<float> source = [audio, channel](Frames start, std::span<float> samples) {
        audio.read(channel, start, samples);
    };
    for (; factor > 1; factor /= 2) {
        source = halved(std::move(source));
    }
    return source;
}

} // namespace ab
