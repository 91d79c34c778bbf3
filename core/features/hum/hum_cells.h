#pragma once

#include "core/dsp/sinusoids/carrier.h"
#include "core/transform/complex_fft.h"
#include "core/transform/gabor_transform.h"

namespace ab {

/// A line of hum at each step of a frame: its complex amplitude, and its frequency in bins.
struct LineTrace {
    Envelope amplitude;
    std::vector<float> bin;
};

/// Adds to `cellAt(bin)` the coefficients of a steady sinusoid: the window's Gaussian main lobe, to 130 dB down.
template <typename CellAt>
void addLobe(std::complex<float> amplitude, float centre, int bins, CellAt cellAt) {
    constexpr int kReach = 4;
    constexpr float kFall = std::numbers::pi_v<float> / GaborFrame::kOversampling;
    static const float kRatioFall = std::exp(-2 * kFall);
    const int nearest = static_cast<int>(centre + 0.5F); // NOLINT(bugprone-incorrect-roundings): never negative
    const int first = std::max(0, nearest - kReach);
    const float offset = static_cast<float>(first) - centre;
    float height = std::exp(-kFall * offset * offset);
    float ratio = std::exp(-kFall * (2 * offset + 1));
    for (int bin = first; bin <= nearest + kReach && bin < bins; ++bin, height *= ratio, ratio *= kRatioFall) {
        cellAt(bin) += height * amplitude;
    }
}

/// The Gabor coefficients of a stretch of one channel, stored bin by bin, from which lines are read and subtracted.
/// The search for hum needs only the low bins, so the others are analysed when first asked for. For one thread.
class HumCells {
public:
    HumCells(const Snapshot& audio, int channel, FrameRange range, const GaborFrame& frame, Hertz searched,
             Hertz highest);

    const GaborFrame& frame() const { return frame_; }
    /// They reach beyond the stretch, far enough to rebuild all of it.
    StepRange steps() const { return steps_; }
    int bins() const { return static_cast<int>(cells_.size()); }
    Hertz highest() const { return frame_.frequencyOf(bins() - 2); }
    const Envelope& row(int bin) const { return analysed(bin); }

    /// A carrier of level 1 at a constant frequency.
    Carrier steadyCarrier(Hertz frequency) const;
    Hertz meanFrequency(const Carrier& carrier) const;
    Baseband basebandOf(const Carrier& carrier, double multiple) const;
    /// Takes the line with this envelope out of the cells, and returns it.
    LineTrace subtract(const Carrier& carrier, double multiple, Envelope envelope);

private:
    Envelope& analysed(int bin) const {
        if (cells_[bin].empty()) {
            analyseUpperBins();
        }
        return cells_[bin];
    }
    void analyse(GaborAnalyser<float> analyser, Range<int> some) const;
    void analyseUpperBins() const;
    std::vector<float> binsAlong(const Carrier& carrier, double multiple) const;

    Snapshot audio_;
    int channel_;
    GaborFrame frame_;
    StepRange steps_;
    Range<int64_t> trusted_;
    int lowBins_ = 0;
    mutable std::vector<Envelope> cells_;
};

/// The spectrum of a row of cells along time, which resolves a fraction of a hertz. For one thread.
class FineSpectrum {
public:
    FineSpectrum(const GaborFrame& frame, int size);

    Hertz spacing() const { return spacing_; }
    /// Sets those elements of `powers`, one for each `spacing` from 0 Hz, that lie in `bin`. `weighted` are cells of
    /// that bin times their weights. The scale is such that noise gives about 1.
    void measure(int bin, std::span<const std::complex<float>> weighted, std::span<float> powers);

private:
    ComplexFft<float> fft_;
    Hertz spacing_;
};

/// Hum is far steadier than a whistle. A step is 18 ms, and the frame has sqrt(2 * 5) of them to one independent
/// reading.
constexpr ToneHabits kHumHabits{.phaseSpans = {8, 64},
                                .levelSpans = {8, 400},
                                .shapeSpans = {4, 1000},
                                .shapeBlock = 8,
                                .noiseSpan = 2.5,
                                .oversampling = 3.16};
/// Until lines have proved steady, their carrier is too stiff to make them look so.
constexpr ToneHabits kUnprovenHabits{
    .phaseSpans = {24, 64}, .noiseSpan = kHumHabits.noiseSpan, .oversampling = kHumHabits.oversampling};
/// Tape with wow, whose speed swings up to a few times a second.
constexpr ToneHabits kWowHabits{
    .phaseSpans = {2, 64}, .noiseSpan = kHumHabits.noiseSpan, .oversampling = kHumHabits.oversampling};

} // namespace ab
