#include "core/dsp/tonalness.h"

#include "core/base/hash.h"
#include "core/base/numbers.h"
#include "core/base/quick_math.h"
#include "core/transform/gabor_transform.h"
#include "core/transform/spectra.h"

#include <numbers>

namespace ab {
namespace {

constexpr float kFaintestMagnitude = 1e-15F;
/// Bins from a tone's peak to where its lobe is 49 dB down.
constexpr int kLobeBins = 3;
/// The pole of the filter that smooths a spectrum into its own threshold.
constexpr float kThresholdPole = 0.9F;

/// A spectrum that can be read a little beyond its ends.
struct Padded {
    const float* first;

    float operator[](int bin) const { return first[bin]; }
    /// From a bin to its reassigned frequency, in bins.
    float offset(int bin) const {
        constexpr auto kPerOctave =
            static_cast<float>(GaborFrame::kOversampling * std::numbers::ln2 / (4 * std::numbers::pi));
        return kPerOctave * quickLog2(first[bin + 1] / first[bin - 1]);
    }
};

/// A copy of a spectrum that is mirrored at its ends, and nowhere 0.
class Mirrored {
public:
    static constexpr int kMargin = 3 * kLobeBins;

    explicit Mirrored(std::span<const float> magnitudes) : values_(magnitudes.size() + 2 * size_t{kMargin}) {
        const int bins = static_cast<int>(magnitudes.size());
        float* first = &values_[kMargin];
        vectorisedFor(bins, [=](int bin) { first[bin] = magnitudes[bin] + kFaintestMagnitude; });
        mirrorEnds(first, bins, kMargin);
    }

    Padded spectrum() const { return {&values_[kMargin]}; }

private:
    std::vector<float> values_;
};

struct MirroredStep {
    explicit MirroredStep(const StepMagnitudes& step) : before(step.before), now(step.now), after(step.after) {}

    Mirrored before;
    Mirrored now;
    Mirrored after;
};

void amplitudeThreshold(Padded now, std::vector<float>& values) {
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
void measureFeature(Feature feature, const MirroredStep& step, std::vector<float>& values) {
    const Padded before = step.before.spectrum();
    const Padded now = step.now.spectrum();
    const Padded after = step.after.spectrum();
    const auto each = [&values](auto value) {
        vectorisedFor(static_cast<int>(values.size()),
                      [value, out = values.data()](int bin) { out[bin] = value(bin); });
    };
    const auto sides = [=](int bin, int away) { return now[bin - away] + now[bin + away]; };
    switch (feature) {
    case Feature::AmplitudeContinuity:
        each([=](int bin) { return now[bin] / before[bin] - 1; });
        break;
    case Feature::FrequencyContinuity:
        each([=](int bin) { return quickLog2(now[bin + 1] / now[bin - 1] * (before[bin - 1] / before[bin + 1])); });
        break;
    case Feature::FrequencyDeviation:
        each([=](int bin) {
            return std::abs(now.offset(bin) - now.offset(bin - 1) + 1) +
                   std::abs(now.offset(bin) - now.offset(bin + 1) - 1);
        });
        break;
    case Feature::FrequencyCoherence:
        // The worst of three steps: bins here are twice as wide as the paper's, and in one step a tone between two of
        // them would be as far off as noise.
        each([=](int bin) {
            return std::max(std::max(std::abs(before.offset(bin)), std::abs(now.offset(bin))),
                            std::abs(after.offset(bin)));
        });
        break;
    case Feature::AmplitudeThreshold:
        amplitudeThreshold(now, values);
        break;
    case Feature::Peakiness:
        each([=](int bin) { return sides(bin, kLobeBins) / now[bin]; });
        break;
    case Feature::ExtendedPeakiness:
        each([=](int bin) {
            return (sides(bin, kLobeBins) + sides(bin, 2 * kLobeBins) + sides(bin, 3 * kLobeBins)) / now[bin];
        });
        break;
    case Feature::CentreOfGravity:
        each([=](int bin) { return quickLog2(after[bin] / before[bin]); });
        break;
    }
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
            std::vector<float> values(frame.bins());
            measureFeature(static_cast<Feature>(feature), MirroredStep(stepOf(magnitudes, row)), values);
            std::ranges::transform(values, std::back_inserter(all), [](float v) { return std::abs(v); });
        }
        medians[feature] = quantileOf(std::move(all), 0.5);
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
            foldPower(analyser.around(firstCentre + Frames{row} * frame.hop()).data(), magnitudes[row], std::plus());
        }
    }
    vectorisedFor(magnitudes.values.size(),
                  [values = magnitudes.values.data(), share = 1 / static_cast<float>(channels.size())](size_t i) {
                      values[i] = std::sqrt(values[i] * share);
                  });
    return magnitudes;
}

std::vector<float> frequencyOffsetsOf(std::span<const float> magnitudes) {
    const Mirrored mirrored(magnitudes);
    std::vector<float> offsets(magnitudes.size());
    std::ranges::generate(offsets, [&, bin = 0]() mutable { return mirrored.spectrum().offset(bin++); });
    return offsets;
}

std::vector<float> tonalnessOf(const StepMagnitudes& step, const TonalnessMeasure& measure) {
    static const std::array<float, kFeatureCount> medians = noiseMedians();
    const float root = measure.geometricMean ? static_cast<float>(measure.features.size()) : 1;
    std::vector<float> scores(step.now.size());
    std::vector<float> values(scores.size());
    const MirroredStep mirrored(step);
    for (const Feature feature : measure.features) {
        const float median = medians[static_cast<int>(feature)];
        measureFeature(feature, mirrored, values);
        vectorisedFor(scores.size(), [scale = 1 / (median * median * root), value = values.data(),
                                      sum = scores.data()](size_t i) { sum[i] += scale * value[i] * value[i]; });
    }
    vectorisedFor(scores.size(), [score = scores.data()](size_t i) { score[i] = quickHalved(score[i]); });
    return scores;
}

} // namespace ab
