#pragma once

#include <complex>
#include <memory>
#include <span>

namespace ab {

/// The smallest even size from `atLeast` on whose prime factors are 2, 3 and 5.
int fastFftSize(int atLeast);
/// The one of those sizes that is nearest in ratio.
int nearestFastSize(double ideal);

/// A real FFT with its own buffers, in float or double. Each thread needs its own; making one is cheap, as plans are
/// shared. Plans are estimated, never measured, so that results repeat from run to run.
template <typename Real>
class RealFft {
public:
    explicit RealFft(int size);

    int size() const { return size_; }
    std::span<Real> samples() { return {samples_.get(), static_cast<size_t>(size_)}; }
    /// Bins 0 to size / 2.
    std::span<std::complex<Real>> spectrum() { return {spectrum_.get(), static_cast<size_t>(size_ / 2 + 1)}; }

    /// Leaves `samples` as they are.
    void forward();
    /// Not scaled: after `forward` it gives the samples times `size`. It destroys `spectrum`.
    void inverse();

private:
    struct Release {
        void operator()(void* memory) const;
    };

    int size_;
    std::unique_ptr<Real, Release> samples_;
    std::unique_ptr<std::complex<Real>, Release> spectrum_;
    void* forwardPlan_ = nullptr;
    void* inversePlan_ = nullptr;
};

} // namespace ab
