#include "core/dsp/matrix.h"

#include "core/base/vectorised.h"

#include <cstring>
#include <type_traits>

namespace ab {
namespace {

constexpr int kLanes = 8;
using Lanes [[gnu::vector_size(kLanes * sizeof(float))]] = float;

/// The block of `addProduct` that begins at `row` and `column`. Its sums stay in registers.
template <int Rows, int Across, typename Cell>
void addBlock(const MatrixView<const float>& left, const MatrixView<const float>& right, const MatrixView<float>& sum,
              int row, int column) {
    constexpr int kWidth = std::is_same_v<Cell, float> ? 1 : kLanes;
    Cell sums[Rows * Across]; // NOLINT(modernize-avoid-c-arrays): std::array would drop the vector attribute
    const auto placeOf = [&](int cell) {
        return sum.first + (row + cell / Across) * sum.stride + column + cell % Across * kWidth;
    };
#pragma GCC unroll 16
    for (int cell = 0; cell < Rows * Across; ++cell) {
        std::memcpy(&sums[cell], placeOf(cell), sizeof(Cell));
    }
    for (int term = 0; term < left.columns; ++term) {
#pragma GCC unroll 16
        for (int cell = 0; cell < Rows * Across; ++cell) {
            Cell factor;
            std::memcpy(&factor, right.first + term * right.stride + column + cell % Across * kWidth, sizeof(Cell));
            sums[cell] += left.first[(row + cell / Across) * left.stride + term] * factor;
        }
    }
#pragma GCC unroll 16
    for (int cell = 0; cell < Rows * Across; ++cell) {
        std::memcpy(placeOf(cell), &sums[cell], sizeof(Cell));
    }
}

template <int Rows>
void addRows(const MatrixView<const float>& left, const MatrixView<const float>& right, const MatrixView<float>& sum,
             int row) {
    int column = 0;
    for (; column + 2 * kLanes <= sum.columns; column += 2 * kLanes) {
        addBlock<Rows, 2, Lanes>(left, right, sum, row, column);
    }
    for (; column + kLanes <= sum.columns; column += kLanes) {
        addBlock<Rows, 1, Lanes>(left, right, sum, row, column);
    }
    for (; column < sum.columns; ++column) {
        addBlock<Rows, 1, float>(left, right, sum, row, column);
    }
}

} // namespace

void addProduct(MatrixView<const float> left, MatrixView<const float> right, MatrixView<float> sum) {
    vectorised([=] {
        int row = 0;
        for (; row + 4 <= sum.rows; row += 4) {
            addRows<4>(left, right, sum, row);
        }
        for (; row < sum.rows; ++row) {
            addRows<1>(left, right, sum, row);
        }
    });
}

Matrix product(const Matrix& left, const Matrix& right) {
    Matrix result(left.rows, right.columns);
    addProduct(viewOf(left), viewOf(right), writableViewOf(result));
    return result;
}

Matrix transposed(const Matrix& matrix) {
    Matrix result(matrix.columns, matrix.rows);
    for (int row = 0; row < matrix.rows; ++row) {
        for (int column = 0; column < matrix.columns; ++column) {
            result[column][row] = matrix[row][column];
        }
    }
    return result;
}

} // namespace ab
