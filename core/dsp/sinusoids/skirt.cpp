#include "core/dsp/sinusoids/skirt.h"

#include "core/base/numbers.h"
#include "core/dsp/noise_floor.h"
#include "core/dsp/smoother.h"

#include <opencv2/imgproc.hpp>

namespace ab {
namespace {

constexpr int kSideBins = 32;
constexpr int kSideHop = 8;
/// A skirt must rise this many times above the flat part of its spectrum.
constexpr float kLeastSkirt = 3;
/// Sound up to this many times the skirt's usual power is taken whole. More leaves less flutter, and less beneath it.
constexpr float kSkirtMargin = 3;

/// A tone is rough if each of its sides holds this share of the power in its middle bin.
constexpr float kRoughShare = 0.008F;

/// Hann, scaled so that each bin of white noise has the noise's power.
float sideWindow(int index, int bins) {
    return static_cast<float>((1 - std::cos(kFullTurn * index / bins)) * std::sqrt(2.0 / (3 * bins)));
}

/// A row for each `kSideHop` steps, the first centred on step 0.
cv::Mat_<std::complex<float>> sideSpectra(const Envelope& samples, int bins = kSideBins) {
    cv::Mat_<std::complex<float>> frames(static_cast<int>(samples.size() / kSideHop + 2), bins);
    for (int i = 0; i < bins; ++i) {
        const float window = sideWindow(i, bins);
        for (int row = 0; row < frames.rows; ++row) {
            const int step = row * kSideHop + i - bins / 2;
            frames(row, i) = step >= 0 && step < std::ssize(samples) ? window * samples[step] : 0;
        }
    }
    cv::dft(frames, frames, cv::DFT_ROWS);
    return frames;
}

cv::Mat1f powersOf(const cv::Mat_<std::complex<float>>& spectra) {
    cv::Mat1f powers(spectra.size());
    std::transform(spectra.begin(), spectra.end(), powers.begin(), powerOf);
    return powers;
}

} // namespace

std::vector<float> floorPower(const Envelope& samples) {
    cv::Mat1f powers = powersOf(sideSpectra(samples));
    std::vector<float> floor(samples.size());
    for (size_t step = 0; step < floor.size(); ++step) {
        const std::span<float> row(powers[static_cast<int>((step + kSideHop / 2) / kSideHop)], kSideBins);
        floor[step] = step == 0 || step % kSideHop == kSideHop / 2 ? noisePowerAmong(row, 0.33) : floor[step - 1];
    }
    return blurred(std::move(floor), kSideHop);
}

bool isRough(const Envelope& samples, bool unsteady) {
    constexpr int kBins = 2 * kSideBins;
    constexpr size_t kPastLobe = 3;
    const cv::Mat1f powers = powersOf(sideSpectra(samples, kBins));
    const auto usualAt = [&](int bin) {
        const cv::Mat1f column = powers.col((bin + kBins) % kBins);
        return quantileOf({column.begin(), column.end()}, 0.6);
    };
    // Only what falls away from the line without a valley is its own: past one lies another sound.
    const auto sideOf = [&](int direction, size_t first) {
        std::vector<float> falling{usualAt(0)};
        for (int bin = 1; bin < kBins / 2; ++bin) {
            const float beyond =
                unsteady ? std::max(usualAt(direction * (bin + 1)), usualAt(direction * (bin + 2))) : 0;
            falling.push_back(std::min(falling.back(), std::max(usualAt(direction * bin), beyond)));
        }
        float side = 0;
        for (size_t bin = first; bin < falling.size(); ++bin) {
            side += std::max(0.0F, falling[bin] - kLeastSkirt * falling[kBins / 4]);
        }
        return side;
    };
    // One side is proof only further out than a neighbour that merges with the line can reach.
    return std::max({std::min(sideOf(1, kPastLobe), sideOf(-1, kPastLobe)), sideOf(1, 2 * kPastLobe) / 4,
                     sideOf(-1, 2 * kPastLobe) / 4}) > kRoughShare * usualAt(0);
}

Envelope skirtOf(const Envelope& samples, const Carrier& carrier) {
    cv::Mat_<std::complex<float>> spectra = sideSpectra(samples);
    cv::Mat1f powers = powersOf(spectra);
    cv::GaussianBlur(powers, powers, {3, 5}, 0);
    std::vector<float> tonePower(carrier.level.size());
    std::ranges::transform(carrier.level, tonePower.begin(), [](double level) { return level * level; });
    tonePower = blurred(std::move(tonePower), kSideBins);
    const auto toneAt = [&](int row) { return tonePower[std::min<size_t>(row * kSideHop, tonePower.size() - 1)]; };
    const float sounding = 0.1F * std::ranges::max(tonePower);

    std::vector<float> profile;
    for (int bin = 0; bin < kSideBins; ++bin) {
        std::vector<float> shares;
        for (int row = 0; row < powers.rows; ++row) {
            if (toneAt(row) > sounding) {
                shares.push_back(powers(row, bin) / toneAt(row));
            }
        }
        profile.push_back(shares.empty() ? 0 : quantileOf(std::move(shares), 0.5));
    }
    const float flat = std::ranges::min(profile);
    if (!(std::ranges::max(profile) > kLeastSkirt * flat)) {
        return {};
    }
    for (int row = 0; row < powers.rows; ++row) {
        for (int bin = 0; bin < kSideBins; ++bin) {
            // The flat part is left, so that there is no hole.
            const float share = toneAt(row) / (powers(row, bin) + 1e-30F);
            spectra(row, bin) *=
                std::max(0.0F, std::min(1 - std::sqrt(flat * share), kSkirtMargin * (profile[bin] - flat) * share));
        }
    }
    cv::idft(spectra, spectra, cv::DFT_ROWS);
    Envelope skirt(samples.size());
    for (int i = 0; i < kSideBins; ++i) {
        const float window = sideWindow(i, kSideBins) * kSideHop / kSideBins;
        for (int row = 0; row < spectra.rows; ++row) {
            if (const int step = row * kSideHop + i - kSideBins / 2; step >= 0 && step < std::ssize(skirt)) {
                skirt[step] += window * spectra(row, i);
            }
        }
    }
    return skirt;
}

} // namespace ab
