#pragma once

#include "core/pyramid/tile.h"

namespace ab {

/// Resamples tiles onto one raster. A pixel takes the loudest of the cells whose centres it holds.
class TilePainter {
public:
    explicit TilePainter(const Raster& raster);

    /// The pixel columns and rows that a tile of this place paints. Neighbouring tiles share none.
    Range<int> columnsOf(const TilePlace& place) const;
    Range<int> rowsOf(const TilePlace& place) const;

    enum class Mode {
        Louder, ///< keeps what is already louder, so that channels can share a lane
        Gaps    ///< paints only pixels that are not known yet
    };
    /// Paints what the tile has of `columns`, which are among its `columnsOf`, and of `rows`.
    /// Threads may paint different pixels at once.
    void paint(const Tile& tile, Mode mode, Range<int> columns, Range<int> rows, ShadeImage& image) const;

private:
    /// Gives the first and last of a place's columns that a pixel shows.
    auto cellsOfPixels(const TilePlace& place) const;

    Raster raster_;
    std::vector<Hertz> rowEdges_; ///< from the top
};

} // namespace ab
