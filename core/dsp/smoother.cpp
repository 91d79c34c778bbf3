#include "core/dsp/smoother.h"

#include <opencv2/imgproc.hpp>

#include <array>
#include <limits>
#include <numeric>
#include <utility>

namespace ab {
namespace {

/// The ratio between the spans that are tried. A finer search costs time and gains next to nothing.
constexpr double kSpanRatio = 1.6;
/// Keeps the factorisation positive where there are no readings, at about ten times its rounding error.
constexpr double kDamping = 2e-14;
/// The squared bend, in units of its expected size, that halves the stiffness. Less follows jumps sooner, and noise
/// too.
constexpr double kBendTolerance = 4;
constexpr double kLeastFirmness = 1e-6;

template <int Order>
constexpr std::array<double, Order + 1> differenceTaps() {
    std::array<double, Order + 1> taps{1};
    for (int i = 1; i <= Order; ++i) {
        taps[i] = -taps[i - 1] * (Order - i + 1) / i;
    }
    return taps;
}

template <int Order, typename Value>
Value bendAt(std::span<const Value> curve, int64_t step) {
    constexpr auto kTaps = differenceTaps<Order>();
    Value bend{};
    for (int i = 1; i <= Order; ++i) {
        bend += kTaps[i] * (curve[step + i] - curve[step]);
    }
    return bend;
}

double squared(double value) {
    return value * value;
}
double squared(std::complex<double> value) {
    return squared(value.real()) + squared(value.imag());
}

/// Solves a symmetric banded system in place by LDL'. `rows[i][j]` is the element j right of the diagonal. Both
/// vectors end in `Order` spare entries. Returns the logarithm of the determinant.
template <int Order, typename Value>
double solveBanded(std::vector<std::array<double, Order + 1>>& rows, std::vector<Value>& values, double leastPivot) {
    const int64_t count = std::ssize(rows) - Order;
    double logarithm = 0;
    double product = 1;
    for (int64_t i = 0; i < count; ++i) {
        const std::array<double, Order + 1> row = rows[i];
        const double pivot = std::max(row[0], leastPivot);
        const double inverse = 1 / pivot;
        for (int j = 1; j <= Order; ++j) {
            rows[i][j] = row[j] * inverse;
            for (int k = j; k <= Order; ++k) {
                rows[i + j][k - j] -= rows[i][j] * row[k];
            }
            values[i + j] -= rows[i][j] * values[i];
        }
        values[i] *= inverse;
        product *= pivot;
        if (product > 1e100 || product < 1e-100) {
            logarithm += std::log(std::exchange(product, 1));
        }
    }
    for (int64_t i = count - 1; i >= 0; --i) {
        for (int j = 1; j <= Order; ++j) {
            values[i] -= rows[i][j] * values[i + j];
        }
    }
    return logarithm + std::log(product);
}

template <typename Value>
std::vector<Value> blurredAs(int type, std::vector<Value> values, double deviation) {
    if (!values.empty() && deviation > 0) {
        cv::Mat row(1, static_cast<int>(values.size()), type, values.data());
        cv::GaussianBlur(row, row, {2 * static_cast<int>(std::ceil(2.5 * deviation)) + 1, 1}, deviation);
    }
    return values;
}

} // namespace

/// Returns twice the negative logarithm of the marginal likelihood, less a constant.
template <typename Value, int Order>
double Smoother<Value, Order>::solve(std::span<const Value> curve, const Readings<Value>& readings, double stiffness,
                                     std::vector<Value>& change) const {
    constexpr auto kTaps = differenceTaps<Order>();
    const int64_t count = std::ssize(curve);
    std::vector<std::array<double, Order + 1>> rows(count + Order);
    change = readings.weighted;
    change.resize(count + Order);
    for (int64_t i = 0; i < count; ++i) {
        rows[i][0] += readings.weight[i] + kDamping * stiffness;
        if (i + Order < count) {
            const double penalty = stiffness * firmness_[i];
            const Value bend = bendAt<Order>(curve, i);
            for (int j = 0; j <= Order; ++j) {
                change[i + j] -= penalty * kTaps[j] * bend;
                for (int k = j; k <= Order; ++k) {
                    rows[i + j][k - j] += penalty * kTaps[j] * kTaps[k];
                }
            }
        }
    }
    double cost = solveBanded<Order>(rows, change, kDamping * stiffness) -
                  static_cast<double>(count - Order * (1 + std::ssize(cuts_))) * std::log(stiffness);
    change.resize(count);
    for (int64_t i = 0; i < count; ++i) {
        cost += readings.weight[i] * squared(change[i]) - 2 * std::real(std::conj(change[i]) * readings.weighted[i]);
        if (i + Order < count) {
            cost += stiffness * firmness_[i] * squared(bendAt<Order>(curve, i) + bendAt<Order, Value>(change, i));
        }
    }
    return cost;
}

template <typename Value, int Order>
std::vector<Value> Smoother<Value, Order>::change(std::span<const Value> curve, const Readings<Value>& readings) {
    std::vector<Value> best(curve.size());
    const double total = std::reduce(readings.weight.begin(), readings.weight.end());
    if (!(total > 0) || !std::isfinite(total)) {
        return best;
    }
    firmness_.resize(curve.size(), 1);
    for (const int64_t cut : cuts_) {
        std::fill(firmness_.begin() + std::max<int64_t>(0, cut - Order), firmness_.begin() + cut, 0.0);
    }
    const auto stiffnessOf = [&](double span) { return total / std::ssize(curve) * std::pow(span, 2 * Order); };
    double lowest = std::numeric_limits<double>::infinity();
    std::vector<Value> trial;
    const auto improves = [&](double span) {
        if (span < spans_.begin || span > spans_.end * 1.01) {
            return false;
        }
        const double cost = solve(curve, readings, stiffnessOf(span), trial);
        if (!(cost < lowest)) {
            return false;
        }
        lowest = cost;
        span_ = span;
        best.swap(trial);
        return true;
    };
    // The first call tries the whole range coarsely. Each then walks from the best so far while the fit improves.
    const bool first = span_ == 0;
    for (double span = spans_.end; first && span >= spans_.begin; span /= std::pow(kSpanRatio, 3)) {
        improves(span);
    }
    if (!first) {
        improves(span_);
    }
    const double start = span_;
    while (improves(span_ / kSpanRatio)) {
    }
    for (bool longer = span_ == start; longer;) {
        longer = improves(span_ * kSpanRatio);
    }
    stiffness_ = stiffnessOf(span_);
    return best;
}

template <typename Value, int Order>
void Smoother<Value, Order>::loosenAtBends(std::span<const Value> curve) {
    if (firmness_.empty()) {
        return;
    }
    // A smoothed curve has about one degree of freedom in three spans, and each adds 1 to the penalty.
    std::vector<float> surprise(curve.size());
    for (int64_t i = 0; i + Order < std::ssize(curve); ++i) {
        surprise[i] =
            firmness_[i] == 0
                ? 0
                : static_cast<float>(std::min(1e20, 3 * span_ * stiffness_ * squared(bendAt<Order>(curve, i))));
    }
    surprise = blurred(std::move(surprise), std::clamp(span_ / 3, 1.0, 6.0));
    std::ranges::transform(surprise, firmness_.begin(),
                           [](float value) { return std::max(kLeastFirmness, 1 / (1 + value / kBendTolerance)); });
}

template class Smoother<std::complex<double>, 1>;
template class Smoother<double, 2>;
template class Smoother<double, 3>;

std::vector<float> blurred(std::vector<float> values, double deviation) {
    return blurredAs(CV_32FC1, std::move(values), deviation);
}

std::vector<std::complex<float>> blurred(std::vector<std::complex<float>> values, double deviation) {
    return blurredAs(CV_32FC2, std::move(values), deviation);
}

} // namespace ab
