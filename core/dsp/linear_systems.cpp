#include "core/dsp/linear_systems.h"

#include "core/audio/units.h"
#include "core/base/lanes.h"
#include "core/base/vectorised.h"

#include <cmath>
#include <numeric>

namespace ab {

namespace {

constexpr int kDoubleLanes = Lanes<double>::kCount;

/// Adds `gain` times `from` to `to`, over whole vectors.
void addScaled(double* to, const double* from, double gain, Range<int> columns) {
    for (int i = columns.begin; i < columns.end; i += kDoubleLanes) {
        lanesAt(to + i).values += gain * lanesAt(from + i).values;
    }
}

/// A symmetric matrix as L D L'. All work stays within the band that holds its elements.
class BandedFactors {
public:
    BandedFactors(const Grid<double>& gram, std::span<const double> precisions)
        : size_(static_cast<int>(precisions.size())), matrix_(size_, size_ + kDoubleLanes),
          multipliers_(size_, matrix_.columns), ends_(size_) {
        for (int row = 0; row < size_; ++row) {
            int column = 0;
            while (column < row && gram[row][column] == 0) {
                ++column;
            }
            for (; column <= row; ++column) {
                matrix_[column][row] = gram[row][column];
                ends_[column] = row + 1;
            }
            matrix_[row][row] += precisions[row];
        }
    }

    /// Also turns `right` into the solution of L D x = `right`. False if the matrix is not positive definite.
    bool factorise(std::span<double> right) {
        for (int row = 0; row < size_; ++row) {
            const double* own = matrix_[row].data();
            if (own[row] <= 0 || !std::isfinite(own[row])) {
                return false;
            }
            const double inverse = 1 / own[row];
            for (int other = row + 1; other < ends_[row]; ++other) {
                const double multiplier = multipliers_[row][other] = own[other] * inverse;
                addScaled(matrix_[other].data(), own, -multiplier, {other - other % kDoubleLanes, ends_[row]});
                right[other] -= multiplier * right[row];
            }
            right[row] *= inverse;
        }
        return true;
    }

    /// Finishes the solution in `mean`. By Takahashi's recurrence, the band of the inverse takes the matrix's place.
    void invert(Posterior& posterior) {
        std::vector<double> sums(matrix_.columns);
        for (int row = size_ - 1; row >= 0; --row) {
            const std::span<const double> multipliers = multipliers_[row];
            const Range<int> columns{row + 1 - (row + 1) % kDoubleLanes, ends_[row]};
            std::fill(sums.begin() + columns.begin, sums.begin() + columns.end, 0.0);
            for (int other = row + 1; other < columns.end; ++other) {
                addScaled(sums.data(), matrix_[other].data(), -multipliers[other], columns);
            }
            double variance = 1 / matrix_[row][row];
            double mean = posterior.mean[row];
            for (int other = row + 1; other < columns.end; ++other) {
                matrix_[row][other] = matrix_[other][row] = sums[other];
                variance -= multipliers[other] * sums[other];
                mean -= multipliers[other] * posterior.mean[other];
            }
            posterior.variance[row] = matrix_[row][row] = variance;
            posterior.mean[row] = mean;
        }
    }

private:
    int size_;
    Grid<double> matrix_;      ///< its upper triangle; what whole vectors leave outside the band is never used
    Grid<double> multipliers_; ///< L', without its diagonal
    std::vector<int> ends_;    ///< of the band in each row; they never fall
};

} // namespace

double dotProduct(const double* left, const double* right, size_t count) {
    return vectorised([=] {
        // In several running sums, which the compiler may not introduce itself.
        Doubles first{};
        Doubles second{};
        size_t i = 0;
        for (; i + 2 * kDoubleLanes <= count; i += 2 * kDoubleLanes) {
            first += lanesAt(left + i).values * lanesAt(right + i).values;
            second += lanesAt(left + i + kDoubleLanes).values * lanesAt(right + i + kDoubleLanes).values;
        }
        const double sum = first[0] + first[1] + first[2] + first[3] + second[0] + second[1] + second[2] + second[3];
        return std::inner_product(left + i, left + count, right + i, sum);
    });
}

std::optional<Posterior> posteriorOf(const Grid<double>& gram, std::span<const double> precisions,
                                     std::span<const double> right) {
    BandedFactors factors(gram, precisions.first(right.size()));
    Posterior posterior{{right.begin(), right.end()}, std::vector<double>(right.size())};
    if (!vectorised([&] { return factors.factorise(posterior.mean); })) {
        return std::nullopt;
    }
    vectorised([&] { factors.invert(posterior); });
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
