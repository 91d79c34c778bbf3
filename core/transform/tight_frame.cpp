#include "core/transform/tight_frame.h"

#include "core/base/vectorised.h"

#include <numbers>

namespace ab {

TightFrame::TightFrame(Layout layout) : hop_(layout.hop), fft_(layout.size), window_(size()) {
    const int length = size() - size() % hop_;
    const double scale = std::sqrt(8.0 / 3 / length);
    for (int i = 0; i < length; ++i) {
        window_[i] = static_cast<float>(scale * std::pow(std::sin(std::numbers::pi * i / length), 2));
    }
}

TightFrame TightFrame::quickest(int rate, Seconds windowLength) {
    const int size = 1 << std::max<int64_t>(std::llround(std::log2(rate * windowLength)), 6);
    return TightFrame(Layout{size / 3, size});
}

std::span<const std::complex<float>> TightFrame::spectrumOf(std::span<const float> samples) {
    return analyse(0, samples, 0);
}

std::span<std::complex<float>> TightFrame::analyse(int64_t step, std::span<const float> samples, Frames start) {
    const Frames offset = step * hop() - start;
    const FrameRange part = FrameRange{offset, offset + size()}.within({0, std::ssize(samples)});
    if (part.size() < size()) {
        std::ranges::fill(fft_.samples(), 0.0F);
    }
    if (!part.empty()) {
        vectorisedFor(part.size(), [out = &fft_.samples()[part.begin - offset], window = &window_[part.begin - offset],
                                    in = &samples[part.begin]](Frames i) { out[i] = window[i] * in[i]; });
    }
    fft_.forward();
    return fft_.spectrum();
}

void TightFrame::add(int64_t step, float scale, std::span<float> samples, Frames start) {
    // Over the redundancy. The inverse FFT's factor cancels against the window's energy.
    const float gain = scale * (static_cast<float>(hop()) / static_cast<float>(size()));
    const Frames offset = step * hop() - start;
    const FrameRange part = FrameRange{offset, offset + size()}.within({0, std::ssize(samples)});
    fft_.inverse();
    if (!part.empty()) {
        vectorisedFor(part.size(),
                      [gain, in = &fft_.samples()[part.begin - offset], window = &window_[part.begin - offset],
                       out = &samples[part.begin]](Frames i) { out[i] += gain * window[i] * in[i]; });
    }
}

Coefficients TightFrame::analyse(std::span<const float> samples, Frames start) {
    const Range<int64_t> steps = stepsOver({start, start + std::ssize(samples)});
    Coefficients coefficients(static_cast<int>(steps.size()), bins());
    for (int row = 0; row < coefficients.rows; ++row) {
        std::copy_n(analyse(steps.begin + row, samples, start).data(), bins(), coefficients[row].data());
    }
    return coefficients;
}

void TightFrame::expand(const Coefficients& coefficients, float scale, std::span<float> samples, Frames start) {
    const int64_t first = stepsOver({start, start}).begin;
    for (int row = 0; row < coefficients.rows; ++row) {
        std::copy_n(coefficients[row].data(), bins(), spectrum().data());
        add(first + row, scale, samples, start);
    }
}

} // namespace ab
