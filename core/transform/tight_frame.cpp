#include "core/transform/tight_frame.h"

#include <numbers>

namespace ab {

TightFrame::TightFrame(int rate, Seconds windowLength)
    : fft_(4 * fastFftSize(static_cast<int>(std::lround(rate * windowLength / 4)))), window_(size()) {
    const double scale = std::sqrt(8.0 / 3 / size());
    for (int i = 0; i < size(); ++i) {
        window_[i] = static_cast<float>(scale * std::pow(std::sin(std::numbers::pi * i / size()), 2));
    }
}

std::span<const std::complex<float>> TightFrame::spectrumOf(std::span<const float> samples) {
    std::ranges::transform(samples, window_, fft_.samples().begin(), std::multiplies());
    fft_.forward();
    return fft_.spectrum();
}

Coefficients TightFrame::analyse(std::span<const float> samples, Frames start) {
    const FrameRange held{0, std::ssize(samples)};
    Coefficients coefficients(static_cast<int>(ceilDiv(held.end - offsetOf(0, start), hop())), bins());
    std::vector<float> padded;
    for (int row = 0; row < coefficients.rows; ++row) {
        const FrameRange window{offsetOf(row, start), offsetOf(row, start) + size()};
        const FrameRange part = window.within(held);
        std::span<const float> segment = samples.subspan(part.begin, part.size());
        if (part != window) {
            padded.assign(size(), 0);
            std::ranges::copy(segment, padded.begin() + (part.begin - window.begin));
            segment = padded;
        }
        std::ranges::copy(spectrumOf(segment), coefficients[row].begin());
    }
    return coefficients;
}

void TightFrame::expand(const Coefficients& coefficients, float scale, std::span<float> samples, Frames start) {
    const float gain = scale / 4; // the redundancy; the inverse FFT's factor cancels against the window's energy
    for (int row = 0; row < coefficients.rows; ++row) {
        std::ranges::copy(coefficients[row], fft_.spectrum().begin());
        fft_.inverse();
        const Frames offset = offsetOf(row, start);
        const FrameRange part = FrameRange{offset, offset + size()}.within({0, std::ssize(samples)});
        const float* window = &window_[part.begin - offset];
        const float* segment = &fft_.samples()[part.begin - offset];
        float* out = &samples[part.begin];
        for (Frames i = 0, count = part.size(); i < count; ++i) {
            out[i] += gain * window[i] * segment[i];
        }
    }
}

} // namespace ab
