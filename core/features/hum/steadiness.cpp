#include "core/features/hum/steadiness.h"

#include "core/dsp/filtering.h"

namespace ab {
namespace {

/// The steps in a block that is shorter than a beat. A loop is the same from bar to bar, but not within one.
constexpr int kShortBlock = 7;
/// The periods of rhythms that are looked for, in steps: 0.1 to 2.5 s.
constexpr Range<int> kRhythmLags{5, 140};
/// The sound around a line repeats if its autocorrelation rises by this much to a peak. The first peak that reaches
/// this share of the highest is its period.
constexpr float kRepeatRise = 0.3F;
constexpr float kFirstPeakShare = 0.7F;
/// A line that turns by less than this in that period, in radians, repeats along with it. Hum under a loop does so by
/// chance once in six times.
constexpr float kInStep = 0.5F;
/// The rest of a rhythm has at least this share of the power of any one of its lines.
constexpr float kLeastRest = 0.3F;
/// The harmonics that may join in following a carrier.
constexpr int kFollowedHarmonics = 16;

/// The sum of `values[i + lag] * conj(values[i])` for so many lags from 0 on.
Envelope laggedProducts(const Envelope& values, size_t lags) {
    const size_t padded = (lags + 7) / 8 * 8; // whole vectors
    std::vector<float> real(values.size() + padded);
    std::vector<float> imaginary(real.size());
    std::ranges::transform(values, real.begin(), [](std::complex<float> value) { return value.real(); });
    std::ranges::transform(values, imaginary.begin(), [](std::complex<float> value) { return value.imag(); });
    const auto correlated = [&](const std::vector<float>& later, const std::vector<float>& earlier) {
        std::vector<float> sums(padded);
        addFiltered<float>(later.data(), std::span(earlier).first(values.size()), 1, sums);
        return sums;
    };
    const std::array parts{correlated(real, real), correlated(imaginary, imaginary), correlated(imaginary, real),
                           correlated(real, imaginary)};
    Envelope products(lags);
    for (size_t lag = 0; lag < lags; ++lag) {
        products[lag] = {parts[0][lag] + parts[1][lag], parts[2][lag] - parts[3][lag]};
    }
    return products;
}

} // namespace

bool repeatsWithRhythm(const Carrier& carrier, const Baseband& line) {
    std::vector<float> weights = quietnessOf(line.samples, carrier, kHumHabits);
    std::complex<float> mean;
    float total = 0;
    for (size_t i = 0; i < weights.size(); ++i) {
        weights[i] *= static_cast<float>(carrier.level[i]);
        mean += weights[i] * line.samples[i];
        total += weights[i];
    }
    mean /= total;
    Envelope rest(weights.size());
    float energy = 0;
    for (size_t i = 0; i < rest.size(); ++i) {
        rest[i] = std::sqrt(weights[i]) * (line.samples[i] - mean);
        energy += powerOf(rest[i]);
    }
    if (!(energy > kLeastRest * total * powerOf(mean))) {
        return false;
    }
    const int count = static_cast<int>(rest.size());
    Envelope correlation(std::min(kRhythmLags.end, count / 3));
    std::vector<float> rises(correlation.size());
    const Envelope products = laggedProducts(rest, correlation.size());
    float lowest = 1;
    for (int lag = 1; lag < std::ssize(correlation); ++lag) {
        correlation[lag] = products[lag] / energy * (static_cast<float>(count) / static_cast<float>(count - lag));
        lowest = std::min(lowest, std::abs(correlation[lag]));
        rises[lag] = std::abs(correlation[lag]) - lowest;
    }
    const float least = std::max(kRepeatRise, kFirstPeakShare * std::ranges::max(rises));
    for (int lag = kRhythmLags.begin; lag + 1 < std::ssize(rises); ++lag) {
        if (rises[lag] >= least && rises[lag] >= rises[lag + 1]) {
            // The peak lies between two steps, and the phase turns quickly there.
            const double offset = vertexThrough(rises[lag - 1], rises[lag], rises[lag + 1]).offset;
            const float onward = std::arg(correlation[offset > 0 ? lag + 1 : lag - 1] * std::conj(correlation[lag]));
            return std::abs(std::arg(correlation[lag]) + std::abs(offset) * onward) < kInStep;
        }
    }
    return false;
}

int steadinessBlock(const Carrier& carrier) {
    return static_cast<int>(std::clamp<int64_t>(carrier.trusted.size() / 8, 4, 28));
}

double proofOfLine(const Carrier& carrier, const Baseband& line, double needed) {
    const int block = steadinessBlock(carrier);
    double proof = steadinessOf(carrier, line, kHumHabits, block) / needed;
    if (proof > 1 && block > kShortBlock) {
        proof = std::min(proof, steadinessOf(carrier, line, kHumHabits, kShortBlock) / needed);
    }
    return proof > 1 && repeatsWithRhythm(carrier, line) ? 0 : proof;
}

void followClosely(const HumCells& cells, Carrier& carrier, std::vector<Baseband> lines) {
    ToneHabits habits = kHumHabits;
    habits.phaseSpans = kWowHabits.phaseSpans;
    refineCarrier(carrier, lines, habits, 6, true);
    const size_t known = lines.size();
    const Hertz fundamental = cells.meanFrequency(carrier);
    for (int k = 1; k <= kFollowedHarmonics && k * fundamental < cells.highest(); ++k) {
        if (std::ranges::count(lines, k, &Baseband::multiple) == 0) {
            if (Baseband line = cells.basebandOf(carrier, k);
                steadinessOf(carrier, line, kHumHabits, steadinessBlock(carrier)) > kClearHarmonic) {
                lines.push_back(std::move(line));
            }
        }
    }
    if (lines.size() > known) {
        std::ranges::sort(lines, {}, &Baseband::multiple);
        refineCarrier(carrier, lines, habits, 4, true);
    }
}

} // namespace ab
