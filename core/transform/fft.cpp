#include "core/transform/fft.h"

#include "core/base/lanes.h"
#include "core/base/vectorised.h"
#include "core/transform/complex_fft.h"

#include <fftw3.h>

#include <algorithm>
#include <cstring>
#include <functional>
#include <map>
#include <mutex>
#include <numbers>
#include <utility>
#include <vector>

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

enum class PlanKind { RealForward, RealInverse, ComplexForward, ComplexInverse, PairsForward, PairsInverse };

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

/// A real FFT in floats as a complex one of half the size, on pairs of samples. FFTW's estimated real plans do the
/// same, but take half as long again, as they do not vectorise the step between the two spectra.
class PairedPlan {
public:
    PairedPlan(int size, bool forward, float* samples, std::complex<float>* spectrum)
        : half_(size / 2), forward_(forward) {
        auto* pairs = reinterpret_cast<fftwf_complex*>(samples);
        auto* bins = reinterpret_cast<fftwf_complex*>(spectrum);
        plan_ = forward ? fftwf_plan_dft_1d(half_, pairs, bins, FFTW_FORWARD, FFTW_ESTIMATE)
                        : fftwf_plan_dft_1d(half_, bins, pairs, FFTW_BACKWARD, FFTW_ESTIMATE);
        for (int k = 0; k <= half_ / 2 + 1; ++k) {
            const double angle = std::numbers::pi * (k / static_cast<double>(half_) + 0.5);
            const std::complex<float> turn(forward ? std::polar(0.5, -angle) : std::polar(1.0, angle));
            straight_.insert(straight_.end(), {turn.real(), turn.real()});
            crossed_.insert(crossed_.end(), {-turn.imag(), turn.imag()});
        }
    }

    void run(float* samples, std::complex<float>* spectrum) const {
        auto* pairs = reinterpret_cast<fftwf_complex*>(samples);
        auto* bins = reinterpret_cast<fftwf_complex*>(spectrum);
        if (forward_) {
            fftwf_execute_dft(plan_, pairs, bins);
            spectrum[half_] = spectrum[0].real() - spectrum[0].imag();
            spectrum[0] = spectrum[0].real() + spectrum[0].imag();
            untangle(spectrum, 0.5F);
        } else {
            spectrum[0] = {spectrum[0].real() + spectrum[half_].real(), spectrum[0].real() - spectrum[half_].real()};
            untangle(spectrum, 1);
            fftwf_execute_dft(plan_, bins, pairs);
        }
    }

private:
    /// Two complex numbers. Every processor has vectors this wide.
    using Two = float __attribute__((vector_size(16)));

    static Two load(const void* from) {
        Two two;
        std::memcpy(&two, from, sizeof two);
        return two;
    }

    /// What `untangle` does, from bin 1 up to the one that it returns.
    int untangleByFours(float* parts, float scale) const {
        return vectorised([parts, scale, half = half_, straight = straight_.data(), crossed = crossed_.data()] {
            const Floats conjugate{1, -1, 1, -1, 1, -1, 1, -1};
            int k = 1;
            for (; 2 * k + 6 < half; k += 4) {
                Lanes<float>& lower = lanesAt(parts + 2 * k);
                Lanes<float>& upper = lanesAt(parts + 2 * (half - k - 3));
                const Floats high =
                    __builtin_shufflevector(upper.values, upper.values, 6, 7, 4, 5, 2, 3, 0, 1) * conjugate;
                const Floats sum = (lower.values + high) * scale;
                const Floats apart = lower.values - high;
                const Floats turned =
                    apart * lanesAt(straight + 2 * k).values +
                    __builtin_shufflevector(apart, apart, 1, 0, 3, 2, 5, 4, 7, 6) * lanesAt(crossed + 2 * k).values;
                const Floats mirrored = (sum - turned) * conjugate;
                lower.values = sum + turned;
                upper.values = __builtin_shufflevector(mirrored, mirrored, 6, 7, 4, 5, 2, 3, 0, 1);
            }
            return k;
        });
    }

    /// Bins k and half - k are a sum and a turned difference of the same two on the other side.
    void untangle(std::complex<float>* bins, float scale) const {
        const Two conjugate{1, -1, 1, -1};
        const int half = half_;
        const float* straight = straight_.data();
        const float* crossed = crossed_.data();
        int k = widestVectors() == Vectors::Plain ? 1 : untangleByFours(reinterpret_cast<float*>(bins), scale);
        for (; 2 * k + 2 < half; k += 2) {
            const Two low = load(bins + k);
            Two high = load(bins + half - k - 1);
            high = Two{high[2], high[3], high[0], high[1]} * conjugate;
            const Two sum = (low + high) * scale;
            const Two apart = low - high;
            const Two turned =
                apart * load(straight + 2 * k) + Two{apart[1], apart[0], apart[3], apart[2]} * load(crossed + 2 * k);
            const Two first = sum + turned;
            high = (sum - turned) * conjugate;
            high = Two{high[2], high[3], high[0], high[1]};
            std::memcpy(static_cast<void*>(bins + k), &first, sizeof first);
            std::memcpy(static_cast<void*>(bins + half - k - 1), &high, sizeof high);
        }
        for (; 2 * k <= half; ++k) {
            const std::complex<float> sum = (bins[k] + std::conj(bins[half - k])) * scale;
            const std::complex<float> turned =
                (bins[k] - std::conj(bins[half - k])) * std::complex(straight[2 * k], crossed[2 * k + 1]);
            bins[k] = sum + turned;
            bins[half - k] = std::conj(sum - turned);
        }
    }

    int half_;
    bool forward_;
    fftwf_plan plan_;
    std::vector<float> straight_;
    std::vector<float> crossed_;
};

/// Tells whether the size and precision allow it.
template <typename Real>
bool runPaired(void*& plan, int size, bool forward, Real* samples, std::complex<Real>* spectrum) {
    if constexpr (std::same_as<Real, float>) {
        if (size % 2 == 0) {
            if (plan == nullptr) {
                plan = sharedPlan<Real>(size, forward ? PlanKind::PairsForward : PlanKind::PairsInverse,
                                        [&] { return new PairedPlan(size, forward, samples, spectrum); });
            }
            static_cast<const PairedPlan*>(plan)->run(samples, spectrum);
            return true;
        }
    }
    return false;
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

int nearestFastSize(double ideal) {
    int below = 2;
    int above = 2;
    while (above < ideal) {
        below = std::exchange(above, fastFftSize(above + 1));
    }
    return ideal / below < above / ideal ? below : above;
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
    if (runPaired(forwardPlan_, size_, true, samples_.get(), spectrum_.get())) {
        return;
    }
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
    if (runPaired(inversePlan_, size_, false, samples_.get(), spectrum_.get())) {
        return;
    }
    auto* bins = reinterpret_cast<typename Fftw<Real>::Complex*>(spectrum_.get());
    if (inversePlan_ == nullptr) {
        inversePlan_ = sharedPlan<Real>(size_, PlanKind::RealInverse, [&] {
            return Fftw<Real>::planInverse(size_, bins, samples_.get(), FFTW_ESTIMATE);
        });
    }
    Fftw<Real>::runInverse(static_cast<typename Fftw<Real>::Plan>(inversePlan_), bins, samples_.get());
}

template <typename Real>
ComplexFft<Real>::ComplexFft(int size)
    : size_(size), values_(alignedZeros<std::complex<Real>>(size), fftw_free),
      spare_(alignedZeros<std::complex<Real>>(size), fftw_free) {}

template <typename Real>
void ComplexFft<Real>::run(bool forward, void*& plan) {
    auto* values = reinterpret_cast<typename Fftw<Real>::Complex*>(values_.get());
    auto* result = reinterpret_cast<typename Fftw<Real>::Complex*>(spare_.get());
    if (plan == nullptr) {
        plan = sharedPlan<Real>(size_, forward ? PlanKind::ComplexForward : PlanKind::ComplexInverse, [&] {
            return Fftw<Real>::planComplex(size_, values, result, forward ? FFTW_FORWARD : FFTW_BACKWARD,
                                           FFTW_ESTIMATE);
        });
    }
    Fftw<Real>::runComplex(static_cast<typename Fftw<Real>::Plan>(plan), values, result);
    values_.swap(spare_);
}

template class ComplexFft<float>;
template class ComplexFft<double>;
template class RealFft<float>;
template class RealFft<double>;

} // namespace ab
