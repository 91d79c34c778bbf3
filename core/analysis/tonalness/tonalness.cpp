#include "core/analysis/tonalness/tonalness.h"

#include "core/base/hash.h"
#include "core/transform/gabor_transform.h"

#include <numbers>

namespace ab {
namespace {

constexpr float kFaintestMagnitude = 1e-15F;
/// Bins from a tone's peak to where its lobe is 49 dB down.
constexpr int kLobeBins = 3;
/// The pole of the filter that smooths a spectrum into its own threshold.
constexpr float kThresholdPole = 0.9F;

/// A spectrum that can be read beyond its ends, where it is mirrored.
class Mirrored {
public:
    static constexpr int kMargin = 3 * kLobeBins;

    explicit Mirrored(std::span<const float> magnitudes) : values_(magnitudes.size() + 2 * size_t{kMargin}) {
        const int last = static_cast<int>(magnitudes.size()) - 1;
        std::ranges::transform(magnitudes, values_.begin() + kMargin,
                               [](float magnitude) { return magnitude + kFaintestMagnitude; });
        for (int i = 1; i <= kMargin; ++i) {
            values_[kMargin - i] = (*this)[std::min(i, last)];
            values_[kMargin + last + i] = (*this)[std::max(last - i, 0)];
        }
    }

    float operator[](int bin) const { return values_[kMargin + bin]; }

    /// From a bin to its reassigned frequency, in bins.
    float offset(int bin) const {
        return GaborFrame::kOversampling /
               (4 * std::numbers::pi_v<float>)*std::log((*this)[bin + 1] / (*this)[bin - 1]);
    }

private:
    std::vector<float> values_;
};

void amplitudeThreshold(const Mirrored& now, std::vector<float>& values) {
    const int count = static_cast<int>(values.size());
    float level = now[0];
    for (int bin = 0; bin < count; ++bin) {
        values[bin] = level = std::lerp(now[bin], level, kThresholdPole);
    }
    for (int bin = count - 1; bin >= 0; --bin) {
        level = std::lerp(values[bin], level, kThresholdPole);
        values[bin] = level / now[bin];
    }
}

/// Near 0 for a tone and large for noise, up to its sign and a factor that the normalisation removes.
std::vector<float> featureOf(Feature feature, const StepMagnitudes& step) {
    const Mirrored before(step.before);
    const Mirrored now(step.now);
    std::vector<float> values(step.now.size());
    const auto each = [&](auto value) {
        for (int bin = 0; bin < std::ssize(values); ++bin) {
            values[bin] = value(bin);
        }
    };
    const auto sides = [&](int bin, int away) { return now[bin - away] + now[bin + away]; };
    switch (feature) {
    case Feature::AmplitudeContinuity:
        each([&](int bin) { return now[bin] / before[bin] - 1; });
        break;
    case Feature::FrequencyContinuity:
        each([&](int bin) { return std::log(now[bin + 1] / now[bin - 1] * (before[bin - 1] / before[bin + 1])); });
        break;
    case Feature::FrequencyDeviation:
        each([&](int bin) {
            return std::abs(now.offset(bin) - now.offset(bin - 1) + 1) +
                   std::abs(now.offset(bin) - now.offset(bin + 1) - 1);
        });
        break;
    case Feature::FrequencyCoherence:
        // The worst of three steps: bins here are twice as wide as the paper's, and in one step a tone between two of
        // them would be as far off as noise.
        each([&, after = Mirrored(step.after)](int bin) {
            return std::max({std::abs(before.offset(bin)), std::abs(now.offset(bin)), std::abs(after.offset(bin))});
        });
        break;
    case Feature::AmplitudeThreshold:
        amplitudeThreshold(now, values);
        break;
    case Feature::Peakiness:
        each([&](int bin) { return sides(bin, kLobeBins) / now[bin]; });
        break;
    case Feature::ExtendedPeakiness:
        each([&](int bin) {
            return (sides(bin, kLobeBins) + sides(bin, 2 * kLobeBins) + sides(bin, 3 * kLobeBins)) / now[bin];
        });
        break;
    case Feature::CentreOfGravity:
        each([&](int bin) { return std::log((step.after[bin] + kFaintestMagnitude) / before[bin]); });
        break;
    }
    return values;
}

/// The median of each feature in white noise. It is the same at every level, as all lattices have one shape.
std::array<float, kFeatureCount> noiseMedians() {
    const GaborFrame frame(48000, 32);
    GaborAnalyser<float> analyser(frame, [](Frames start, std::span<float> samples) {
        std::ranges::generate(samples, [&] { return static_cast<float>(noiseAt(2, start++)); });
    });
    Grid<float> magnitudes(24, frame.bins());
    for (int row = 0; row < magnitudes.rows; ++row) {
        std::ranges::transform(analyser.at(row), magnitudes[row].begin(),
                               [](std::complex<float> c) { return std::abs(c); });
    }
    std::array<float, kFeatureCount> medians{};
    for (int feature = 0; feature < kFeatureCount; ++feature) {
        std::vector<float> all;
        for (int row = 1; row + 1 < magnitudes.rows; ++row) {
            std::ranges::transform(featureOf(static_cast<Feature>(feature), stepOf(magnitudes, row)),
                                   std::back_inserter(all), [](float v) { return std::abs(v); });
        }
        std::ranges::nth_element(all, all.begin() + std::ssize(all) / 2);
        medians[feature] = all[all.size() / 2];
    }
    return medians;
}

} // namespace

Grid<float> magnitudesOf(const Snapshot& audio, const std::vector<int>& channels, const GaborFrame& frame,
                         Frames firstCentre, int count) {
    Grid<float> magnitudes(count, frame.bins());
    for (const int channel : channels) {
        GaborAnalyser<float> analyser(frame, audio, channel);
        for (int row = 0; row < count; ++row) {
            std::ranges::transform(
                analyser.around(firstCentre + Frames{row} * frame.hop()), magnitudes[row], magnitudes[row].begin(),
                [](std::complex<float> c, float sum) { return sum + c.real() * c.real() + c.imag() * c.imag(); });
        }
    }
    std::ranges::for_each(magnitudes.values, [share = 1 / static_cast<float>(channels.size())](float& value) {
        value = std::sqrt(value * share);
    });
    return magnitudes;
}

std::vector<float> frequencyOffsetsOf(std::span<const float> magnitudes) {
    const Mirrored spectrum(magnitudes);
    std::vector<float> offsets(magnitudes.size());
    std::ranges::generate(offsets, [&, bin = 0]() mutable { return spectrum.offset(bin++); });
    return offsets;
}

std::vector<float> tonalnessOf(const StepMagnitudes& step, const TonalnessMeasure& measure) {
    static const std::array<float, kFeatureCount> medians = noiseMedians();
    const float root = measure.geometricMean ? static_cast<float>(measure.features.size()) : 1;
    std::vector<float> scores(step.now.size());
    for (const Feature feature : measure.features) {
        const float median = medians[static_cast<int>(feature)];
        std::ranges::transform(
            featureOf(feature, step), scores, scores.begin(),
            [scale = 1 / (median * median * root)](float value, float sum) { return sum + scale * value * value; });
    }
    std::ranges::for_each(scores, [](float& halvings) { halvings = halvings < 60 ? std::exp2(-halvings) : 0; });
    return scores;
}

} // namespace ab
