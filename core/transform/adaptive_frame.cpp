#include "core/transform/adaptive_frame.h"

namespace ab {
namespace {

/// A slot is halved if an onset is within this many of its lengths, which keeps its window 75 dB down there.
constexpr Frames kClearance = 3;
/// Onsets are known to about this much.
constexpr Seconds kOnsetDoubt = 0.001;

} // namespace

AdaptiveFrame::AdaptiveFrame(const GaborFrame& middle) {
    const int rate = middle.rate();
    const int shortest = GaborFrame(rate, 8 * std::max(middle.band(), 4 * kLowestBand)).hop();
    for (int size = 0; size < kSizes; ++size) {
        levels_.emplace_back(rate, rate / (std::sqrt(double{GaborFrame::kOversampling}) * (shortest << size)));
    }
}

Frames AdaptiveFrame::reach() const {
    return longest().size() + std::llround(kOnsetDoubt * longest().rate());
}

std::vector<AdaptiveFrame::Window> AdaptiveFrame::windowsIn(FrameRange range, std::span<const Frames> onsets) const {
    const Frames doubt = std::llround(kOnsetDoubt * longest().rate());
    std::vector<Window> windows;
    for (Frames position = range.begin; position < range.end; position = windows.back().slot.end) {
        Window window{{}, kSizes};
        for (bool crowded = true; crowded && window.size > 0;) {
            const Frames hop = level(--window.size).hop();
            window.slot = {floorDiv(position, hop) * hop, (floorDiv(position, hop) + 1) * hop};
            const FrameRange clear = window.slot.widened(kClearance * hop + doubt);
            const auto onset = std::ranges::lower_bound(onsets, clear.begin);
            crowded = onset != onsets.end() && *onset < clear.end;
        }
        windows.push_back(window);
    }
    return windows;
}

AdaptiveTransform::AdaptiveTransform(AdaptiveFrame frame, std::span<const AdaptiveFrame::Window> windows,
                                     FrameRange range, SampleSource<double> source)
    : frame_(std::move(frame)), range_(range), source_(std::move(source)), power_(range.size()) {
    for (const AdaptiveFrame::Window& window : windows) {
        const std::span<const double> shape = frame_.level(window.size).window<double>();
        const double unit = 1 / shape[shape.size() / 2];
        const FrameRange reach = window.reach();
        const FrameRange part = reach.within(range);
        for (Frames i = part.begin; i < part.end; ++i) {
            power_[i - range.begin] += std::pow(shape[i - reach.begin] * unit, 2);
        }
    }
}

AdaptiveTransform::Tools& AdaptiveTransform::toolsFor(int size) {
    std::optional<Tools>& tools = tools_[size];
    const GaborFrame& level = frame_.level(size);
    return tools ? *tools : tools.emplace(Tools{{level, source_, 2}, RealFft<double>(2 * level.size())});
}

std::span<std::complex<double>> AdaptiveTransform::analyse(const AdaptiveFrame::Window& window) {
    Tools& tools = toolsFor(window.size);
    std::ranges::copy(tools.analyser.around(window.centre()), tools.fft.spectrum().begin());
    return tools.fft.spectrum();
}

void AdaptiveTransform::add(const AdaptiveFrame::Window& window, std::span<double> samples) {
    RealFft<double>& fft = toolsFor(window.size).fft;
    fft.inverse();
    const std::span<const double> shape = frame_.level(window.size).window<double>();
    const Frames half = fft.size() / 2;
    const double scale = 1 / (fft.size() * shape[half] * shape[half]);
    const FrameRange reach = window.reach();
    const FrameRange part = reach.within(range_);
    for (Frames position = part.begin; position < part.end; ++position) {
        // The FFT's first sample is the window's centre.
        const Frames i = position - reach.begin;
        samples[position - range_.begin] +=
            fft.samples()[i < half ? i + half : i - half] * shape[i] * scale / power_[position - range_.begin];
    }
}

} // namespace ab
