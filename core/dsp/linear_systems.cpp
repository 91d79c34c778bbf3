#include "core/dsp/linear_systems.h"

#include "core/base/vectorised.h"

#include <array>
#include <cmath>
#include <numeric>

namespace ab {

double dotProduct(const double* left, const double* right, size_t count) {
    return vectorised([=] {
        // In several running sums, which the compiler may not introduce itself.
        std::array<double, 8> sums{};
        size_t i = 0;
        for (; i + sums.size() <= count; i += sums.size()) {
#pragma GCC unroll 1
            for (size_t lane = 0; lane < sums.size(); ++lane) {
                sums[lane] += left[i + lane] * right[i + lane];
            }
        }
        return std::inner_product(left + i, left + count, right + i, std::accumulate(sums.begin(), sums.end(), 0.0));
    });
}

std::optional<Posterior> posteriorOf(const Grid<double>& gram, std::span<const double> precisions,
                                     std::span<const double> right) {
    const auto size = static_cast<int>(right.size());
    Grid<double> factor(size, size);
    for (int row = 0; row < size; ++row) {
        double* own = factor[row].data();
        for (int column = 0; column < row; ++column) {
            own[column] = (gram[row][column] - dotProduct(own, factor[column].data(), column)) / factor[column][column];
        }
        const double pivot = gram[row][row] + precisions[row] - dotProduct(own, own, row);
        if (pivot <= 0 || !std::isfinite(pivot)) {
            return std::nullopt;
        }
        own[row] = std::sqrt(pivot);
    }
    std::vector<double> halfway(size);
    for (int row = 0; row < size; ++row) {
        halfway[row] = (right[row] - dotProduct(factor[row].data(), halfway.data(), row)) / factor[row][row];
    }
    Posterior posterior{std::vector<double>(size), std::vector<double>(size)};
    std::vector<double> inverse(size); // one column of the factor's
    for (int column = 0; column < size; ++column) {
        double* own = &inverse[column];
        own[0] = 1 / factor[column][column];
        for (int row = column + 1; row < size; ++row) {
            inverse[row] = -dotProduct(&factor[row][column], own, row - column) / factor[row][row];
        }
        posterior.mean[column] = dotProduct(own, &halfway[column], size - column);
        posterior.variance[column] = dotProduct(own, own, size - column);
    }
    return posterior;
}

std::vector<double> solveToeplitz(std::span<const double> row, std::span<const double> right) {
    const size_t size = right.size();
    const std::vector<double> reversed(row.rend() - static_cast<std::ptrdiff_t>(size), row.rend());
    std::vector<double> solution(size);
    // The prediction polynomial of the order so far, and its mirror image, which ends where the vector does.
    std::vector<double> forward(size);
    std::vector<double> backward(size);
    forward.front() = backward.back() = 1;
    double error = row[0];
    for (size_t order = 0; order < size; ++order) {
        const double* lags = &reversed[size - 1 - order];
        double* mirror = &backward[size - 1 - order];
        if (order > 0) {
            const double reflection = -dotProduct(lags, forward.data(), order) / error;
            vectorisedFor(order + 1, [reflection, mirror, own = forward.data()](size_t i) {
                const double was = own[i];
                own[i] += reflection * mirror[i];
                mirror[i] += reflection * was;
            });
            error *= 1 - reflection * reflection;
        }
        if (error <= 0 || !std::isfinite(error)) {
            return {};
        }
        const double step = (right[order] - dotProduct(lags, solution.data(), order)) / error;
        vectorisedFor(order + 1, [step, mirror, out = solution.data()](size_t i) { out[i] += step * mirror[i]; });
    }
    return solution;
}

} // namespace ab
