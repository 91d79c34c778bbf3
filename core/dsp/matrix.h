#pragma once

#include "core/transform/grid.h"

#include <cstddef>

/// Products of small matrices. Each sum runs in the order of its terms, so every processor gives the same bits, which
/// no BLAS promises.
namespace ab {

using Matrix = Grid<float>;

/// Rows of numbers that lie `stride` apart. Rows that are only read may overlap, which makes a convolution a product.
template <typename Real>
struct MatrixView {
    Real* first = nullptr;
    int rows = 0;
    int columns = 0;
    std::ptrdiff_t stride = 0;

    MatrixView withRows(int begin, int count) const { return {first + begin * stride, count, columns, stride}; }
    MatrixView withColumns(int begin, int count) const { return {first + begin, rows, count, stride}; }
};

inline MatrixView<const float> viewOf(const Matrix& matrix) {
    return {matrix.values.data(), matrix.rows, matrix.columns, matrix.columns};
}
inline MatrixView<float> writableViewOf(Matrix& matrix) {
    return {matrix.values.data(), matrix.rows, matrix.columns, matrix.columns};
}

/// sum += left x right.
void addProduct(MatrixView<const float> left, MatrixView<const float> right, MatrixView<float> sum);

Matrix product(const Matrix& left, const Matrix& right);
Matrix transposed(const Matrix& matrix);

} // namespace ab
