#include "core/transform/fft.h"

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
};

template <>
struct Fftw<double> {
    using Plan = fftw_plan;
    using Complex = fftw_complex;
    static constexpr auto planForward = fftw_plan_dft_r2c_1d;
    static constexpr auto planInverse = fftw_plan_dft_c2r_1d;
    static constexpr auto runForward = fftw_execute_dft_r2c;
    static constexpr auto runInverse = fftw_execute_dft_c2r;
};

/// FFTW's planner is not thread-safe. Plans are kept until the program ends, as any thread may still be using one.
template <typename Real>
void* sharedPlan(int size, bool forward, const std::function<void*()>& make) {
    static std::mutex guard;
    static auto& plans = *new std::map<std::pair<int, bool>, void*>;
    const std::scoped_lock lock(guard);
    void*& plan = plans[{size, forward}];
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
        forwardPlan_ = sharedPlan<Real>(
            size_, true, [&] { return Fftw<Real>::planForward(size_, samples_.get(), bins, FFTW_ESTIMATE); });
    }
    Fftw<Real>::runForward(static_cast<typename Fftw<Real>::Plan>(forwardPlan_), samples_.get(), bins);
}

template <typename Real>
void RealFft<Real>::inverse() {
    auto* bins = reinterpret_cast<typename Fftw<Real>::Complex*>(spectrum_.get());
    if (inversePlan_ == nullptr) {
        inversePlan_ = sharedPlan<Real>(
            size_, false, [&] { return Fftw<Real>::planInverse(size_, bins, samples_.get(), FFTW_ESTIMATE); });
    }
    Fftw<Real>::runInverse(static_cast<typename Fftw<Real>::Plan>(inversePlan_), bins, samples_.get());
}

template class RealFft<float>;
template class RealFft<double>;

} // namespace ab
