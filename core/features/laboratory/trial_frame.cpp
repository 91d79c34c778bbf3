#include "core/features/laboratory/trial_frame.h"

#include "core/base/numbers.h"

#include <limits>
#include <numbers>

namespace ab {
namespace {

/// The dual is found on a ring of this many FFT sizes: over twice the longest window, so that nothing wraps round.
constexpr int kRing = static_cast<int>(TrialSettings::kEndlessDual);
/// A lower frame bound of less than this share of the upper one is rounding error, or would amplify it out of all use.
constexpr double kLeastBoundShare = 1e-10;
/// The dual ends where it has fallen to this share of its peak, far below what samples of 32 bits hold.
constexpr double kDualFloor = 1e-10;

/// `atom` is the square root of hop times FFT size, which is 1 / band in samples.
std::vector<double> trialWindow(const TrialSettings& settings, double atom) {
    constexpr double kPi = std::numbers::pi;
    const double length = settings.width * atom;
    if (settings.window == TrialSettings::Window::Rectangular) {
        return std::vector(std::max<size_t>(1, std::lround(length)), 1.0);
    }
    const bool hann = settings.window == TrialSettings::Window::Hann;
    const double edge = amplitudeOf(-settings.truncation);
    const auto half =
        static_cast<int>(length * (hann ? std::acos(2 * edge - 1) / kPi : std::sqrt(-std::log(edge) / kPi)));
    std::vector<double> window(2 * half + 1);
    for (int t = -half; t <= half; ++t) {
        const double x = t / length;
        window[half + t] = hann ? 0.5 + 0.5 * std::cos(kPi * x) : std::exp(-kPi * x * x);
    }
    return window;
}

/// A centred window's value `t` samples from its centre.
double tapOf(const std::vector<double>& window, int64_t t) {
    const int64_t index = t + std::ssize(window) / 2;
    return index >= 0 && index < std::ssize(window) ? window[index] : 0;
}

/// Walnut's correlations: row k holds M sum_n g(t - na) g(t - na - kM) for one period of t, with k counted on the ring.
std::vector<std::vector<double>> walnutRows(const std::vector<double>& window, int hop, int size) {
    std::vector<std::vector<double>> rows(kRing);
    const int64_t half = std::ssize(window) / 2;
    const auto most = static_cast<int>(std::ssize(window) / size);
    for (int k = -most; k <= most; ++k) {
        std::vector<double>& row = rows[(k + kRing) % kRing];
        row.resize(hop);
        for (int64_t t = -half; t <= half; ++t) {
            row[t - floorDiv(t, hop) * hop] += size * tapOf(window, t) * tapOf(window, t - int64_t{k} * size);
        }
    }
    return rows;
}

std::vector<double> powerSpectrum(std::span<const double> window, int leastSize) {
    RealFft<double> fft(fastFftSize(std::max(leastSize, static_cast<int>(window.size()))));
    std::ranges::fill(fft.samples(), 0.0);
    std::ranges::copy(window, fft.samples().begin());
    fft.forward();
    std::vector<double> power(fft.spectrum().size());
    std::ranges::transform(fft.spectrum(), power.begin(), [](std::complex<double> bin) { return std::norm(bin); });
    return power;
}

} // namespace

Spread spreadOf(std::span<const double> window, int rate) {
    double energy = 0;
    double moment = 0;
    double square = 0;
    for (size_t i = 0; i < window.size(); ++i) {
        const double t = static_cast<double>(i) - static_cast<double>(window.size()) / 2;
        energy += window[i] * window[i];
        moment += window[i] * window[i] * t;
        square += window[i] * window[i] * t * t;
    }
    const std::vector<double> power = powerSpectrum(window, 2 * static_cast<int>(window.size()));
    double total = 0;
    double turning = 0;
    for (size_t bin = 0; bin < power.size(); ++bin) {
        const double frequency = 0.5 * static_cast<double>(bin) / static_cast<double>(power.size() - 1);
        const double both = bin == 0 || bin + 1 == power.size() ? power[bin] : 2 * power[bin]; // with its mirror image
        total += both;
        turning += both * frequency * frequency;
    }
    const double mean = moment / energy;
    return {std::sqrt(square / energy - mean * mean) / rate, std::sqrt(turning / total) * rate};
}

std::vector<Decibels> windowSpectrum(std::span<const double> window, int size) {
    std::vector<double> levels = powerSpectrum(window, size);
    const double peak = std::ranges::max(levels);
    for (double& level : levels) {
        level = decibelsOf(level / peak) / 2;
    }
    return levels;
}

TrialFrame::TrialFrame(int rate, const TrialSettings& settings) {
    const auto halves = static_cast<int>(std::lround(2 * settings.oversampling));
    const int units = halves % 2 == 0 ? 1 : 2;
    hop_ = units * nearestFastSize(rate / (std::sqrt(settings.oversampling) * settings.band) / units);
    size_ = hop_ / 2 * halves;
    window_ = trialWindow(settings, std::sqrt(static_cast<double>(hop_) * size_));
    const std::vector<double> dual = invert();
    if (!settings.byDual) {
        const double bound = size_ * energyOf(window_) / hop_;
        synthesis_ = window_;
        std::ranges::transform(window_, synthesis_.begin(), [bound](double tap) { return tap / bound; });
    } else if (invertible()) {
        const double floor = kDualFloor * std::ranges::max(dual);
        auto half = std::min(std::ssize(dual) / 2 - 1, static_cast<ptrdiff_t>(settings.dualLength * size_ / 2));
        while (half > 0 && std::abs(tapOf(dual, half)) < floor && std::abs(tapOf(dual, -half)) < floor) {
            --half;
        }
        const auto centre = dual.begin() + std::ssize(dual) / 2;
        synthesis_.assign(centre - half, centre + half + 1);
    }
}

bool TrialFrame::invertible() const {
    return lowerBound_ > kLeastBoundShare * upperBound_;
}

// The frame operator couples only samples a multiple of M apart, with weights that alternate along them, as 2M is a
// multiple of the hop. A Fourier transform along those samples (the Zak transform) therefore leaves a Hermitian 2 x 2
// matrix for each frequency w, which couples w with w + pi: the method of Zibulski and Zeevi.
std::vector<double> TrialFrame::invert() {
    const std::vector<std::vector<double>> rows = walnutRows(window_, hop_, size_);
    RealFft<double> steady(kRing);
    RealFft<double> alternating(kRing);
    RealFft<double> zak(kRing);
    std::vector<double> dual(static_cast<size_t>(kRing) * size_);
    lowerBound_ = std::numeric_limits<double>::infinity();
    for (int offset = 0; offset < size_; ++offset) {
        const auto timeOf = [&](int j) { return offset + int64_t{j < kRing / 2 ? j : j - kRing} * size_; };
        for (int j = 0; j < kRing; ++j) {
            const double even = rows[j].empty() ? 0 : rows[j][offset % hop_];
            const double odd = rows[j].empty() ? 0 : rows[j][(offset + size_) % hop_];
            steady.samples()[j] = (even + odd) / 2;
            alternating.samples()[j] = (even - odd) / 2;
            zak.samples()[j] = tapOf(window_, timeOf(j));
        }
        steady.forward();
        alternating.forward();
        zak.forward();
        for (int low = 0; low <= kRing / 4; ++low) {
            const int high = kRing / 2 - low; // its conjugate is the value at low + pi
            const double first = steady.spectrum()[low].real();
            const double second = steady.spectrum()[high].real();
            const std::complex<double> coupling = alternating.spectrum()[low];
            const double apart = std::sqrt((first - second) * (first - second) / 4 + std::norm(coupling));
            lowerBound_ = std::min(lowerBound_, (first + second) / 2 - apart);
            upperBound_ = std::max(upperBound_, (first + second) / 2 + apart);

            const double determinant = first * second - std::norm(coupling);
            const double scale = determinant > 0 ? 1 / determinant : 0;
            const std::complex<double> here = zak.spectrum()[low];
            const std::complex<double> opposite = std::conj(zak.spectrum()[high]);
            zak.spectrum()[low] = (second * here - std::conj(coupling) * opposite) * scale;
            zak.spectrum()[high] = std::conj(first * opposite - coupling * here) * scale;
        }
        zak.inverse();
        for (int j = 0; j < kRing; ++j) {
            dual[std::ssize(dual) / 2 + timeOf(j)] = zak.samples()[j] / kRing;
        }
    }
    return dual;
}

Decibels TrialFrame::leakage(int bins) const {
    constexpr int kPointsEachBin = 8;
    const std::vector<Decibels> levels = windowSpectrum(window_, kPointsEachBin * size_);
    const size_t first = std::min(levels.size() - 1, 2 * (levels.size() - 1) * bins / size_);
    return std::ranges::max(std::span(levels).subspan(first));
}

void TrialFrame::roundTrip(const SampleSource<double>& source, Frames start, std::span<double> samples) const {
    const Frames analysed = std::ssize(window_) / 2;
    const Frames written = std::ssize(synthesis_) / 2;
    const FrameRange range{start, start + std::ssize(samples)};
    const FrameRange needed = range.widened(analysed + written);
    std::vector<double> input(needed.size());
    source(needed.begin, input);
    std::ranges::fill(samples, 0.0);

    RealFft<double> fft(size_);
    const std::span<double> period = fft.samples();
    // Calls `use(t, phase)` for the offsets from a step's centre, each with its place in the FFT's period.
    const auto walk = [this](FrameRange offsets, const auto& use) {
        Frames phase = offsets.begin - floorDiv(offsets.begin, size_) * size_;
        for (Frames t = offsets.begin; t < offsets.end; ++t, phase = phase + 1 == size_ ? 0 : phase + 1) {
            use(t, phase);
        }
    };
    for (Frames centre = ceilDiv(range.begin - written, hop_) * hop_; centre < range.end + written; centre += hop_) {
        std::ranges::fill(period, 0.0);
        walk({-analysed, std::ssize(window_) - analysed}, [&](Frames t, Frames phase) {
            period[phase] += window_[analysed + t] * input[centre + t - needed.begin];
        });
        fft.forward();
        fft.inverse();
        walk(FrameRange{-written, std::ssize(synthesis_) - written}.within({range.begin - centre, range.end - centre}),
             [&](Frames t, Frames phase) { samples[centre + t - start] += synthesis_[written + t] * period[phase]; });
    }
}

} // namespace ab
