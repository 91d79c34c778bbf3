#include "core/dsp/decimator.h"

#include "core/dsp/filtering.h"

#include <cmath>
#include <numbers>

namespace ab {
namespace {

/// More lobes of the sinc make the band's edge steeper, and spread a click further.
constexpr int kSincLobes = 4;

} // namespace

Decimator::Decimator(int factor)
    : factor_(factor), reach_(factor > 1 ? kSincLobes : 0), taps_(2 * reach_ * factor + 1) {
    for (int i = 0; i < std::ssize(taps_); ++i) {
        const double angle = std::numbers::pi * (i - reach_ * factor) / factor;
        taps_[i] = static_cast<float>(
            i == reach_ * factor ? 1 : std::sin(angle) / angle * std::pow(std::cos(angle / (2 * kSincLobes)), 2));
    }
}

std::vector<float> Decimator::down(std::span<const float> samples) const {
    if (factor_ == 1) {
        return {samples.begin(), samples.end()};
    }
    const size_t count = samples.size() / factor_;
    std::vector<float> low(count);
    std::vector<float> phase(count + 2 * reach_);
    for (int offset = 0; offset < factor_; ++offset) {
        for (size_t i = 0; i < count; ++i) {
            phase[reach_ + i] = samples[i * factor_ + offset];
        }
        std::vector<float> gains;
        for (size_t tap = offset; tap < taps_.size(); tap += factor_) {
            gains.push_back(taps_[tap] / static_cast<float>(factor_));
        }
        addFiltered<float>(phase.data(), gains, 1, low);
    }
    return low;
}

std::vector<float> Decimator::up(std::span<const float> samples) const {
    const size_t count = samples.size() * factor_;
    std::vector<float> high(count + taps_.size());
    for (size_t i = 0; i < samples.size(); ++i) {
        for (size_t tap = 0; tap < taps_.size(); ++tap) {
            high[i * factor_ + tap] += taps_[tap] * samples[i];
        }
    }
    high.erase(high.begin(), high.begin() + reach_ * factor_);
    high.resize(count);
    return high;
}

} // namespace ab
