#include "core/display/views/attack_gain.h"

#include "core/base/quick_math.h"
#include "core/base/vectorised.h"
#include "core/transform/gabor_frame.h"

#include <array>
#include <numbers>
#include <numeric>

namespace ab {
namespace {

/// The blur must reach as far as a loud tone's skirt does, or lines would stand beside the tone.
constexpr double kBlurSigmas = 7;
/// A ratio counts as far as its mean with `neighbours` on each side lies beyond that of noise, in octaves of power.
struct Judge {
    int neighbours;
    Range<float> rise;
    Range<float> dip;
};
/// Many neighbours are steadier, and so tell the faint edge of a broad click's smear from noise.
constexpr std::array kJudges{Judge{4, {0.9F, 1.9F}, {1.3F, 2.6F}}, Judge{20, {0.6F, 1.2F}, {0.45F, 1.0F}}};
/// Far below what a picture shows.
constexpr float kNoPower = 1e-30F;
constexpr size_t kLanes = 8;

} // namespace

AttackGain::AttackGain(int ratio, int padding, double spectra)
    : stride_(ratio * padding),
      idle_(static_cast<float>(0.7 * std::log2(std::log(0.3 + 0.7 * std::max(spectra, 1.0)) + 0.56 + 0.44 / ratio))) {
    const double sigma = padding * std::sqrt(GaborFrame::kOversampling * (ratio * ratio - 1) / (4 * std::numbers::pi));
    blur_.resize(2 * kLanes * (static_cast<size_t>(kBlurSigmas * sigma) / kLanes + 1));
    for (size_t i = 0; i < blur_.size(); ++i) {
        const double away = (static_cast<double>(i) - static_cast<double>(blur_.size()) / 2) / sigma;
        blur_[i] = static_cast<float>(ratio * std::exp(-away * away / 2) / (sigma * std::sqrt(2 * std::numbers::pi)));
    }
}

std::span<const float> AttackGain::of(std::span<const float> shortPower, std::span<const float> longPower,
                                      Range<int> bins) {
    const Range<int> near = bins.widened(kJudges.back().neighbours).within({0, static_cast<int>(shortPower.size())});
    const auto last = static_cast<int>(longPower.size()) - 1;
    mirrored_.resize(static_cast<size_t>(near.size()) * stride_ + blur_.size());
    for (int bin = near.begin * stride_ - static_cast<int>(blur_.size()) / 2; float& power : mirrored_) {
        power = longPower[std::max(last - std::abs(last - std::abs(bin++)), 0)];
    }
    blurred_.resize(near.size());
    ratios_.resize(near.size());
    vectorised([&] {
        for (size_t i = 0; i < ratios_.size(); ++i) {
            std::array<float, kLanes> sums{};
            const float* power = &mirrored_[i * stride_];
            for (size_t tap = 0; tap < blur_.size(); tap += kLanes) {
                for (size_t lane = 0; lane < kLanes; ++lane) {
                    sums[lane] += blur_[tap + lane] * power[tap + lane];
                }
            }
            blurred_[i] = std::accumulate(sums.begin(), sums.end(), kNoPower);
        }
    });
    // Over three bins, which fills the holes that a short window has in any noise.
    for (int i = 0; i < near.size(); ++i) {
        const auto around = [&](const float* power) {
            return power[std::max(i - 1, 0)] + power[i] + power[std::min(i + 1, near.size() - 1)];
        };
        ratios_[i] = quickLog2(around(&shortPower[near.begin]) + kNoPower) - quickLog2(around(blurred_.data()));
    }
    sums_.assign(1, 0);
    std::partial_sum(ratios_.begin(), ratios_.end(), std::back_inserter(sums_));
    gains_.resize(bins.size());
    for (int bin = bins.begin; bin < bins.end; ++bin) {
        float weight = 0;
        for (const Judge& judge : kJudges) {
            const Range<int> judged = Range<int>{bin, bin + 1}.widened(judge.neighbours).within(near);
            const float away = (sums_[judged.end - near.begin] - sums_[judged.begin - near.begin]) /
                                   static_cast<float>(judged.size()) -
                               idle_;
            weight = std::max(
                {weight, (away - judge.rise.begin) / judge.rise.size(), (-away - judge.dip.begin) / judge.dip.size()});
        }
        gains_[bin - bins.begin] = std::min(weight, 1.0F) * ratios_[bin - near.begin];
    }
    return gains_;
}

} // namespace ab
