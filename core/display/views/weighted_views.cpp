#include "core/display/views/weighted_views.h"

#include "core/base/hash.h"
#include "core/base/numbers.h"
#include "core/transform/gabor_transform.h"
#include "core/transform/spectra.h"

#include <map>

namespace ab {
namespace {

/// The gain of each bin, from the magnitudes of the steps around it in order.
using Weighting = std::function<std::vector<float>(int channel, const std::vector<std::span<const float>>& steps)>;

class WeightedReader final : public ViewReader {
public:
    WeightedReader(const GaborFrame& frame, const Snapshot& audio, int channel, Frames spacing, int context,
                   Weighting weighting)
        : analyser_(frame, audio, channel), hop_(frame.hop()), spacing_(spacing), channel_(channel), context_(context),
          weighting_(std::move(weighting)) {
        for (int bin = 0; bin < frame.bins(); ++bin) {
            frequencies_.push_back(frame.frequencyOf(bin));
        }
    }

    std::span<const Hertz> frequencies() const override { return frequencies_; }

    void raise(StepRange steps, int firstBin, std::span<float> power) override {
        for (int64_t step = steps.begin; step < steps.end; ++step) {
            raiseAt(step * spacing_, firstBin, power);
        }
    }

private:
    void raiseAt(Frames centre, int firstBin, std::span<float> power) {
        recent_.erase(recent_.begin(), recent_.lower_bound(centre - context_ * hop_));
        std::vector<std::span<const float>> steps;
        for (Frames at = centre - context_ * hop_; at <= centre + context_ * hop_; at += hop_) {
            std::vector<float>& magnitudes = recent_[at];
            if (magnitudes.empty()) {
                magnitudes.resize(frequencies_.size());
                foldPower(analyser_.around(at).data(), magnitudes, [](float, float now) { return std::sqrt(now); });
            }
            steps.emplace_back(magnitudes);
        }
        const std::vector<float> gains = weighting_(channel_, steps);
        vectorisedFor(power.size(), [power, own = &steps[context_][firstBin], gain = &gains[firstBin]](size_t i) {
            power[i] = std::max(power[i], own[i] * gain[i] * own[i] * gain[i]);
        });
    }

    GaborAnalyser<float> analyser_;
    Frames hop_;
    Frames spacing_;
    int channel_;
    int context_;
    Weighting weighting_;
    std::vector<Hertz> frequencies_;
    std::map<Frames, std::vector<float>> recent_;
};

class WeightedView final : public View {
public:
    /// `context` is how many steps on either side `weighting` looks at.
    WeightedView(GaborFrame frame, uint64_t key, int context, Weighting weighting)
        : frame_(std::move(frame)), key_(mix(mix(frame_.rate(), frame_.hop()), key)), context_(context),
          weighting_(std::move(weighting)) {}

    uint64_t key() const override { return key_; }
    Frames hop() const override { return frame_.hop(); }
    Hertz binSpacing(Hertz /*at*/) const override { return frame_.cell().height; }
    Frames reach() const override { return frame_.size() + context_ * hop(); }
    std::unique_ptr<ViewReader> open(const Snapshot& audio, int channel, const ViewDetail& detail) const override {
        return std::make_unique<WeightedReader>(frame_, audio, channel, detail.spacing, context_, weighting_);
    }

private:
    GaborFrame frame_;
    uint64_t key_;
    int context_;
    Weighting weighting_;
};

} // namespace

ViewPtr tonalnessView(const GaborFrame& frame, const TonalnessMeasure& measure) {
    const uint64_t key = mix(checksum(std::as_bytes(std::span(measure.features))), measure.geometricMean ? 1 : 0);
    return std::make_shared<WeightedView>(frame, key, 1,
                                          [measure](int, const std::vector<std::span<const float>>& steps) {
                                              return tonalnessOf({steps[0], steps[1], steps[2]}, measure);
                                          });
}

ViewPtr sparseView(const GaborFrame& frame, const NoiseProfile& profile, const Shrinkage& settings) {
    const auto window = frame.window<double>();
    const double energy = energyOf(window) * std::pow(10, settings.threshold / 10);
    const std::vector<float> weights = neighbourhoodWeights(settings.neighbourhood);
    uint64_t key = checksum(std::as_bytes(std::span(weights)));
    auto noise = std::make_shared<std::vector<std::vector<float>>>();
    for (int signal = 0; signal < std::ssize(profile.spectra); ++signal) {
        std::vector<float>& power = noise->emplace_back(profile.sampled(signal, frame.bins(), frame.rate()));
        std::ranges::for_each(power, [energy](float& value) { value = static_cast<float>(value * energy); });
        key = mix(key, checksum(std::as_bytes(std::span(power))));
    }
    return std::make_shared<WeightedView>(
        frame, key, kNeighbourhoodReach,
        [noise, weights](int channel, const std::vector<std::span<const float>>& steps) {
            std::vector<float> gains(steps.front().size());
            for (size_t step = 0; step < steps.size(); ++step) {
                vectorisedFor(gains.size(), [weight = weights[step], in = steps[step].data(),
                                             sum = gains.data()](size_t i) { sum[i] += weight * in[i] * in[i]; });
            }
            std::ranges::transform(gains, noise->at(channel), gains.begin(), std::divides());
            toGroupLassoGains(gains);
            return gains;
        });
}

} // namespace ab
