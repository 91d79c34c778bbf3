#pragma once

#include "core/transform/complex_fft.h"
#include "core/transform/gabor_transform.h"

#include <map>

namespace ab {

constexpr Range<int> kBinsPerOctave{12, 97};

/// The usual number of bins whose atom at 1 kHz is nearest to that of a Gabor level.
int binsPerOctaveFor(Hertz band);

/// A nonstationary Gabor frame that adapts in frequency (Dörfler and others, "Sound Structures", section 2.2).
///
/// Each bin is a Gaussian filter, sampled fast enough for its width, so the frame operator is diagonal in frequency
/// and the dual is a division. Bins are evenly spaced in asinh(f / knee): a constant Q, until bins would be less than
/// about 1 Hz apart. Bin 0 lies at 0 Hz and the last at half the rate. Bins may be fractional, for a closer look.
class ConstantQFrame {
public:
    /// A filter's width, in bins. Wider ones resolve less; narrower ones have duals that ring for longer.
    static constexpr double kWidth = 1.6;

    ConstantQFrame(int rate, int binsPerOctave);

    int rate() const { return rate_; }
    int bins() const { return bins_; }
    Hertz frequencyOf(double bin) const { return knee_ * std::sinh(bin * step_); }
    double binAt(Hertz frequency) const { return std::asinh(frequency / knee_) / step_; }
    Hertz spacingAt(Hertz frequency) const { return step_ * std::hypot(frequency, knee_); }
    /// As a Gabor level's band: the atom is this high, and its inverse long.
    Hertz bandAt(Hertz frequency) const { return kWidth * spacingAt(frequency); }
    /// The finest detail that a mask should have there.
    Cell cellAt(Hertz frequency) const;

    /// The frequencies that a bin's filter passes. They run past 0 Hz and half the rate, where the spectrum mirrors.
    FrequencyRange supportOf(double bin) const;
    /// The longest hop, a power of two, at which a bin loses nothing. Coefficients sit at absolute multiples of it.
    int hopOf(double bin) const;
    /// How far from a coefficient the samples lie that it is made from, and those that it is expanded into.
    Frames analysisReach(double bin) const;
    Frames synthesisReach(double bin) const;
    /// Bins of one tier are near enough in reach to be worked out from the same slices of the signal.
    int tierOf(double bin) const;

    /// What any bin's dual is of its filter.
    double dualShareAt(Hertz frequency) const;

private:
    int rate_;
    double step_;
    Hertz knee_;
    int bins_;
};

/// The coefficients of one slice of a signal, a bin at a time. The slice is taken as a circle, so only those further
/// than their reach from its ends are true: slices overlap by that much, and then no join shows. For one thread.
template <typename Real>
class ConstantQSlice {
public:
    using Coefficients = std::span<std::complex<Real>>;

    /// `size` is a power of two.
    ConstantQSlice(const ConstantQFrame& frame, int size);

    /// To be filled before `transform`. The slice must start at a multiple of every hop that is asked for.
    std::span<Real> samples() { return fft_.samples(); }
    void transform();
    /// One for each `hop` samples from the start, of magnitude 1 for a full-scale sinusoid. They are valid, and the
    /// caller's to change, until the next call.
    Coefficients analyse(double bin, int hop);

    /// Adds the coefficients that `analyse(bin, hopOf(bin))` last gave, as they now are, to what `expand` will give.
    void add(int bin);
    /// Overwrites `samples`.
    std::span<const Real> expand();

private:
    struct Filter {
        int64_t first = 0; ///< the line of the slice's spectrum that the first weight belongs to
        std::vector<Real> weights;
        std::vector<Real> dual;
    };

    Filter& filterOf(double bin);
    ComplexFft<Real>& fftFor(int hop);
    Hertz frequencyOfLine(int64_t line) const { return static_cast<double>(line) * frame_.rate() / fft_.size(); }

    ConstantQFrame frame_;
    RealFft<Real> fft_;
    std::map<double, Filter> filters_;
    std::map<int, ComplexFft<Real>> ffts_;
    std::vector<std::complex<Real>> sum_;
    std::vector<double> binOfLine_;
    std::vector<Real> dualShares_; ///< by line, 0 until needed
};

} // namespace ab
