#include "core/analysis/noise/shrinkage.h"

#include "core/transform/tight_frame.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace ab {
namespace {

/// Thresholds, in deviations of the noise. A neighbourhood's mean swings less than one coefficient, so it needs less.
constexpr float kLassoThreshold = 1.5F;
constexpr float kGroupThreshold = 1.25F;
constexpr Seconds kMiddleWindow = 0.064;
constexpr Seconds kShrinkageMargin = 0.55;

/// One resolution of the combined method, with the half-sizes in steps and bins of its wide neighbourhood.
struct Resolution {
    Seconds window;
    int steps;
    int bins;
};
/// The short one keeps attacks and speech, the long one tones.
constexpr std::array<Resolution, 2> kResolutions = {{{0.032, 4, 9}, {0.16, 5, 8}}};
/// The combined method's threshold, in powers of the noise, is the first of these where the wide neighbourhood holds
/// sound. The second adds to it as that sound fades, and the third, steeply, where there is only noise. Lone survivors
/// there would be heard as musical noise.
constexpr float kBaseThreshold = 1.25F;
constexpr float kFaintThreshold = 2.5F;
constexpr float kPauseThreshold = 18;
/// The Wiener pass's share in the result. It restores what shrinking took, and the rest keeps the sharper attacks.
constexpr float kWienerShare = 0.7F;

cv::Mat1f matOf(Grid<float>& grid) {
    return {grid.rows, grid.columns, grid.values.data()};
}

/// One signal with its noise, in one frame.
class NoisyFrame {
public:
    NoisyFrame(int rate, Seconds window, const NoiseProfile& profile, int signal, Decibels threshold)
        : frame(rate, window), inverseNoise_(profile.sampled(signal, frame.bins(), rate)) {
        const auto raised = static_cast<float>(std::pow(10, threshold / 10));
        std::ranges::for_each(inverseNoise_, [raised](float& power) { power = 1 / (power * raised); });
    }

    /// The power of each coefficient over that of the noise, limited so that sums of it stay finite and exact enough.
    Grid<float> relativePower(const Coefficients& coefficients) const {
        constexpr float kLargest = 1e9F;
        Grid<float> power(coefficients.rows, coefficients.columns);
        for (int row = 0; row < power.rows; ++row) {
            const auto* parts = reinterpret_cast<const float*>(coefficients[row].data());
            float* out = power[row].data();
            for (int bin = 0, count = power.columns; bin < count; ++bin) {
                const float ratio =
                    (parts[2 * bin] * parts[2 * bin] + parts[2 * bin + 1] * parts[2 * bin + 1]) * inverseNoise_[bin];
                out[bin] = ratio < kLargest ? ratio : kLargest;
            }
        }
        return power;
    }

    TightFrame frame;

private:
    std::vector<float> inverseNoise_;
};

void filterOverTime(Grid<float>& power, const std::vector<float>& weights) {
    cv::sepFilter2D(matOf(power), matOf(power), CV_32F, cv::Mat1f(1, 1, 1.0F), weights);
}

void multiply(Coefficients& coefficients, const Grid<float>& gains) {
    std::ranges::transform(coefficients.values, gains.values, coefficients.values.begin(),
                           [](std::complex<float> c, float gain) { return c * gain; });
}

/// c = S(c + V(x - V* c)), from c = 0.
std::vector<float> iteratedLasso(const std::vector<float>& noisy, Frames start, NoisyFrame level,
                                 const Shrinkage& settings, const Progress& progress) {
    Coefficients kept;
    std::vector<float> estimate(noisy.size());
    for (int iteration = 0; iteration < settings.iterations; ++iteration) {
        progress.throwIfCancelled();
        std::ranges::transform(noisy, estimate, estimate.begin(), std::minus());
        Coefficients next = level.frame.analyse(estimate, start);
        std::ranges::transform(kept.values, next.values, next.values.begin(), std::plus());
        Grid<float> gains = level.relativePower(next);
        if (settings.method == Shrinkage::Method::GroupLasso) {
            filterOverTime(gains, neighbourhoodWeights(settings.neighbourhood));
            std::ranges::transform(gains.values, gains.values.begin(), groupLassoGain);
        } else {
            std::ranges::for_each(gains.values,
                                  [](float& value) { value = std::max(0.0F, 1 - kLassoThreshold / std::sqrt(value)); });
        }
        multiply(kept = std::move(next), gains);
        std::ranges::fill(estimate, 0.0F);
        level.frame.expand(kept, 1, estimate, start);
    }
    return estimate;
}

/// Adds half of the estimate at one resolution to `pilot`.
void addShrunk(const std::vector<float>& noisy, Frames start, NoisyFrame level, const Resolution& resolution,
               std::vector<float>& pilot) {
    Coefficients coefficients = level.frame.analyse(noisy, start);
    Grid<float> near = level.relativePower(coefficients);
    Grid<float> wide(near.rows, near.columns);
    cv::blur(matOf(near), matOf(wide), {2 * resolution.bins + 1, 2 * resolution.steps + 1});
    filterOverTime(near, {0.25F, 0.5F, 0.25F});
    std::ranges::transform(near.values, wide.values, near.values.begin(), [](float close, float around) {
        const float faint = 1 / (around * around + 1e-6F);
        const float gain =
            1 - (kBaseThreshold + faint * (kFaintThreshold + faint * faint * kPauseThreshold)) / (close + 1e-6F);
        return gain > 0 ? gain : 0;
    });
    multiply(coefficients, near);
    level.frame.expand(coefficients, 0.5F, pilot, start);
}

/// A mix of the pilot and the Wiener filter that takes the pilot for the clean sound.
std::vector<float> wienerPass(const std::vector<float>& noisy, Frames start, NoisyFrame level,
                              std::vector<float> pilot) {
    Grid<float> gains = level.relativePower(level.frame.analyse(pilot, start));
    std::ranges::for_each(gains.values, [](float& value) { value = value / (1 + value); });
    Coefficients coefficients = level.frame.analyse(noisy, start);
    multiply(coefficients, gains);
    std::ranges::for_each(pilot, [](float& sample) { sample *= 1 - kWienerShare; });
    level.frame.expand(coefficients, kWienerShare, pilot, start);
    return pilot;
}

} // namespace

std::vector<float> neighbourhoodWeights(Shrinkage::Neighbourhood neighbourhood) {
    using enum Shrinkage::Neighbourhood;
    std::vector<float> weights;
    for (int step = -kNeighbourhoodReach; step <= kNeighbourhoodReach; ++step) {
        const bool unseen = (neighbourhood == Attacks && step < 0) || (neighbourhood == Tails && step > 0);
        weights.push_back(static_cast<float>(unseen                       ? 0
                                             : neighbourhood == Rectangle ? 1
                                                                          : kNeighbourhoodReach + 1 - std::abs(step)));
    }
    const float sum = std::accumulate(weights.begin(), weights.end(), 0.0F);
    std::ranges::for_each(weights, [sum](float& weight) { weight /= sum; });
    return weights;
}

float groupLassoGain(float relativePower) {
    return relativePower > kGroupThreshold * kGroupThreshold ? 1 - kGroupThreshold / std::sqrt(relativePower) : 0;
}

std::vector<float> withoutNoise(const Snapshot& audio, int signal, FrameRange range, const NoiseProfile& profile,
                                const Shrinkage& settings, const Progress& progress) {
    const FrameRange read = range.widened(static_cast<Frames>(kShrinkageMargin * audio.rate()));
    std::vector<float> noisy(read.size());
    readSignal(audio, signal, read.begin, noisy);
    const auto levelOf = [&](Seconds window) {
        return NoisyFrame(audio.rate(), window, profile, signal, settings.threshold);
    };
    std::vector<float> clean(noisy.size());
    if (settings.method == Shrinkage::Method::Combined) {
        for (const Resolution& resolution : kResolutions) {
            addShrunk(noisy, read.begin, levelOf(resolution.window), resolution, clean);
            progress.throwIfCancelled();
        }
        clean = wienerPass(noisy, read.begin, levelOf(kMiddleWindow), std::move(clean));
    } else {
        clean = iteratedLasso(noisy, read.begin, levelOf(kMiddleWindow), settings, progress);
    }
    return {clean.begin() + (range.begin - read.begin), clean.begin() + (range.end - read.begin)};
}

} // namespace ab
