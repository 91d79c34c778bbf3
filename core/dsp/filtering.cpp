#include "core/dsp/filtering.h"

#include "core/base/lanes.h"
#include "core/base/vectorised.h"

namespace ab {
namespace {

/// Does as many groups of so many `Vectors` as fit from `first` on, and returns where they end.
template <size_t Vectors, typename Real>
size_t addFilteredGroups(const Real* samples, std::span<const Real> taps, int direction, std::span<Real> out,
                         size_t first) {
    constexpr size_t kWidth = Lanes<Real>::kCount;
    for (; first + Vectors * kWidth <= out.size(); first += Vectors * kWidth) {
        typename Lanes<Real>::Values sums[Vectors]; // NOLINT(*-avoid-c-arrays): a template would drop their width
#pragma GCC unroll 8
        for (size_t i = 0; i < Vectors; ++i) {
            sums[i] = lanesAt(&out[first + i * kWidth]).values;
        }
        for (std::ptrdiff_t k = 0; k < std::ssize(taps); ++k) {
#pragma GCC unroll 8
            for (size_t i = 0; i < Vectors; ++i) {
                sums[i] += taps[k] * lanesAt(samples + first + i * kWidth + direction * k).values;
            }
        }
#pragma GCC unroll 8
        for (size_t i = 0; i < Vectors; ++i) {
            lanesAt(&out[first + i * kWidth]).values = sums[i];
        }
    }
    return first;
}

} // namespace

template <typename Real>
void addFiltered(const Real* samples, std::span<const Real> taps, int direction, std::span<Real> out) {
    vectorised([=] {
        const size_t done = addFilteredGroups<6>(samples, taps, direction, out, 0);
        for (size_t i = addFilteredGroups<1>(samples, taps, direction, out, done); i < out.size(); ++i) {
            for (std::ptrdiff_t k = 0; k < std::ssize(taps); ++k) {
                out[i] += taps[k] * (samples + i)[direction * k];
            }
        }
    });
}

template void addFiltered(const float*, std::span<const float>, int, std::span<float>);
template void addFiltered(const double*, std::span<const double>, int, std::span<double>);

} // namespace ab
