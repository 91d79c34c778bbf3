#include "core/features/heal/gap_interpolation.h"

#include "core/base/numbers.h"
#include "core/dsp/autoregression.h"
#include "core/dsp/decimator.h"
#include "core/dsp/linear_systems.h"
#include "core/transform/fft.h"

namespace ab {
namespace {

/// The least rate at which the gap is refined. The cost grows with its square.
constexpr int kRefiningRate = 8000;

/// How far a model reaches, and how much sound on either side it is fitted to.
struct GapModel {
    Seconds span;
    Seconds context;
};
constexpr GapModel kLongModel{0.3, 0.6};
constexpr GapModel kMiddleModel{0.05, 0.13};
constexpr GapModel kShortModel{0.03, 0.07};
/// With fewer samples than this in the gap or on a side, the guess stands.
constexpr int kFewestRefined = 12;

std::vector<double> autocorrelationOf(std::span<const double> samples, int lags) {
    RealFft<double> fft(fastFftSize(static_cast<int>(samples.size()) + lags));
    std::ranges::fill(fft.samples(), 0.0);
    std::ranges::copy(samples, fft.samples().begin());
    fft.forward();
    std::ranges::for_each(fft.spectrum(), [&](std::complex<double>& bin) { bin = std::norm(bin) / fft.size(); });
    fft.inverse();
    return {fft.samples().begin(), fft.samples().begin() + lags};
}

/// `sound` with `gap` filled anew. There is one round: a second would only confirm the first one's errors.
std::vector<double> interpolated(std::vector<double> sound, Range<int> gap, GapModel size, int rate) {
    const Range<int> seen =
        gap.widened(static_cast<int>(size.context * rate)).within({0, static_cast<int>(sound.size())});
    const int order = std::min({static_cast<int>(size.span * rate), gap.begin - seen.begin, seen.end - gap.end});
    std::vector<double> windowed(seen.size());
    for (int i = 0; i < seen.size(); ++i) {
        windowed[i] = sound[seen.begin + i] * std::pow(std::sin(std::numbers::pi * (i + 0.5) / seen.size()), 2);
    }
    std::vector<double> correlation = autocorrelationOf(windowed, order + 1);
    correlation[0] *= 1 + 1e-7; // a floor, which keeps the equations well conditioned

    // The error's energy is a quadratic form whose Toeplitz matrix is the polynomial's autocorrelation.
    std::vector<double> form = autocorrelationOf(fromAutocorrelation(correlation).polynomial, order + 1);
    std::vector<double> taps(form.rbegin(), form.rend());
    taps.insert(taps.end(), form.begin() + 1, form.end());
    std::vector<double> gradient(gap.size());
    for (int i = 0; i < gap.size(); ++i) {
        gradient[i] = dotProduct(taps.data(), &sound[gap.begin + i - order], taps.size());
    }
    form.resize(gap.size());
    for (int at = gap.begin; const double excess : solveToeplitz(form, gradient)) {
        sound[at++] -= excess;
    }
    return sound;
}

} // namespace

void refineGap(const Snapshot& audio, int channel, FrameRange gap, FrameRange usable, std::span<double> guess) {
    const Decimator decimator(std::max(audio.rate() / kRefiningRate, 1));
    const int factor = decimator.factor();
    const int rate = audio.rate() / factor;
    const FrameRange seen = gap.widened(std::llround(kLongModel.context * audio.rate())).within(usable);
    const auto offset = static_cast<int>(gap.begin - seen.begin);
    const Range<int> inner{static_cast<int>(ceilDiv(offset, factor)), static_cast<int>(offset + gap.size()) / factor};
    if (std::min<Frames>({inner.size(), inner.begin, seen.size() / factor - inner.end}) < kFewestRefined) {
        return;
    }
    std::vector<double> heard(seen.size());
    audio.read(channel, seen.begin, std::span(heard));
    std::ranges::copy(guess, heard.begin() + offset);
    std::vector<float> centred(heard.size());
    std::ranges::transform(heard, centred.begin(),
                           [mean = offsetOf(heard)](double sample) { return static_cast<float>(sample - mean); });
    const std::vector<float> low = decimator.down(centred);

    const std::vector<double> first(low.begin(), low.end());
    const std::vector<double> byLong = interpolated(first, inner, kLongModel, rate);
    const std::vector<double> byBoth = interpolated(byLong, inner, kShortModel, rate);
    const std::vector<double> byMiddle = interpolated(first, inner, kMiddleModel, rate);
    std::vector<float> change(low.size());
    for (int i = inner.begin; i < inner.end; ++i) {
        change[i] = static_cast<float>((byLong[i] + byBoth[i] + byMiddle[i]) / 3 - first[i]);
    }
    const std::vector<float> raised = decimator.up(change);
    for (int i = 0; i < std::ssize(guess); ++i) {
        const double fade = smoothStep(static_cast<double>(std::min<Frames>(i + 1, gap.size() - i)) / factor);
        guess[i] += std::isfinite(raised[offset + i]) ? fade * raised[offset + i] : 0;
    }
}

} // namespace ab
