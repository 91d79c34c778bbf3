#include "core/transform/constant_q_frame.h"

#include "core/base/vectorised.h"

#include <bit>
#include <numbers>

namespace ab {
namespace {

/// About the least distance between bins. Closer ones would need atoms of many seconds.
constexpr Hertz kLeastSpacing = 1;
/// A Gaussian is 138 dB down this many of its widths from its centre, in time as in frequency.
constexpr double kGaussianReach = 2.25;
constexpr double kSupportBins = kGaussianReach * ConstantQFrame::kWidth;
/// The dual is the filter with echoes at multiples of 1 / spacing, each 35 dB below the last. This takes in three.
constexpr double kDualReach = 3.7;

/// A filter, so many bins from its centre.
template <typename Real = double>
Real gaussianAt(double bins) {
    const double widths = bins * (1 / ConstantQFrame::kWidth);
    return std::abs(widths) < kGaussianReach ? std::exp(static_cast<Real>(-std::numbers::pi * widths * widths)) : 0;
}

/// The bins at 0 Hz and at half the rate are their own mirror images.
double shareOf(int bin, int bins) {
    return bin == 0 || bin == bins - 1 ? 0.5 : 1;
}

} // namespace

int binsPerOctaveFor(Hertz band) {
    const double ideal = ConstantQFrame::kWidth * std::numbers::ln2 * 1000 / band;
    return std::ranges::min({12, 18, 24, 36, 48, 72, 96}, {},
                            [ideal](int bins) { return std::abs(std::log(bins / ideal)); });
}

ConstantQFrame::ConstantQFrame(int rate, int binsPerOctave)
    : rate_(rate), step_(std::numbers::ln2 / binsPerOctave), knee_(kLeastSpacing / step_),
      bins_(static_cast<int>(std::lround(binAt(rate / 2.0))) + 1) {
    knee_ = rate / 2.0 / std::sinh((bins_ - 1) * step_);
}

Cell ConstantQFrame::cellAt(Hertz frequency) const {
    return {cellOfBand(bandAt(frequency)).duration, spacingAt(frequency)};
}

FrequencyRange ConstantQFrame::supportOf(double bin) const {
    return {frequencyOf(bin - kSupportBins), frequencyOf(bin + kSupportBins)};
}

int ConstantQFrame::hopOf(double bin) const {
    return static_cast<int>(std::bit_floor(static_cast<unsigned>(rate_ / supportOf(bin).size())));
}

Frames ConstantQFrame::analysisReach(double bin) const {
    return std::llround(kGaussianReach * rate_ / bandAt(frequencyOf(std::max(bin - kSupportBins, 0.0))));
}

Frames ConstantQFrame::synthesisReach(double bin) const {
    return std::llround(static_cast<double>(analysisReach(bin)) * kDualReach * kWidth / kGaussianReach);
}

int ConstantQFrame::tierOf(double bin) const {
    constexpr double kOctavesInTier = 3.5;
    return static_cast<int>(std::log2(spacingAt(frequencyOf(bin)) / spacingAt(0)) / kOctavesInTier);
}

double ConstantQFrame::dualShareAt(Hertz frequency) const {
    double power = 0;
    for (const Hertz image : {frequency, -frequency, rate_ - frequency}) {
        const double centre = binAt(image);
        const int last = std::min(bins_ - 1, static_cast<int>(std::floor(centre + kSupportBins)));
        for (int bin = std::max(0, static_cast<int>(std::ceil(centre - kSupportBins))); bin <= last; ++bin) {
            power += shareOf(bin, bins_) * std::pow(gaussianAt(centre - bin), 2);
        }
    }
    return 1 / power;
}

template <typename Real>
ConstantQSlice<Real>::ConstantQSlice(const ConstantQFrame& frame, int size) : frame_(frame), fft_(size) {}

template <typename Real>
void ConstantQSlice<Real>::transform() {
    fft_.forward();
    sum_.clear();
}

template <typename Real>
typename ConstantQSlice<Real>::Filter& ConstantQSlice<Real>::filterOf(double bin) {
    Filter& filter = filters_[bin];
    if (filter.weights.empty()) {
        const FrequencyRange support = frame_.supportOf(bin);
        filter.first = static_cast<int64_t>(std::ceil(support.begin / frequencyOfLine(1)));
        filter.weights.resize(static_cast<int64_t>(std::ceil(support.end / frequencyOfLine(1))) - filter.first);
        const size_t furthest = std::max(-filter.first, filter.first + std::ssize(filter.weights));
        while (binOfLine_.size() <= furthest) {
            binOfLine_.push_back(frame_.binAt(frequencyOfLine(std::ssize(binOfLine_))));
        }
        const Real scale = Real{2} / static_cast<Real>(fft_.size());
        for (int64_t line = filter.first; Real & weight : filter.weights) {
            weight = scale * gaussianAt<Real>((line < 0 ? -binOfLine_[-line] : binOfLine_[line]) - bin);
            ++line;
        }
    }
    return filter;
}

template <typename Real>
ComplexFft<Real>& ConstantQSlice<Real>::fftFor(int hop) {
    return ffts_.try_emplace(hop, fft_.size() / hop).first->second;
}

template <typename Real>
typename ConstantQSlice<Real>::Coefficients ConstantQSlice<Real>::analyse(double bin, int hop) {
    const Filter& filter = filterOf(bin);
    ComplexFft<Real>& fft = fftFor(hop);
    const Coefficients values = fft.values();
    std::fill_n(reinterpret_cast<Real*>(values.data()), 2 * values.size(), Real{});
    const std::complex<Real>* spectrum = fft_.spectrum().data();
    const int64_t half = fft_.size() / 2;
    const int64_t wrap = std::ssize(values) - 1;
    const int64_t end = filter.first + std::ssize(filter.weights);
    for (int64_t line = filter.first; line < end;) {
        const Real* weights = &filter.weights[line - filter.first];
        if (line < 0 || line > half) {
            values[line & wrap] += std::conj(spectrum[line < 0 ? -line : 2 * half - line]) * *weights;
            ++line;
            continue;
        }
        const int64_t count = std::min({end, half + 1, (line | wrap) + 1}) - line;
        vectorisedFor(count, [weights, in = reinterpret_cast<const Real*>(spectrum + line),
                              out = reinterpret_cast<Real*>(&values[line & wrap])](int64_t i) {
            const Real real = in[2 * i] * weights[i];
            const Real imaginary = in[2 * i + 1] * weights[i];
            out[2 * i] += real;
            out[2 * i + 1] += imaginary;
        });
        line += count;
    }
    fft.inverse();
    return fft.values();
}

template <typename Real>
void ConstantQSlice<Real>::add(int bin) {
    ComplexFft<Real>& fft = fftFor(frame_.hopOf(bin));
    fft.forward();
    const Coefficients values = fft.values();
    const int64_t half = fft_.size() / 2;
    const auto mirrored = [half](int64_t line) { return line < 0 ? -line : line > half ? 2 * half - line : line; };
    Filter& filter = filterOf(bin);
    dualShares_.resize(half + 1);
    const double scale = shareOf(bin, frame_.bins()) * fft_.size() / 4 / static_cast<double>(values.size());
    for (auto i = std::ssize(filter.dual); i < std::ssize(filter.weights); ++i) {
        const int64_t line = mirrored(filter.first + i);
        Real& share = dualShares_[line];
        share = share > 0 ? share : static_cast<Real>(frame_.dualShareAt(frequencyOfLine(line)));
        filter.dual.push_back(static_cast<Real>(filter.weights[i] * share * scale));
    }
    sum_.resize(half + 1);
    const int64_t wrap = std::ssize(values) - 1;
    for (int64_t i = 0; i < std::ssize(filter.dual); ++i) {
        const int64_t line = filter.first + i;
        const std::complex<Real> value = values[line & wrap] * filter.dual[i];
        if (line >= 0 && line <= half) {
            sum_[line] += value;
        }
        if (line <= 0 || line >= half) {
            sum_[mirrored(line)] += std::conj(value);
        }
    }
}

template <typename Real>
std::span<const Real> ConstantQSlice<Real>::expand() {
    sum_.resize(fft_.spectrum().size());
    std::ranges::copy(sum_, fft_.spectrum().begin());
    fft_.inverse();
    return fft_.samples();
}

template class ConstantQSlice<float>;
template class ConstantQSlice<double>;

} // namespace ab
