#pragma once

#include "core/audio/units.h"

#include <memory>
#include <span>

namespace ab {

/// Step `n` of a frame is its spectrum centred on sample `n * hop`. Steps run past both ends of a recording.
using StepRange = Range<int64_t>;

/// The spacing of a lattice: the finest detail that a mask on it can have.
struct Cell {
    Seconds duration = 0;
    Hertz height = 0;
};

/// The cell of a band, before any rounding to whole samples.
Cell cellOfBand(Hertz band);

constexpr Hertz kLowestBand = 1;
constexpr Hertz kHighestBand = 2048;
constexpr Hertz kDefaultBand = 64;

/// One level of the pyramid: a Gaussian Gabor frame, five times oversampled, with its canonical dual
/// (van den Boogaart and Lienhart, "Audio Brush", section 2). Immutable, and cheap to copy.
///
/// The window is exp(-pi t^2 / aM) for hop a and FFT size M = 5a. It overlaps its neighbours equally in time and in
/// frequency, and is scaled so that a sinusoid of amplitude 1 has coefficients of magnitude 1.
class GaborFrame {
public:
    static constexpr int kOversampling = 5;

    /// `band` is the paper's critical bandwidth. It is rounded so that the hop is whole and the FFT fast.
    GaborFrame(int rate, Hertz band);

    int rate() const { return rate_; }
    int hop() const { return hop_; }
    int size() const { return kOversampling * hop_; }
    int bins() const { return size() / 2 + 1; }
    Hertz band() const { return rate_ / (std::sqrt(double{kOversampling}) * hop_); }
    Cell cell() const { return {static_cast<Seconds>(hop_) / rate_, static_cast<Hertz>(rate_) / size()}; }
    Seconds timeOf(int64_t step) const { return static_cast<Seconds>(step * hop_) / rate_; }
    Hertz frequencyOf(double bin) const { return bin * rate_ / size(); }

    /// The samples that analysis reads for a spectrum centred on `centre`. The window is 136 dB down at their ends.
    FrameRange windowAround(Frames centre) const { return {centre - size(), centre + size()}; }
    /// The samples that expansion of `steps` writes.
    FrameRange reachOf(StepRange steps) const {
        return {steps.begin * hop_ - reach(), (steps.end - 1) * hop_ + reach()};
    }
    /// The steps whose expansion writes any of `samples`.
    StepRange stepsReaching(FrameRange samples) const {
        return {floorDiv(samples.begin - reach(), hop_) + 1, floorDiv(samples.end - 1 + reach(), hop_) + 1};
    }

    /// 2M values, centred on index M. `Real` is float or double.
    template <typename Real>
    std::span<const Real> window() const;
    /// 3M values, centred on index 3M / 2.
    template <typename Real>
    std::span<const Real> dual() const;

private:
    struct Windows;

    Frames reach() const { return 3 * size() / 2; }

    int rate_;
    int hop_;
    std::shared_ptr<Windows> windows_;
};

} // namespace ab
