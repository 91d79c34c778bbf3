#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace ab {

/// Values on a patch of a lattice: a row for each step, a column for each bin.
template <typename Value>
struct Grid {
    int rows = 0;
    int columns = 0;
    std::vector<Value> values;

    Grid() = default;
    Grid(int rowCount, int columnCount)
        : rows(rowCount), columns(columnCount), values(static_cast<size_t>(rowCount) * columnCount) {}

    std::span<Value> operator[](int row) {
        return std::span(values).subspan(static_cast<size_t>(row) * columns, columns);
    }
    /// For a grid that keeps the latest of an endless run of steps.
    std::span<Value> ring(int64_t step) { return (*this)[static_cast<int>((step % rows + rows) % rows)]; }
    std::span<const Value> operator[](int row) const {
        return std::span(values).subspan(static_cast<size_t>(row) * columns, columns);
    }
};

} // namespace ab
