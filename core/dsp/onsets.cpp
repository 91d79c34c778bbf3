#include "core/dsp/onsets.h"

#include "core/audio/frequency_scale.h"
#include "core/base/quick_math.h"
#include "core/transform/gabor_transform.h"
#include "core/transform/spectra.h"

namespace ab {
namespace {

/// Steps are 1.75 ms apart at this level.
constexpr Hertz kOnsetBand = 256;
constexpr int kOnsetRows = 20;
constexpr Hertz kHighestOnsetRow = 16000;
/// A step is set against the loudest of those this far back: clear of its own window, and over a whole period of the
/// lowest voice, so that the pulses of a voice or a bass are no onsets.
constexpr Range<int> kStepsBack{4, 17};
/// Noise rises by about this much by itself.
constexpr float kIdleRise = 3;
/// The mean rise of all rows, beyond that, which makes an onset. Lower takes in soft attacks, and cuts up held notes.
constexpr float kLeastRise = 1.5F;
/// Rows count as no quieter than this share of the loudest so far back, nor than -110 dB.
constexpr float kOnsetDepth = 1e-6F;
constexpr float kOnsetFloor = 1e-11F;
/// An onset is the strongest within this many steps.
constexpr int kOnsetsApart = 6;

using OnsetRows = std::array<float, kOnsetRows>;

/// The power of each step in rows that are evenly spaced in mels.
std::vector<OnsetRows> rowPowers(const Snapshot& audio, int channel, const GaborFrame& frame, StepRange steps) {
    std::array<int, kOnsetRows + 1> edges{};
    const Hertz top = std::min(kHighestOnsetRow, audio.nyquist());
    for (int row = 1; row <= kOnsetRows; ++row) {
        const double bin = melStep(row, kOnsetRows, top) / frame.cell().height;
        edges[row] = std::min(std::max(static_cast<int>(bin), edges[row - 1] + 1), frame.bins());
    }
    GaborAnalyser<float> analyser(frame, audio, channel);
    std::vector<OnsetRows> powers(steps.size());
    for (int64_t step = steps.begin; step < steps.end; ++step) {
        const auto cells = analyser.at(step);
        for (int row = 0; row < kOnsetRows; ++row) {
            float sum = 0;
            for (int bin = edges[row]; bin < edges[row + 1]; ++bin) {
                sum += powerOf(cells[bin]);
            }
            powers[step - steps.begin][row] = sum;
        }
    }
    return powers;
}

/// Of the last of `powers`.
float riseOf(std::span<const OnsetRows, kStepsBack.end> powers) {
    OnsetRows before{};
    for (const OnsetRows& earlier : powers.first(kStepsBack.end - kStepsBack.begin)) {
        for (int row = 0; row < kOnsetRows; ++row) {
            before[row] = earlier[row] > before[row] ? earlier[row] : before[row];
        }
    }
    const float floor = kOnsetFloor + kOnsetDepth * std::ranges::max(before);
    OnsetRows rises{};
    for (int row = 0; row < kOnsetRows; ++row) {
        rises[row] = quickDecibels((powers.back()[row] + floor) / (before[row] + floor)) - kIdleRise;
    }
    float sum = 0;
    for (const float rise : rises) {
        sum += std::max(rise, 0.0F);
    }
    return sum / kOnsetRows;
}

} // namespace

std::vector<Frames> onsetsIn(const Snapshot& audio, int channel, FrameRange range) {
    const GaborFrame frame(audio.rate(), kOnsetBand);
    range = range.within(audio.whole());
    if (range.empty()) {
        return {};
    }
    const StepRange steps =
        StepRange{ceilDiv(range.begin, frame.hop()), ceilDiv(range.end, frame.hop())}.widened(kOnsetsApart);
    const std::vector<OnsetRows> powers =
        rowPowers(audio, channel, frame, {steps.begin - kStepsBack.end + 1, steps.end});
    std::vector<float> rises(steps.size());
    for (size_t i = 0; i < rises.size(); ++i) {
        rises[i] = riseOf(std::span(powers).subspan(i).first<kStepsBack.end>());
    }
    std::vector<Frames> onsets;
    for (auto rise = rises.begin() + kOnsetsApart; rise < rises.end() - kOnsetsApart; ++rise) {
        if (*rise > kLeastRise && std::max_element(rise - kOnsetsApart, rise + kOnsetsApart + 1) == rise) {
            onsets.push_back((steps.begin + (rise - rises.begin())) * frame.hop());
        }
    }
    return onsets;
}

std::vector<AdaptiveFrame::Window> windowsOver(FrameRange range, const AdaptiveFrame& frame, const Snapshot& audio,
                                               int channel) {
    return frame.windowsIn(range, onsetsIn(audio, channel, range.widened(frame.reach())));
}

Frames onsetReach(int rate) {
    const GaborFrame frame(rate, kOnsetBand);
    return frame.size() + Frames{kStepsBack.end + kOnsetsApart} * frame.hop();
}

} // namespace ab
