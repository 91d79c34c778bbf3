#include "core/features/lift/passage.h"

#include "core/transform/spectra.h"

namespace ab {
namespace {

/// Sound elsewhere may be louder than that of the range by any amount. Beyond this it counts as this.
constexpr double kLoudestScaled = 1e5;

} // namespace

void Passage::add(const Passage& other, float gain) {
    const FrameRange shared = range.within(other.range);
    for (size_t channel = 0; channel < channels.size(); ++channel) {
        for (Frames n = shared.begin; n < shared.end; ++n) {
            channels[channel][n - range.begin] += gain * other.channels[channel][n - other.range.begin];
        }
    }
}

double Passage::inner(const Passage& other) const {
    double sum = 0;
    for (size_t i = 0; i < channels.size(); ++i) {
        sum = std::inner_product(channels[i].begin(), channels[i].end(), other.channels[i].begin(), sum);
    }
    return sum;
}

ScaledSource::ScaledSource(Snapshot audio, std::vector<int> channels, FrameRange range)
    : audio_(std::move(audio)), channels_(std::move(channels)) {
    double peak = 0;
    std::vector<double> samples(range.size());
    for (const int channel : channels_) {
        audio_.read(channel, range.begin, std::span(samples));
        for (const double sample : samples) {
            peak = std::max(peak, std::abs(sample));
        }
    }
    gain_ = peak > 1e-300 ? std::ldexp(1.0, -std::ilogb(peak)) : 1;
}

ScaledSource ScaledSource::over(Snapshot other) const {
    ScaledSource source = *this;
    source.audio_ = std::move(other);
    return source;
}

Passage ScaledSource::read(FrameRange range) const {
    Passage passage(channels_.size(), range);
    std::vector<double> samples(range.size());
    for (size_t i = 0; i < channels_.size(); ++i) {
        audio_.read(channels_[i], range.begin, std::span(samples));
        std::ranges::transform(samples, passage.channels[i].begin(), [&](double sample) {
            return static_cast<float>(std::clamp(sample * gain_, -kLoudestScaled, kLoudestScaled));
        });
    }
    return passage;
}

std::vector<Grid<float>> ScaledSource::powersIn(const std::vector<FrameRange>& stretches, TightFrame& frame,
                                                int count) const {
    std::vector<FrameRange> windows;
    for (const FrameRange stretch : stretches) {
        Frames start = stretch.begin;
        do {
            windows.push_back(stretch.within({start, start + frame.size()}));
            start += frame.hop();
        } while (start + frame.size() <= stretch.end);
    }
    count = std::min(count, static_cast<int>(windows.size()));
    std::vector powers(channels_.size(), Grid<float>(count, frame.bins()));
    for (int row = 0; row < count; ++row) {
        const Passage window = read(windows[row * (windows.size() - 1) / std::max(count - 1, 1)]);
        for (size_t i = 0; i < channels_.size(); ++i) {
            setToPower(frame.analyse(0, window.channels[i], (frame.size() - window.range.size()) / 2).data(),
                       powers[i][row]);
        }
    }
    return powers;
}

} // namespace ab
