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
    const int start = near.begin * stride_ - static_cast<int>(blur_.size()) / 2;
    const Range<int> wanted{start, start + static_cast<int>(mirrored_.size())};
    const Range<int> inside = wanted.within({0, last + 1});
    std::copy_n(&longPower[inside.begin], inside.size(), &mirrored_[inside.begin - start]);
    for (const Range<int> outside : {Range<int>{start, inside.begin}, Range<int>{inside.end, wanted.end}}) {
        for (int bin = outside.begin; bin < outside.end; ++bin) {
            mirrored_[bin - start] = longPower[std::max(last - std::abs(last - std::abs(bin)), 0)];
        }
    }
    blurred_.resize(near.size());
    vectorised([&] {
        for (size_t i = 0; i < blurred_.size(); ++i) {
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
    // Over three bins, which fills the holes that a short window has in any noise. The ends stand for what lies beyond.
    const int count = near.size();
    constexpr int kPad = kJudges.back().neighbours;
    ratios_.resize(count + 2 * kPad);
    float* ratio = &ratios_[kPad];
    vectorisedFor(count - 2, [ratio, own = &shortPower[near.begin], blurred = blurred_.data()](int i) {
        ratio[i + 1] = quickLog2(own[i] + own[i + 1] + own[i + 2] + kNoPower) -
                       quickLog2(blurred[i] + blurred[i + 1] + blurred[i + 2]);
    });
    for (int i = 0; i <= kPad; ++i) {
        const int inner = std::clamp(i, 1, std::max(count - 2, 1));
        ratio[-i] = count > 2 ? ratio[inner] : 0;
        ratio[count - 1 + i] = count > 2 ? ratio[count - 1 - inner] : 0;
    }
    sums_.resize(ratios_.size() + 1);
    std::partial_sum(ratios_.begin(), ratios_.end(), sums_.begin() + 1);
    gains_.resize(bins.size());
    const int first = bins.begin - near.begin;
    vectorisedFor(bins.size(),
                  [gains = gains_.data(), own = ratio + first, sums = &sums_[kPad + first], idle = idle_](int i) {
                      const auto weightBy = [=](const Judge& judge) {
                          const float away = (sums[i + judge.neighbours + 1] - sums[i - judge.neighbours]) /
                                                 static_cast<float>(2 * judge.neighbours + 1) -
                                             idle;
                          return away > 0 ? (away - judge.rise.begin) / judge.rise.size()
                                          : (-away - judge.dip.begin) / judge.dip.size();
                      };
                      const float close = weightBy(kJudges.front());
                      const float wide = weightBy(kJudges.back());
                      const float weight = close > wide ? close : wide;
                      gains[i] = own[i] * (weight > 0 ? (weight < 1 ? weight : 1) : 0);
                  });
    return gains_;
}

} // namespace ab
