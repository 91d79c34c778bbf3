#include "core/pyramid/tile_painter.h"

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

Range<int> TilePainter::columnsOf(const TilePlace& place) const {
    const auto firstFrom = [&](int64_t column) {
        return firstWhere(static_cast<int>(raster_.width), [&](int x) {
            return cellsBetween(place.columnAt(raster_.timeAt(x)), place.columnAt(raster_.timeAt(x + 1))).first >=
                   column;
        });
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

void TilePainter::paint(const Tile& tile, Mode mode, ShadeImage& image) const {
    const TilePlace& place = tile.place;
    const Range<int> columns = columnsOf(place);
    const Range<int> rows = rowsOf(place);
    std::vector<std::pair<uint8_t, uint8_t>> sources;
    for (int x = columns.begin; x < columns.end; ++x) {
        const auto [first, last] =
            cellsBetween(place.columnAt(raster_.timeAt(x)), place.columnAt(raster_.timeAt(x + 1)));
        const int64_t origin = place.index * kTileColumns;
        sources.emplace_back(first - origin, std::min<int64_t>(last - origin, kTileColumns));
    }
    const auto tileRow = [&](int64_t row) {
        return tile.image.row(
            static_cast<int>(std::clamp(row, place.rows.begin, place.rows.end - 1) - place.rows.begin));
    };
    std::array<Shade, kTileColumns + 1> merged{};
    double upper = rows.empty() ? 0 : place.rowAt(rowEdges_[rows.begin]);
    for (int y = rows.begin; y < rows.end && !columns.empty(); ++y) {
        const double lower = place.rowAt(rowEdges_[y + 1]);
        const auto [first, last] = cellsBetween(lower, std::exchange(upper, lower));
        std::transform(tileRow(first), tileRow(first) + merged.size(), tileRow(last), merged.begin(),
                       [](Shade a, Shade b) { return std::max(a, b); });
        Shade* pixel = image.row(y) + columns.begin;
        for (const auto& [left, right] : sources) {
            const Shade shade = std::max(merged[left], merged[right]);
            *pixel = mode == Mode::Gaps && *pixel != 0 ? *pixel : std::max(*pixel, shade);
            ++pixel;
        }
    }
}

} // namespace ab
