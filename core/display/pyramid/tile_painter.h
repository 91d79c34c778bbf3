#pragma once

#include "core/display/pyramid/tile.h"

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
    /// A tile made ready to be painted on some columns of the raster, a strip of rows at a time.
    struct Coat {
        std::shared_ptr<const Tile> tile;
        Mode mode = Mode::Louder;
        int firstColumn = 0;
        /// For each pixel, its cell of a row, or `kTileColumns` more for the louder of that and the next.
        std::vector<int> sources;
        Range<int> rows;
        double top = 0;          ///< the tile's row at the top of the raster
        double rowsPerPixel = 0; ///< downwards, if both have the same scale
    };
    /// `columns` are among the tile's `columnsOf`.
    Coat coatOf(std::shared_ptr<const Tile> tile, Mode mode, Range<int> columns) const;
    /// Paints what the coat has of `rows`. Threads may paint different pixels at once.
    void paint(const Coat& coat, Range<int> rows, ShadeImage& image) const;

private:
    /// Gives the first and last of a place's columns that a pixel shows.
    auto cellsOfPixels(const TilePlace& place) const;

    Raster raster_;
    std::vector<Hertz> rowEdges_; ///< from the top
};

} // namespace ab
