#pragma once

#include "core/audio/units.h"

#include <complex>
#include <span>
#include <vector>

namespace ab {

/// Noisy readings of a curve at even steps. `Value` is double or complex<double>.
template <typename Value>
struct Readings {
    explicit Readings(size_t count) : weight(count), weighted(count) {}

    std::vector<double> weight;  ///< the inverse of each reading's variance; 0 where there is none
    std::vector<Value> weighted; ///< each reading times its weight
};

/// Whittaker's smoother: weighted least squares with a penalty on the differences of one order. It bridges steps of
/// little weight, and picks its own stiffness by marginal likelihood. Meant to be called again as the readings improve.
template <typename Value, int Order>
class Smoother {
public:
    /// `spans` bounds how many steps it averages over where the weight is the mean.
    /// The curve is free to jump just before each of `cuts`.
    explicit Smoother(Range<double> spans, std::vector<int64_t> cuts = {}) : spans_(spans), cuts_(std::move(cuts)) {}

    /// The change to `curve` that best fits `readings` of that change, while keeping the sum smooth.
    std::vector<Value> change(std::span<const Value> curve, const Readings<Value>& readings);

    /// Lowers the stiffness where `curve` bends far more than elsewhere, so that the next call can follow a jump.
    void loosenAtBends(std::span<const Value> curve);

    /// How many steps the last call averaged over.
    double span() const { return span_; }

private:
    double solve(std::span<const Value> curve, const Readings<Value>& readings, double stiffness,
                 std::vector<Value>& change) const;

    Range<double> spans_;
    std::vector<int64_t> cuts_;
    double span_ = 0;
    double stiffness_ = 0;
    std::vector<double> firmness_; ///< the share of the stiffness that holds at each step
};

/// Convolved with a Gaussian whose deviation is given in steps.
std::vector<float> blurred(std::vector<float> values, double deviation);
std::vector<std::complex<float>> blurred(std::vector<std::complex<float>> values, double deviation);

} // namespace ab
