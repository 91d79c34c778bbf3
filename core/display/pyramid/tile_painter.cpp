#include "core/display/pyramid/tile_painter.h"

#include "core/base/vectorised.h"

#include <ranges>

namespace ab {
namespace {

/// The first and last cell whose centre lies between two edges, or the nearest one twice if none does.
std::pair<int64_t, int64_t> cellsBetween(double from, double to) {
    const auto first = static_cast<int64_t>(std::ceil(from - 0.5));
    const auto last = static_cast<int64_t>(std::ceil(to - 0.5)) - 1;
    const auto nearest = static_cast<int64_t>(std::floor((from + to) / 2));
    return first <= last ? std::pair(first, last) : std::pair(nearest, nearest);
}

/// The first of 0 to `count` for which `reached`, once true, stays true.
template <typename Reached>
int firstWhere(int count, Reached reached) {
    return *std::ranges::partition_point(std::views::iota(0, count + 1),
                                         [&](int i) { return i < count && !reached(i); });
}

} // namespace

TilePainter::TilePainter(const Raster& raster) : raster_(raster), rowEdges_(static_cast<size_t>(raster.height) + 1) {
    for (size_t y = 0; y < rowEdges_.size(); ++y) {
        rowEdges_[y] = raster.frequencyAt(static_cast<double>(y));
    }
}

auto TilePainter::cellsOfPixels(const TilePlace& place) const {
    return [left = place.columnAt(raster_.time.begin),
            each = raster_.secondsPerPixel() * place.rate / place.columnFrames()](int x) {
        return cellsBetween(left + x * each, left + (x + 1) * each);
    };
}

Range<int> TilePainter::columnsOf(const TilePlace& place) const {
    const auto firstFrom = [this, cellsOf = cellsOfPixels(place)](int64_t column) {
        return firstWhere(static_cast<int>(raster_.width), [&](int x) { return cellsOf(x).first >= column; });
    };
    return {firstFrom(place.index * kTileColumns), firstFrom((place.index + 1) * kTileColumns)};
}

Range<int> TilePainter::rowsOf(const TilePlace& place) const {
    const auto firstBelow = [&](int64_t row) {
        const Hertz edge = place.frequencyAt(static_cast<double>(row));
        return firstWhere(static_cast<int>(raster_.height),
                          [&](int y) { return (rowEdges_[y] + rowEdges_[y + 1]) / 2 < edge; });
    };
    return {firstBelow(place.rows.end), firstBelow(place.rows.begin)};
}

TilePainter::Coat TilePainter::coatOf(std::shared_ptr<const Tile> tile, Mode mode, Range<int> columns) const {
    const TilePlace& place = tile->place;
    std::vector<int> sources;
    sources.reserve(columns.size());
    const auto cellsOf = cellsOfPixels(place);
    for (int x = columns.begin; x < columns.end; ++x) {
        const auto [first, last] = cellsOf(x);
        sources.push_back(static_cast<int>(first - place.index * kTileColumns) + (last > first ? kTileColumns : 0));
    }
    const Range<int> rows = rowsOf(place);
    const double top = place.rowAt(rowEdges_.front());
    const double each = (place.rowAt(rowEdges_.back()) - top) / static_cast<double>(rowEdges_.size() - 1);
    return {std::move(tile), mode, columns.begin, std::move(sources), rows, top, each};
}

void TilePainter::paint(const Coat& coat, Range<int> rows, ShadeImage& image) const {
    const Tile& tile = *coat.tile;
    const TilePlace& place = tile.place;
    rows = rows.within(coat.rows);
    const auto edge = [&](int y) {
        return place.scale == raster_.scale ? coat.top + y * coat.rowsPerPixel : place.rowAt(rowEdges_[y]);
    };
    const auto tileRow = [&](int64_t row) {
        return tile.image.row(
            static_cast<int>(std::clamp(row, place.rows.begin, place.rows.end - 1) - place.rows.begin));
    };
    const auto paintWith = [&](auto combine) {
        std::array<Shade, 2 * size_t{kTileColumns}> cells{};
        for (int y = rows.begin; y < rows.end; ++y) {
            const auto [first, last] = cellsBetween(edge(y + 1), edge(y));
            const Shade* lower = tileRow(first);
            const Shade* upper = tileRow(last);
            for (int i = 0; i < kTileColumns; ++i) {
                const Shade own = std::max(lower[i], upper[i]);
                const Shade next = std::max(lower[i + 1], upper[i + 1]);
                cells[i] = own;
                cells[kTileColumns + i] = std::max(own, next);
            }
            Shade* pixel = image.row(y) + coat.firstColumn;
            for (const int source : coat.sources) {
                *pixel = combine(*pixel, cells[source]);
                ++pixel;
            }
        }
    };
    if (coat.mode == Mode::Gaps) {
        vectorised([&] { paintWith([](Shade there, Shade own) { return there != 0 ? there : own; }); });
    } else {
        vectorised([&] { paintWith([](Shade there, Shade own) { return there > own ? there : own; }); });
    }
}

} // namespace ab
