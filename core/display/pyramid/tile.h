#pragma once

#include "core/base/progress.h"
#include "core/display/pyramid/raster.h"
#include "core/display/pyramid/view.h"

namespace ab {

constexpr int kTileColumns = 64;

/// Which part of which picture a tile holds. Columns are the view's hop times a power of two wide, and rows divide the
/// frequency axis into a power of two, so that one tile serves every zoom within an octave. A tile is as high as
/// what is on screen, since one FFT gives all its rows.
struct TilePlace {
    ViewPtr view;
    int channel = 0;
    int rate = 0;
    int columnPower = 0; ///< a column is hop * 2^columnPower samples wide
    int64_t index = 0;   ///< its first column is index * kTileColumns
    FrequencyScale scale = FrequencyScale::Linear;
    int rowPower = 0;    ///< the axis from 0 Hz to half the rate has 2^rowPower rows
    Range<int64_t> rows; ///< counted upwards
    bool draft = false;  ///< one spectrum a column in place of the maximum of all: quick, but it misses clicks

    double columnFrames() const { return std::ldexp(static_cast<double>(view->hop()), columnPower); }
    /// In columns of the whole picture; column c runs from c to c + 1.
    double columnAt(Seconds time) const;
    /// In rows of the whole axis.
    double rowAt(Hertz frequency) const;
    Hertz frequencyAt(double row) const;

    uint64_t key() const;
    /// `key`, and all the samples that the tile depends on.
    uint64_t contentKey(const Snapshot& audio) const;
};

/// The places that cover a raster with one or two cells to a pixel each way, and `margin` more on either side.
std::vector<TilePlace> tilesCovering(const Raster& raster, const ViewPtr& view, const Snapshot& audio, int channel,
                                     int margin = 0);

/// Shades, not colours, so that a change of colour map computes nothing.
struct Tile {
    TilePlace place;
    /// Lowest row first. It has one column more than its share, for the pixel that straddles the next tile.
    ShadeImage image;
    /// The content that each column was computed from.
    std::vector<uint64_t> columnKeys;
};

/// Columns wider than the hop hold the maximum of every spectrum in them, so one click stays visible in an hour.
/// Those whose samples are the same as in `earlier`, a tile of the same place or null, are copied from it.
Tile computeTile(const TilePlace& place, const Snapshot& audio, const Tile* earlier, const Progress& progress);

} // namespace ab
