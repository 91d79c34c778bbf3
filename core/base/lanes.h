#pragma once

#include <cstddef>

/// For the few `vectorised` loops that keep their sums in registers or reorder values, which the compiler does badly
/// with plain C++. The number of lanes is the same on every processor, and so are the results.
namespace ab {

constexpr size_t kLaneBytes = 32;

/// Neighbouring values at any address.
template <typename Real>
struct [[gnu::packed, gnu::may_alias]] Lanes {
    using Values [[gnu::vector_size(kLaneBytes)]] = Real;
    static constexpr size_t kCount = kLaneBytes / sizeof(Real);

    Values values;
};

template <typename Real>
Lanes<Real>& lanesAt(Real* first) {
    return *reinterpret_cast<Lanes<Real>*>(first);
}

template <typename Real>
const Lanes<Real>& lanesAt(const Real* first) {
    return *reinterpret_cast<const Lanes<Real>*>(first);
}

using Floats = Lanes<float>::Values;
using Doubles = Lanes<double>::Values;

} // namespace ab
