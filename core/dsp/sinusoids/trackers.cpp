#include "core/dsp/sinusoids/trackers.h"

#include "core/dsp/maximal_seam.h"
#include "core/dsp/pieces.h"
#include "core/dsp/sinusoids/peak_trackers.h"
#include "core/dsp/sinusoids/seam_follower.h"

#include <utility>

namespace ab {
namespace {

/// The cells in one search for a maximal seam. Longer recordings are searched stretch by stretch; a seam found in one
/// is followed through the others.
constexpr int64_t kStretchCells = 3'000'000;
/// The search gives up after this many seams in a row that were no tone.
constexpr int kMostFalseStarts = 8;
/// What a peak at the edge of the pointer's radius is marked down by against one under it.
constexpr Decibels kDistanceCost = 15;

/// A place to follow a seam from, and the summed magnitude of the unbroken ridge that it lies on.
struct Anchor {
    MapCell cell;
    double strength = 0;
};

/// The maximal seam runs from edge to edge, over whatever is loudest. Its strongest unbroken ridge is the partial.
Anchor strongestRidge(RidgeMap& map, StepRange steps) {
    map.prepare(steps);
    const Range<int> bins = map.bins();
    std::vector<float> row(bins.size());
    RidgeScan scan;
    const auto rowAt = [&](int64_t index) {
        const RidgeMap::Column& column = map.column(steps.begin + index);
        std::ranges::fill(row, 0.0F);
        for (const auto [bin, share] : scan.ridgesIn(column, bins)) {
            row[bin - bins.begin] = column.magnitude[bin] * static_cast<float>(share);
        }
        return std::span<const float>(row);
    };
    const std::vector<int> seam = maximalSeam(steps.size(), rowAt, map.slope());
    Anchor best;
    std::vector<Anchor> ridge; // with the sum up to each cell
    for (int64_t index = 0; index <= steps.size(); ++index) {
        if (index < steps.size()) {
            const MapCell cell{steps.begin + index, bins.begin + seam[index]};
            if (const RidgeMap::Column& column = map.column(cell.step); ridgeShare(column, cell.bin) > 0.5) {
                ridge.push_back({cell, column.magnitude[cell.bin] + (ridge.empty() ? 0 : ridge.back().strength)});
                continue;
            }
        }
        if (!ridge.empty() && ridge.back().strength > best.strength) {
            const double sum = ridge.back().strength;
            best = {std::ranges::lower_bound(ridge, sum / 2, {}, &Anchor::strength)->cell, sum};
        }
        ridge.clear();
    }
    return best;
}

/// `map` is that of `audio` and `scope`.
std::vector<Partial> carvedPartials(const Snapshot& audio, const SeamScope& scope, RidgeMap& map, int count,
                                    Progress& progress) {
    struct Stretch {
        StepRange steps;
        Anchor anchor;
        bool stale = false; ///< carved since; its strength can only have fallen
    };
    const Pieces parts = fixedPieces(map.steps(), std::max<int64_t>(64, kStretchCells / map.bins().size()));
    Progress surveying(progress, 0, 0.5);
    std::vector<Stretch> stretches = mapPieces(parts, surveying, [&](StepRange part) {
        std::optional<RidgeMap> own;
        return Stretch{part, strongestRidge(parts.size() > 1 ? own.emplace(audio, scope, progress) : map, part)};
    });
    std::vector<Partial> partials;
    for (int falseStarts = 0; std::ssize(partials) < count && falseStarts < kMostFalseStarts;) {
        Stretch& best = *std::ranges::max_element(stretches, {}, [](const Stretch& s) { return s.anchor.strength; });
        if (std::exchange(best.stale, false)) {
            best.anchor = strongestRidge(map, best.steps);
            continue;
        }
        if (best.anchor.strength == 0) {
            break;
        }
        std::vector<TrackPoint> track = followSeam(map, {best.anchor.cell});
        falseStarts = isTonal(map, track) ? 0 : falseStarts + 1;
        map.carve(track);
        const StepRange carved{map.stepAt(track.front().time), map.stepAt(track.back().time) + 1};
        for (Stretch& stretch : stretches) {
            stretch.stale = stretch.stale || !stretch.steps.within(carved).empty();
        }
        if (falseStarts == 0) {
            partials.push_back(partialOf(std::move(track)));
        }
        progress.report(0.5 + 0.5 * static_cast<double>(partials.size()) / count);
    }
    return partials;
}

/// The cell of `pin`, moved to the best peak within `radius` bins if there is one.
MapCell snapped(RidgeMap& map, const TrackPoint& pin, double radius) {
    const Range<int> bins = map.bins();
    const double place = std::clamp<double>(map.binAt(pin.frequency), bins.begin, bins.end - 1);
    MapCell cell{std::clamp(map.stepAt(pin.time), map.steps().begin, map.steps().end - 1),
                 static_cast<int>(std::lround(place))};
    const RidgeMap::Column& column = map.column(cell.step);
    std::optional<Decibels> best;
    for (int bin = bins.begin; bin < bins.end; ++bin) {
        if (const double distance = std::abs(bin - place) / radius; distance <= 1 && ridgeShare(column, bin) > 0) {
            if (const Decibels worth = column.level(bin) - kDistanceCost * distance; !best || worth > *best) {
                best = worth;
                cell.bin = bin;
            }
        }
    }
    return cell;
}

} // namespace

std::vector<Partial> strongestPartials(const Snapshot& audio, const SeamScope& scope, Tracker tracker, int count,
                                       Progress& progress) {
    RidgeMap map(audio, scope, progress);
    if (map.steps().empty()) {
        return {};
    }
    std::vector<Partial> partials = tracker == Tracker::Seam    ? carvedPartials(audio, scope, map, count, progress)
                                    : tracker == Tracker::Modal ? modalPartials(map, count, progress)
                                                                : matchedPartials(map, count, progress);
    std::ranges::stable_sort(partials, std::greater(), &Partial::energy);
    return partials;
}

std::optional<Partial> seamThrough(const Snapshot& audio, const SeamScope& scope, std::vector<TrackPoint> pins,
                                   const Progress& progress) {
    RidgeMap map(audio, scope, progress);
    std::ranges::stable_sort(pins, {}, &TrackPoint::time);
    std::vector<MapCell> cells;
    for (const TrackPoint& pin : pins) {
        if (map.steps().empty() || !map.steps().widened(1).contains(map.stepAt(pin.time))) {
            continue;
        }
        if (const MapCell cell = snapped(map, pin, RidgeMap::kLobeBins);
            cells.empty() || cell.step > cells.back().step) {
            cells.push_back(cell);
        }
    }
    if (cells.empty()) {
        return std::nullopt;
    }
    std::vector<TrackPoint> track = followSeam(map, cells);
    return isTonal(map, track) ? std::optional(partialOf(std::move(track))) : std::nullopt;
}

std::optional<TrackPoint> ridgeNear(const Snapshot& audio, SeamScope scope, TrackPoint point, Hertz radius) {
    const Progress progress;
    RidgeMap map(audio, std::move(scope), progress);
    if (map.steps().empty()) {
        return std::nullopt;
    }
    const MapCell cell = snapped(map, point, std::max<double>(RidgeMap::kLobeBins, radius / map.frame().cell().height));
    return ridgeShare(map.column(cell.step), cell.bin) > 0 ? std::optional(map.peakAt(cell.step, cell.bin))
                                                           : std::nullopt;
}

} // namespace ab
