#pragma once

#include "core/transform/grid.h"

#include <optional>

/// Symmetric positive definite systems. Every sum runs in a fixed order, so all processors give the same bits.
namespace ab {

double dotProduct(const double* left, const double* right, size_t count);

/// A Gaussian's mean, and the variance of each of its coordinates.
struct Posterior {
    std::vector<double> mean;
    std::vector<double> variance;
};

/// With P = `gram` + diag(`precisions`): the solution of P x = `right`, and the diagonal of P's inverse, by Cholesky's
/// factorisation. It reads the lower triangle, as far as `right` is long. None if P is not positive definite.
std::optional<Posterior> posteriorOf(const Grid<double>& gram, std::span<const double> precisions,
                                     std::span<const double> right);

/// Solves T x = `right` by Levinson's recursion, where T is the Toeplitz matrix with this first `row`. Empty if T is
/// not positive definite.
std::vector<double> solveToeplitz(std::span<const double> row, std::span<const double> right);

} // namespace ab
