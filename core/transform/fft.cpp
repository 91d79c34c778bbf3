#include "core/transform/fft.h"

#include "core/transform/complex_fft.h"

#include <fftw3.h>

#include <algorithm>
#include <functional>
#include <map>
#include <mutex>

namespace ab {
namespace {

template <typename Real>
struct Fftw;

template <>
struct Fftw<float> {
    using Plan = fftwf_plan;
    using Complex = fftwf_complex;
    static constexpr auto planForward = fftwf_plan_dft_r2c_1d;
    static constexpr auto planInverse = fftwf_plan_dft_c2r_1d;
    static constexpr auto runForward = fftwf_execute_dft_r2c;
    static constexpr auto runInverse = fftwf_execute_dft_c2r;
    static constexpr auto planComplex = fftwf_plan_dft_1d;
    static constexpr auto runComplex = fftwf_execute_dft;
};

template <>
struct Fftw<double> {
    using Plan = fftw_plan;
    using Complex = fftw_complex;
    static constexpr auto planForward = fftw_plan_dft_r2c_1d;
    static constexpr auto planInverse = fftw_plan_dft_c2r_1d;
    static constexpr auto runForward = fftw_execute_dft_r2c;
    static constexpr auto runInverse = fftw_execute_dft_c2r;
    static constexpr auto planComplex = fftw_plan_dft_1d;
    static constexpr auto runComplex = fftw_execute_dft;
};

enum class PlanKind { RealForward, RealInverse, ComplexForward, ComplexInverse };

/// FFTW's planner is not thread-safe. Plans are kept until the program ends, as any thread may still be using one.
template <typename Real>
void* sharedPlan(int size, PlanKind kind, const std::function<void*()>& make) {
    static std::mutex guard;
    static auto& plans = *new std::map<std::pair<int, PlanKind>, void*>;
    const std::scoped_lock lock(guard);
    void*& plan = plans[{size, kind}];
    if (plan == nullptr) {
        plan = make();
    }
    return plan;
}

template <typename Value>
Value* alignedZeros(size_t count) {
    auto* memory = static_cast<Value*>(fftw_malloc(count * sizeof(Value)));
    if (memory == nullptr) {
        throw std::bad_alloc();
    }
    std::uninitialized_fill_n(memory, count, Value{});
    return memory;
}

} // namespace

int fastFftSize(int atLeast) {
    for (int size = std::max(2, atLeast + atLeast % 2);; size += 2) {
        int rest = size;
        for (const int prime : {2, 3, 5}) {
            while (rest % prime == 0) {
                rest /= prime;
            }
        }
        if (rest == 1) {
            return size;
        }
    }
}

template <typename Real>
void RealFft<Real>::Release::operator()(void* memory) const {
    fftw_free(memory);
}

template <typename Real>
RealFft<Real>::RealFft(int size)
    : size_(size), samples_(alignedZeros<Real>(size)), spectrum_(alignedZeros<std::complex<Real>>(size / 2 + 1)) {}

template <typename Real>
void RealFft<Real>::forward() {
    auto* bins = reinterpret_cast<typename Fftw<Real>::Complex*>(spectrum_.get());
    if (forwardPlan_ == nullptr) {
        forwardPlan_ = sharedPlan<Real>(size_, PlanKind::RealForward, [&] {
            return Fftw<Real>::planForward(size_, samples_.get(), bins, FFTW_ESTIMATE);
        });
    }
    Fftw<Real>::runForward(static_cast<typename Fftw<Real>::Plan>(forwardPlan_), samples_.get(), bins);
}

template <typename Real>
void RealFft<Real>::inverse() {
    auto* bins = reinterpret_cast<typename Fftw<Real>::Complex*>(spectrum_.get());
    if (inversePlan_ == nullptr) {
        inversePlan_ = sharedPlan<Real>(size_, PlanKind::RealInverse, [&] {
            return Fftw<Real>::planInverse(size_, bins, samples_.get(), FFTW_ESTIMATE);
        });
    }
    Fftw<Real>::runInverse(static_cast<typename Fftw<Real>::Plan>(inversePlan_), bins, samples_.get());
}

template <typename Real>
ComplexFft<Real>::ComplexFft(int size) : size_(size), values_(alignedZeros<std::complex<Real>>(size), fftw_free) {}

template <typename Real>
void ComplexFft<Real>::run(bool forward, void*& plan) {
    auto* values = reinterpret_cast<typename Fftw<Real>::Complex*>(values_.get());
    if (plan == nullptr) {
        plan = sharedPlan<Real>(size_, forward ? PlanKind::ComplexForward : PlanKind::ComplexInverse, [&] {
            return Fftw<Real>::planComplex(size_, values, values, forward ? FFTW_FORWARD : FFTW_BACKWARD,
                                           FFTW_ESTIMATE);
        });
    }
    Fftw<Real>::runComplex(static_cast<typename Fftw<Real>::Plan>(plan), values, values);
}

template class ComplexFft<float>;
template class ComplexFft<double>;
template class RealFft<float>;
template class RealFft<double>;

} // namespace ab
