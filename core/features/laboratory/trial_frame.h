#pragma once

#include "core/transform/gabor_transform.h"

#include <vector>

namespace ab {

/// The standard deviations of a window's energy in time and in frequency.
struct Spread {
    /// Heisenberg's bound on their product, 1 / 4pi. Only a Gaussian reaches it.
    static constexpr double kLeastProduct = 0.07957747154594767;

    Seconds time = 0;
    Hertz frequency = 0;

    double product() const { return time * frequency; }
};

Spread spreadOf(std::span<const double> window, int rate);

/// The levels of a window's spectrum against its peak, from 0 to half the rate, at `size / 2 + 1` frequencies or more.
std::vector<Decibels> windowSpectrum(std::span<const double> window, int size);

/// The choices of section 2 of the Audio Brush paper. The defaults are those of `GaborFrame`.
struct TrialSettings {
    enum class Window { Gaussian, Hann, Rectangular };

    Hertz band = kDefaultBand;
    double oversampling = GaborFrame::kOversampling; ///< a multiple of 0.5, up to 8
    Window window = Window::Gaussian;
    /// At 1, every kind of window spreads as far in time as the Gaussian that matches the lattice. Up to 3.
    double width = 1;
    Decibels truncation = 120;        ///< the window ends where it has fallen this far; up to 160
    bool byDual = true;               ///< otherwise the window synthesises too
    double dualLength = kEndlessDual; ///< in FFT sizes

    static constexpr double kEndlessDual = 64;
};

/// A Gabor system of any lattice and window, which need not be a frame: for the laboratory, where `GaborFrame` is for
/// work. Immutable; threads may share it.
class TrialFrame {
public:
    TrialFrame(int rate, const TrialSettings& settings);

    int hop() const { return hop_; }
    int size() const { return size_; }

    /// Each is centred on the index of half its length. The window peaks at 1. There is no synthesis window if
    /// the dual was asked for and the lattice cannot be inverted.
    const std::vector<double>& window() const { return window_; }
    const std::vector<double>& synthesis() const { return synthesis_; }

    /// Whether every sound can be rebuilt from its coefficients: the lower frame bound is above 0.
    bool invertible() const;
    /// The upper frame bound over the lower. It is 1 for a tight frame, whose window is its own dual.
    double boundRatio() const { return upperBound_ / lowerBound_; }
    /// The highest level of the window's spectrum from `bins` away from its peak on.
    Decibels leakage(int bins) const;

    /// Analyses `source` and sets `samples`, which begin at `start`, to the synthesis. It needs a synthesis window.
    void roundTrip(const SampleSource<double>& source, Frames start, std::span<double> samples) const;

private:
    /// Finds the frame bounds, and returns the canonical dual if they allow one.
    std::vector<double> invert();

    int hop_ = 0;
    int size_ = 0;
    std::vector<double> window_;
    std::vector<double> synthesis_;
    double lowerBound_ = 0;
    double upperBound_ = 0;
};

} // namespace ab
