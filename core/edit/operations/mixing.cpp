#include "core/edit/operations/mixing.h"

#include "core/transform/gabor_transform.h"

namespace ab {
namespace {

/// The change is `source`'s coefficients, each times its weight and `factor`.
auto addWeighted(const Snapshot& source, double factor) {
    return [source, factor](const Mask& mask, int channel, StepRange) -> Operation::StepChange {
        auto analyser = std::make_shared<GaborAnalyser<double>>(mask.frame(), source, channel);
        return
            [analyser, factor](int64_t step, std::span<const float> weights, std::span<std::complex<double>> change) {
                const auto coefficients = analyser->at(step);
                for (size_t bin = 0; bin < change.size(); ++bin) {
                    change[bin] = coefficients[bin] * (weights[bin] * factor);
                }
            };
    };
}

} // namespace

Operation scaleBy(const Snapshot& audio, double factor) {
    return {addWeighted(audio, factor - 1), [factor](int, Frames, std::span<double> samples) {
                std::ranges::transform(samples, samples.begin(), [factor](double sample) { return sample * factor; });
            }};
}

Operation mixTowards(const Snapshot& audio, const Snapshot& target, double strength) {
    return {addWeighted(target.minus(audio), strength),
            [target, strength](int channel, Frames start, std::span<double> samples) {
                std::vector<double> wanted(samples.size());
                target.read(channel, start, std::span(wanted));
                std::ranges::transform(samples, wanted, samples.begin(),
                                       [strength](double now, double goal) { return std::lerp(now, goal, strength); });
            }};
}

} // namespace ab
