#pragma once

#include <complex>
#include <memory>
#include <span>

namespace ab {

/// A complex FFT, under the same rules as `RealFft`. Neither direction is scaled.
template <typename Real>
class ComplexFft {
public:
    explicit ComplexFft(int size);

    /// The input, and after a transform its result. That lies elsewhere, as FFTW is a fifth slower in place.
    std::span<std::complex<Real>> values() { return {values_.get(), static_cast<size_t>(size_)}; }
    void forward() { run(true, forwardPlan_); }
    void inverse() { run(false, inversePlan_); }

private:
    void run(bool forward, void*& plan);

    int size_;
    std::unique_ptr<std::complex<Real>, void (*)(void*)> values_;
    std::unique_ptr<std::complex<Real>, void (*)(void*)> spare_;
    void* forwardPlan_ = nullptr;
    void* inversePlan_ = nullptr;
};

} // namespace ab
