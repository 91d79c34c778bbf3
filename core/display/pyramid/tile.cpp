#include "core/display/pyramid/tile.h"

#include "core/base/hash.h"
#include "core/base/quick_math.h"
#include "core/base/vectorised.h"

#include <bit>
#include <deque>

namespace ab {
namespace {

/// Rows are taken in multiples of this, so that a little vertical panning finds the same tiles.
constexpr int64_t kRowQuantum = 256;
/// Tiles sample the transform more finely than its lattice, up to this many times, once a lattice cell spans more
/// than `kCellsInterpolated` of their cells. Interpolation alone would show the lattice.
constexpr int kFinestSampling = 4;
constexpr double kCellsInterpolated = 4;
/// Beyond this hop the FFTs are so long that finer sampling is halved to keep zooming quick.
constexpr Frames kLongHop = 2048;

/// Catmull-Rom, which is exact on the parabolas that Gaussian windows make of tones and clicks in decibels.
/// The limit is how far such a peak can rise between lattice points; it stops ringing beside a deep zero.
float interpolate(float before, float from, float to, float after, float t) {
    constexpr float kHighestPeak = 1.4F;
    const float curve =
        from +
        0.5F * t *
            (to - before + t * (2 * before - 5 * from + 4 * to - after + t * (3 * (from - to) + after - before)));
    return std::min(curve, std::max(from, to) + kHighestPeak);
}

/// For a sharp view, whose lines must neither fade nor spread when they fall between its cells.
float nearerOf(float from, float to, float t) {
    const auto fall = [](float distance) { return 60 * distance * distance * distance * distance; };
    return std::max(from - fall(t), to - fall(1 - t));
}

int finenessFor(double cellsPerLatticeCell, const View& view) {
    const int finest = view.hop() > kLongHop ? kFinestSampling / 2 : kFinestSampling;
    if (view.sharp()) {
        return static_cast<int>(
            std::bit_ceil(static_cast<unsigned>(std::clamp<double>(cellsPerLatticeCell, 1, 2 * finest))));
    }
    return static_cast<int>(
        std::bit_floor(static_cast<unsigned>(std::clamp<double>(cellsPerLatticeCell / kCellsInterpolated, 1, finest))));
}

/// The samples from one spectrum to the next.
Frames spacingOf(const TilePlace& place) {
    return std::max<Frames>(1, place.view->hop() / finenessFor(std::ldexp(1, -place.columnPower), *place.view));
}

/// The steps, at the view's hop, whose maximum is a column that is at least a hop wide.
StepRange stepsOfColumn(const TilePlace& place, int64_t column) {
    const int64_t count = int64_t{1} << place.columnPower;
    return place.draft ? StepRange{column * count + count / 2, column * count + count / 2 + 1}
                       : StepRange{column * count, (column + 1) * count};
}

/// Turns spectra into the decibels of a tile's rows: the loudest bin of a row, or the curve between bins.
class RowSampler {
public:
    RowSampler(const TilePlace& place, const Snapshot& audio, const Progress& progress)
        : progress_(progress), sharp_(place.view->sharp()) {
        const double middle = static_cast<double>(place.rows.begin + place.rows.end) / 2;
        const View& view = *place.view;
        const double rowsPerBin =
            view.binSpacing(place.frequencyAt(middle)) / (place.frequencyAt(middle + 1) - place.frequencyAt(middle));
        // Finer bins for every one of many spectra in a column would cost more than they show.
        const double affordable = std::ldexp(kFinestSampling * kCellsInterpolated, -2 * std::max(place.columnPower, 0));
        reader_ =
            view.open(audio, place.channel,
                      {finenessFor(std::min(rowsPerBin, affordable), view), spacingOf(place), place.columnFrames()});
        const std::span<const Hertz> frequencies = reader_->frequencies();
        const int last = static_cast<int>(frequencies.size()) - 1;
        const auto binFrom = [&](Hertz frequency) {
            return static_cast<int>(std::ranges::lower_bound(frequencies, frequency) - frequencies.begin());
        };
        firstBin_ = std::max(0, binFrom(place.frequencyAt(static_cast<double>(place.rows.begin))) - 3);
        power_.resize(std::min(last, binFrom(place.frequencyAt(static_cast<double>(place.rows.end))) + 2) + 1 -
                      firstBin_);
        decibels_.resize(power_.size() + 2);
        for (int64_t index = place.rows.begin; index < place.rows.end; ++index) {
            const auto row = static_cast<double>(index);
            const Hertz centre = place.frequencyAt(row + 0.5);
            const int below = std::clamp(binFrom(centre) - 1, 0, last - 1);
            const double between = (centre - frequencies[below]) / (frequencies[below + 1] - frequencies[below]);
            rows_.push_back(
                {{binFrom(place.frequencyAt(row)) - firstBin_, binFrom(place.frequencyAt(row + 1)) - firstBin_},
                 below - firstBin_,
                 static_cast<float>(std::clamp(between, 0.0, 1.0))});
        }
    }

    /// The maximum over the spectra at `steps`.
    std::vector<float> column(StepRange steps) {
        constexpr int64_t kStepsAtOnce = 256;
        std::ranges::fill(power_, 0.0F);
        for (int64_t step = steps.begin; step < steps.end; step += kStepsAtOnce) {
            progress_.throwIfCancelled();
            reader_->raise(steps.within({step, step + kStepsAtOnce}), firstBin_, power_);
        }
        float* level = &decibels_[1];
        vectorisedFor(power_.size(), [level, power = power_.data()](size_t i) { level[i] = quickDecibels(power[i]); });
        decibels_.front() = level[1]; // a real signal's spectrum is mirrored at both ends
        decibels_.back() = level[power_.size() - 2];
        std::vector<float> values(rows_.size());
        for (size_t i = 0; i < rows_.size(); ++i) {
            const Row& row = rows_[i];
            const float* near = level + row.below;
            float value = row.bins.size() >= 2 ? kQuietestShade
                          : sharp_             ? nearerOf(near[0], near[1], row.between)
                                               : interpolate(near[-1], near[0], near[1], near[2], row.between);
            for (int bin = row.bins.begin; bin < row.bins.end; ++bin) {
                value = std::max(value, level[bin]);
            }
            values[i] = value;
        }
        return values;
    }

private:
    struct Row {
        Range<int> bins;
        int below;
        float between;
    };

    const Progress& progress_;
    bool sharp_;
    std::unique_ptr<ViewReader> reader_;
    int firstBin_ = 0;
    std::vector<Row> rows_;
    std::vector<float> power_;
    std::vector<float> decibels_;
};

template <typename LevelAt>
void setColumn(ShadeImage& image, int x, LevelAt levelAt) {
    std::vector<Shade> column(image.height);
    vectorisedFor(image.height, [levelAt, shades = column.data()](int y) { shades[y] = shadeOf(levelAt(y)); });
    Shade* cell = image.row(0) + x;
    for (size_t y = 0, width = image.width; y < column.size(); ++y) {
        cell[y * width] = column[y];
    }
}

/// Notes what column `x`, made of the spectra centred in `centres`, depends on. Returns whether that is as it was for
/// `earlier`, whose column has then been copied.
bool reuseColumn(Tile& tile, int x, FrameRange centres, const Snapshot& audio, const Tile* earlier) {
    tile.columnKeys.push_back(audio.contentKey(tile.place.channel, centres.widened(tile.place.view->reach())));
    if (earlier == nullptr || earlier->columnKeys[x] != tile.columnKeys[x]) {
        return false;
    }
    const Shade* from = earlier->image.row(0) + x;
    Shade* to = tile.image.row(0) + x;
    for (size_t y = 0, width = tile.image.width, height = tile.image.height; y < height; ++y) {
        to[y * width] = from[y * width];
    }
    return true;
}

void fillWideColumns(Tile& tile, RowSampler& sampler, const Snapshot& audio, const Tile* earlier) {
    const TilePlace& place = tile.place;
    const Frames hop = place.view->hop();
    const FrameRange heard = audio.whole().widened(place.view->reach());
    for (int x = 0; x < tile.image.width; ++x) {
        const StepRange steps = stepsOfColumn(place, place.index * kTileColumns + x)
                                    .within({floorDiv(heard.begin, hop), ceilDiv(heard.end, hop)});
        if (!reuseColumn(tile, x, {steps.begin * hop, steps.end * hop}, audio, earlier)) {
            const std::vector<float> values = sampler.column(tile.columnKeys[x] == 0 ? StepRange{} : steps);
            setColumn(tile.image, x, [levels = values.data()](int y) { return levels[y]; });
        }
    }
}

void fillNarrowColumns(Tile& tile, RowSampler& sampler, const Snapshot& audio, const Tile* earlier) {
    const TilePlace& place = tile.place;
    const Frames spacing = spacingOf(place);
    const bool sharp = place.view->sharp();
    std::deque<std::vector<float>> near; // the four spectra before `next`
    int64_t next = std::numeric_limits<int64_t>::min();
    for (int x = 0; x < tile.image.width; ++x) {
        const double position =
            static_cast<double>(place.index * kTileColumns + x) * place.columnFrames() / static_cast<double>(spacing);
        const auto step = static_cast<int64_t>(std::floor(position));
        if (reuseColumn(tile, x, {(step - 1) * spacing, (step + 2) * spacing + 1}, audio, earlier)) {
            continue;
        }
        for (next = std::max(next, step - 1); next <= step + 2; ++next) {
            near.push_back(sampler.column(tile.columnKeys[x] == 0 ? StepRange{} : StepRange{next, next + 1}));
        }
        near.erase(near.begin(), near.end() - 4);
        const auto between = static_cast<float>(position - std::floor(position));
        const std::array rows{near[0].data(), near[1].data(), near[2].data(), near[3].data()};
        if (sharp) {
            setColumn(tile.image, x, [=](int y) { return nearerOf(rows[1][y], rows[2][y], between); });
        } else {
            setColumn(tile.image, x,
                      [=](int y) { return interpolate(rows[0][y], rows[1][y], rows[2][y], rows[3][y], between); });
        }
    }
}

} // namespace

double TilePlace::columnAt(Seconds time) const {
    // A spectrum stands for the time on both sides of its centre.
    return (time * rate + std::min(columnFrames(), static_cast<double>(view->hop())) / 2) / columnFrames();
}

double TilePlace::rowAt(Hertz frequency) const {
    return std::ldexp(warp(scale, frequency) / warp(scale, rate / 2.0), rowPower);
}

Hertz TilePlace::frequencyAt(double row) const {
    return unwarp(scale, std::ldexp(row, -rowPower) * warp(scale, rate / 2.0));
}

uint64_t TilePlace::key() const {
    uint64_t result = view->key();
    for (const int64_t part : std::initializer_list<int64_t>{channel, rate, columnPower, index, static_cast<int>(scale),
                                                             rowPower, rows.begin, rows.end, draft ? 1 : 0}) {
        result = mix(result, static_cast<uint64_t>(part));
    }
    return result;
}

uint64_t TilePlace::contentKey(const Snapshot& audio) const {
    const auto edge = [&](int64_t column) { return static_cast<Frames>(static_cast<double>(column) * columnFrames()); };
    const FrameRange spanned{edge(index * kTileColumns), edge((index + 1) * kTileColumns + 1)};
    return mix(key(), audio.contentKey(channel, spanned.widened(view->reach() + 3 * view->hop())));
}

std::vector<TilePlace> tilesCovering(const Raster& raster, const ViewPtr& view, const Snapshot& audio, int channel,
                                     int margin) {
    TilePlace place{.view = view, .channel = channel, .rate = audio.rate(), .scale = raster.scale};
    place.columnPower = std::ilogb(raster.secondsPerPixel() * audio.rate() / static_cast<double>(view->hop()));
    place.rowPower = std::max(0, -std::ilogb(raster.warpPerPixel() / warp(raster.scale, audio.nyquist())));
    place.rows = Range<int64_t>{static_cast<int64_t>(place.rowAt(raster.band.begin)) / kRowQuantum * kRowQuantum,
                                (static_cast<int64_t>(place.rowAt(raster.band.end)) / kRowQuantum + 1) * kRowQuantum}
                     .within({0, int64_t{1} << place.rowPower});
    const auto indexAt = [&](Seconds time) { return static_cast<int64_t>(place.columnAt(time)) / kTileColumns; };
    std::vector<TilePlace> places;
    const int64_t last = std::min(indexAt(raster.time.end) + margin, indexAt(audio.duration()));
    for (place.index = std::max<int64_t>(0, indexAt(raster.time.begin) - margin); place.index <= last; ++place.index) {
        places.push_back(place);
    }
    return places;
}

Tile computeTile(const TilePlace& place, const Snapshot& audio, const Tile* earlier, const Progress& progress) {
    Tile tile{place, ShadeImage(kTileColumns + 1, static_cast<int>(place.rows.size())), {}};
    RowSampler sampler(place, audio, progress);
    if (place.columnPower >= 0) {
        fillWideColumns(tile, sampler, audio, earlier);
    } else {
        fillNarrowColumns(tile, sampler, audio, earlier);
    }
    return tile;
}

} // namespace ab
