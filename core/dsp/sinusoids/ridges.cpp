#include "core/dsp/sinusoids/ridges.h"

namespace ab {
namespace {

/// The contrast over which a peak turns from noise into tone. The best path through white noise averages 7 dB.
constexpr Range<Decibels> kRidgeContrast{8, 14};
/// The clear peaks that make a tone. Neighbouring steps overlap, so these are about three independent looks.
constexpr double kLeastRidgeSteps = 7;
/// A fade falls by this much each step; a note that happens to lie under it does not.
constexpr Decibels kLeastFade = 0.3;
/// A short run that lies this far below the runs on both sides is another sound that the path visited in a gap.
constexpr Decibels kDetourDepth = 6;
constexpr Seconds kLongestDetour = 0.35;
/// A ridge that goes on into a gap within this much of its level is still the tone.
constexpr Decibels kSameLevel = 4;
/// That level is read this many steps back too, before any fade.
constexpr size_t kHeldSteps = 8;

Decibels levelOf(RidgeMap& map, const PathCell& cell) {
    return map.column(cell.step).level(cell.bin);
}

void keepDips(RidgeMap& map, std::vector<PathCell>& cells) {
    for (size_t i = 1, last = 0; i < cells.size(); ++i) {
        if (cells[i].onRidge) {
            for (size_t dip = last + 1; dip < i && i - last <= kLongestDip + 1; ++dip) {
                cells[dip].onRidge = ridgeShare(map.column(cells[dip].step), cells[dip].bin) > 0.5;
            }
            last = i;
        }
    }
}

void dropDetours(RidgeMap& map, std::vector<PathCell>& cells) {
    const auto reach = static_cast<int64_t>(kLongestDetour / map.frame().cell().duration);
    const auto loudestIn = [&](Range<int64_t> part) {
        Decibels loudest = -1e3;
        for (int64_t i = std::max<int64_t>(0, part.begin); i < std::min(part.end, std::ssize(cells)); ++i) {
            loudest = cells[i].onRidge ? std::max(loudest, levelOf(map, cells[i])) : loudest;
        }
        return loudest;
    };
    for (int64_t first = 0, end = 0; first < std::ssize(cells); first = end + 1) {
        end = std::ranges::find(cells.begin() + first, cells.end(), false, &PathCell::onRidge) - cells.begin();
        if (end > first && end - first <= reach &&
            loudestIn({first, end}) + kDetourDepth <
                std::min(loudestIn({first - reach, first}), loudestIn({end, end + reach}))) {
            std::for_each(cells.begin() + first, cells.begin() + end, [](PathCell& cell) { cell.onRidge = false; });
        }
    }
}

/// Follows the tone on where the path left it: into gaps while it holds its level, and there and past the last cell
/// while it fades faster than the path expected.
void followOn(RidgeMap& map, std::vector<PathCell>& cells, int direction) {
    Decibels held = 0;
    for (size_t i = 0, added = cells.size(); i < cells.size(); ++i) {
        const PathCell cell = cells[i];
        const bool last = i + 1 == cells.size();
        if (!cell.onRidge || (!last && cells[i + 1].onRidge)) {
            continue;
        }
        const Decibels before = levelOf(map, cell);
        held = i == added ? held : std::max(before, levelOf(map, cells[i - std::min(i, kHeldSteps)]));
        const int64_t step = cell.step + direction;
        if (const std::optional<int> bin = ridgeBeside(map, step, cell.bin, std::min(map.slope(), 2))) {
            const Decibels level = levelOf(map, {step, *bin});
            if (level < before - kLeastFade || (!last && level > held - kSameLevel)) {
                cells.resize(std::max(cells.size(), i + 2));
                added = i + 1;
                cells[added] = {step, *bin, true};
            }
        }
    }
}

/// Lays the bridged points on straight lines between the others.
void bridgeGaps(std::vector<TrackPoint>& track) {
    for (size_t i = 1, last = 0; i < track.size(); ++i) {
        if (!track[i].bridged) {
            const std::array ends{track[last], track[i]};
            for (size_t between = last + 1; between < i; ++between) {
                track[between] = pointAt(ends, track[between].time);
                track[between].bridged = true;
            }
            last = i;
        }
    }
}

} // namespace

double ridgeShare(const RidgeMap::Column& column, int bin) {
    return column.isPeak(bin) ? shareOf(column.contrast(bin), kRidgeContrast) : 0;
}

std::span<const RidgeScan::Ridge> RidgeScan::ridgesIn(const RidgeMap::Column& column, Range<int> bins) {
    marks_.resize(bins.size());
    column.markPeaks(bins, kRidgeContrast.begin, marks_);
    ridges_.clear();
    for (auto mark = marks_.begin(); (mark = std::find(mark, marks_.end(), 1)) != marks_.end(); ++mark) {
        const int bin = bins.begin + static_cast<int>(mark - marks_.begin());
        if (const double share = ridgeShare(column, bin); share > 0) {
            ridges_.push_back({bin, share});
        }
    }
    return ridges_;
}

bool isTonal(RidgeMap& map, const std::vector<TrackPoint>& track) {
    double run = 0;
    for (const TrackPoint& point : track) {
        const int bin = std::clamp<int>(std::floor(map.binAt(point.frequency)), map.bins().begin, map.bins().end - 1);
        const RidgeMap::Column& column = map.column(map.stepAt(point.time));
        // A tone halfway between two bins may peak in either.
        const double share = point.bridged ? 0
                                           : std::max(ridgeShare(column, bin),
                                                      ridgeShare(column, std::min(bin + 1, map.bins().end - 1)));
        run = std::max(0.0, run + 2 * share - 1);
        if (run >= kLeastRidgeSteps) {
            return true;
        }
    }
    return false;
}

std::optional<int> ridgeBeside(RidgeMap& map, int64_t step, int bin, int radius) {
    if (!map.steps().contains(step)) {
        return std::nullopt;
    }
    const RidgeMap::Column& column = map.column(step);
    const Range<int> near = map.bins().within({bin - radius, bin + radius + 1});
    std::optional<int> best;
    for (int other = near.begin; other < near.end; ++other) {
        if (ridgeShare(column, other) > 0.5 && (!best || column.magnitude[other] > column.magnitude[*best])) {
            best = other;
        }
    }
    return best;
}

std::vector<TrackPoint> trackAlong(RidgeMap& map, std::vector<PathCell> cells) {
    keepDips(map, cells);
    dropDetours(map, cells);
    for (const int direction : {1, -1}) {
        followOn(map, cells, direction);
        std::ranges::reverse(cells);
    }
    std::vector<TrackPoint> track;
    track.reserve(cells.size());
    for (const PathCell& cell : cells) {
        track.push_back(map.peakAt(cell.step, cell.bin));
        track.back().bridged = !cell.onRidge;
    }
    bridgeGaps(track);
    return track;
}

} // namespace ab
