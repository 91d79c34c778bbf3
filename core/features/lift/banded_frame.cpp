#include "core/features/lift/banded_frame.h"

#include "core/features/lift/network.h"

#include <array>
#include <numeric>

namespace ab {
namespace {

struct BandRun {
    int count; ///< in the long frame
    int bins;
};
constexpr std::array<BandRun, 5> kBandRuns{{{128, 1}, {64, 2}, {64, 4}, {32, 12}, {32, 36}}};

} // namespace

BandedFrame::BandedFrame(int hop, int bands, Range<int64_t> steps) : frame_(hop), steps_(steps), edges_{0} {
    for (const BandRun& run : kBandRuns) {
        for (int i = 0; i < run.count * bands / kLongBands; ++i) {
            edges_.push_back(std::min(edges_.back() + run.bins, frame_.bins()));
        }
    }
    edges_.back() = frame_.bins();
}

FrameRange BandedFrame::range() const {
    return {steps_.begin * frame_.hop(), (steps_.end + 3) * frame_.hop()};
}

std::vector<Coefficients> BandedFrame::analyse(const Passage& sound) {
    std::vector<Coefficients> spectra;
    for (const std::vector<float>& samples : sound.channels) {
        Coefficients& cells = spectra.emplace_back(steps(), frame_.bins());
        for (int step = 0; step < steps(); ++step) {
            std::ranges::copy(frame_.analyse(steps_.begin + step, samples, sound.range.begin), cells[step].begin());
        }
    }
    return spectra;
}

Matrix BandedFrame::inner(const std::vector<Coefficients>& first, const std::vector<Coefficients>& second) const {
    Matrix sums(steps(), bands());
    std::vector<float> products(frame_.bins());
    for (size_t channel = 0; channel < first.size(); ++channel) {
        for (int step = 0; step < steps(); ++step) {
            std::ranges::transform(first[channel][step], second[channel][step], products.begin(),
                                   [](auto a, auto b) { return a.real() * b.real() + a.imag() * b.imag(); });
            addSums(products, 1.0F / static_cast<float>(first.size()), sums[step]);
        }
    }
    return sums;
}

void BandedFrame::addMasked(const std::vector<Coefficients>& spectra, const Matrix& mask, Passage& sum) {
    for (size_t channel = 0; channel < spectra.size(); ++channel) {
        for (int step = 0; step < steps(); ++step) {
            const std::span<const std::complex<float>> cells = spectra[channel][step];
            for (int band = 0; band < bands(); ++band) {
                for (int bin = edges_[band]; bin < edges_[band + 1]; ++bin) {
                    frame_.spectrum()[bin] = cells[bin] * mask[step][band];
                }
            }
            frame_.add(steps_.begin + step, 1, sum.channels[channel], sum.range.begin);
        }
    }
}

void BandedFrame::addSums(std::span<const float> bins, float gain, std::span<float> bands) const {
    for (int band = 0; band < std::ssize(bands); ++band) {
        const std::span<const float> own = binsOf(band, bins);
        bands[band] += gain * std::accumulate(own.begin(), own.end(), 0.0F);
    }
}

void BandedFrame::setToMeans(std::span<const float> bins, std::span<float> bands) const {
    for (int band = 0; band < std::ssize(bands); ++band) {
        const std::span<const float> own = binsOf(band, bins);
        bands[band] = own.empty() ? 0 : std::accumulate(own.begin(), own.end(), 0.0F) / static_cast<float>(own.size());
    }
}

void BandedFrame::setToMaxima(std::span<const float> bins, std::span<float> bands) const {
    for (int band = 0; band < std::ssize(bands); ++band) {
        const std::span<const float> own = binsOf(band, bins);
        bands[band] = own.empty() ? 0 : std::ranges::max(own);
    }
}

} // namespace ab
