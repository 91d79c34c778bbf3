#include "core/dsp/sinusoids/seam_follower.h"

#include <limits>
#include <utility>

namespace ab {
namespace {

/// How far from the expected level a peak turns from the same tone into another: along a ridge, and after a gap.
constexpr Range<Decibels> kLevelMismatch{8, 16};
constexpr Range<Decibels> kResumedMismatch{5, 10};
/// How long a seam remembers its level. It remembers its liveliness three times as long, and its rate of decay
/// this many times, so that a swell or a fade before a gap does not set what is expected after it.
constexpr Seconds kLevelMemory = 0.12;
constexpr double kTrendMemory = 12;
/// How fast its loudest level is forgotten, in decibels a second.
constexpr double kForgetting = 3;
/// A cell earns up to this share less as it lies further below that, so that the tone outscores fainter ones.
constexpr double kFadedCost = 0.4;
constexpr Range<Decibels> kFadedBy{6, 16};
/// The steps over which it remembers its slope.
constexpr double kSlopeMemory = 4;
/// In a gap a tone may move this many bins a step, and this many times its usual speed besides.
constexpr double kGapDrift = 0.1;
constexpr double kGapHaste = 1.8;
/// A step on a ridge earns 1 and a step off it costs this, so a tone must resume for this share of the gap before it.
constexpr double kGapCost = 0.4;
/// The cost of a squared change of slope, in bins a step. More goes straighter through crossings; less follows trills.
constexpr double kBendCost = 0.03;
/// The cost of each bin that a pinned seam moves in a gap, which keeps it from visiting other tones on its way.
constexpr double kLeapCost = 0.4;
/// Coarse levels have more steps and fewer bins, so there each hertz costs at least what this long on a ridge earns.
constexpr Seconds kLeapTime = 0.0004;
/// The longest burst or breath that a seam crosses, and the fewest steps that this may come to.
constexpr Seconds kLongestGap = 0.5;
constexpr int kFewestGapSteps = 12;
/// The bins on either side of the leading path that stay in the race.
constexpr int kBeamBins = 48;
/// A ridge that ran beside the seam for this many steps before a gap is another partial, not its continuation.
constexpr int kNeighbourSteps = 8;
constexpr int kMostDetours = 6;
constexpr double kNoPath = -std::numeric_limits<double>::infinity();

/// The best path to a cell, and what it remembers of the tone.
struct Survivor {
    double score = kNoPath;
    Decibels level = 0;
    Decibels loudest = 0; ///< the highest that `level` has been of late
    int lastBin = 0;      ///< where it was last on the ridge
    int gap = 0;          ///< the steps since then
    Decibels trend = 0;   ///< of the level, each step
    double slope = 0;
    double speed = 0; ///< the mean size of its slope
};

/// The paper's recurrence (equation 6), run outward from one cell. A cell earns by its contrast instead of its
/// magnitude, so a faint tone is not left for a loud one, and the sum peaks where the tone ends.
class SeamSearch {
public:
    SeamSearch(RidgeMap& map, MapCell from, int direction, std::optional<MapCell> to)
        : map_(map), from_(from), direction_(direction), to_(to),
          pinLevel_(to ? map.column(to->step).level(to->bin) : 0),
          learning_(std::min(0.25, map.frame().cell().duration / kLevelMemory)),
          leapCost_(std::max(kLeapCost, to ? kLeapTime * map.frame().cell().height / map.frame().cell().duration : 0)),
          longestGap_(to || map.hasCorridor()
                          ? std::numeric_limits<int>::max()
                          : std::max(kFewestGapSteps, static_cast<int>(kLongestGap / map.frame().cell().duration))) {}

    /// A cell for each step from `from` on.
    std::vector<PathCell> path() {
        std::vector<PathCell> best = search();
        for (int detour = 0; !to_; ++detour) {
            const std::optional<int64_t> jump = barNeighbour(best);
            if (!jump) {
                break;
            }
            if (detour == kMostDetours) {
                best.resize(*jump);
                break;
            }
            best = search();
        }
        return best;
    }

private:
    struct Link {
        int16_t move;
        bool onRidge;
    };
    struct Layer {
        int firstBin;
        std::vector<Link> links;
    };

    int64_t stepOf(int64_t index) const { return from_.step + direction_ * index; }

    /// The bins that paths may take at `index`.
    Range<int> beamAt(int64_t index, Range<int> alive, int leader, int slope) const {
        const Range<int> reachable = alive.widened(slope).within(map_.bins());
        if (!to_) {
            return reachable.within({leader - kBeamBins, leader + kBeamBins + 1});
        }
        const auto slack = static_cast<int>(std::min<int64_t>(slope * (to_->step - stepOf(index)), map_.bins().end));
        const Range<int> allowed = reachable.within({to_->bin - slack, to_->bin + slack + 1});
        leader = std::clamp(leader, allowed.begin, std::max(allowed.begin, allowed.end - 1));
        return allowed.within({leader - 4 * kBeamBins, leader + 4 * kBeamBins + 1});
    }

    Survivor extended(Survivor path, int source, int bin, double ridge, Decibels level) const {
        const double bend = bin - source - path.slope;
        path.score -= kGapCost + kBendCost * bend * bend;
        path.slope += bend / kSlopeMemory;
        path.level += path.trend;
        ++path.gap;
        // Between pins and in a corridor the user vouches for the tone, so it may leap.
        const bool guided = to_ || map_.hasCorridor();
        path.score -= guided && path.gap > 1 ? leapCost_ * std::abs(bin - source) : 0;
        const double reach = map_.slope() + path.gap * (kGapDrift + kGapHaste * path.speed);
        if (ridge == 0 || (!guided && std::abs(bin - path.lastBin) > reach)) {
            return path;
        }
        if (to_ && path.gap > kLongestDip && std::abs(level - pinLevel_) < std::abs(level - path.level)) {
            path.level = pinLevel_;
            path.trend = 0;
        }
        if (path.gap > kLongestDip && level > path.level) {
            path.level = std::min(level, path.loudest); // a tone may come back as loud as it was
        }
        const Decibels surprise = level - path.level;
        const double match =
            ridge *
            (1 - shareOf(std::abs(surprise), path.gap > kLongestDip && !guided ? kResumedMismatch : kLevelMismatch));
        path.score += (1 + kGapCost) * match * (1 - kFadedCost * shareOf(path.loudest - level, kFadedBy));
        path.level += learning_ * (to_ ? ridge : match) * surprise;
        path.trend += learning_ * learning_ / kTrendMemory * match * surprise;
        path.loudest = std::max(path.level, path.loudest - learning_ * kLevelMemory * kForgetting);
        if (match > 0.5) {
            path.speed += learning_ / 3 * (std::abs(path.slope) - path.speed);
            path.lastBin = bin;
            path.gap = 0;
        }
        return path;
    }

    std::vector<PathCell> search() {
        const int64_t length =
            to_ ? to_->step - from_.step
                : (direction_ > 0 ? map_.steps().end - 1 - from_.step : from_.step - map_.steps().begin);
        const int slope = std::max<int>(map_.slope(), to_ ? ceilDiv(std::abs(to_->bin - from_.bin), length) : 0);
        std::vector<Layer> layers{{from_.bin, {{0, true}}}};
        const Decibels start = map_.column(from_.step).level(from_.bin);
        std::vector<Survivor> paths{{0, start, start, from_.bin}};
        std::vector<Survivor> next;
        Range<int> alive{from_.bin, from_.bin + 1};
        int leader = from_.bin;
        MapCell end{0, from_.bin};
        double highest = 0;
        for (int64_t index = 1; index <= length && !alive.empty(); ++index) {
            const Range<int> beam = beamAt(index, alive, leader, slope);
            const RidgeMap::Column& column = map_.column(stepOf(index));
            const Range<int> before = std::exchange(alive, {});
            Layer layer{beam.begin, std::vector<Link>(beam.size())};
            next.assign(beam.size(), {});
            double leading = kNoPath;
            for (int bin = beam.begin; bin < beam.end; ++bin) {
                const double ridge = isBarred(index, bin) ? 0 : ridgeShare(column, bin);
                const Decibels level = ridge > 0 ? column.level(bin) : 0;
                Survivor& best = next[bin - beam.begin];
                const Range<int> sources = before.within({bin - slope, bin + slope + 1});
                for (int source = sources.begin; source < sources.end; ++source) {
                    const Survivor path = extended(paths[source - layers.back().firstBin], source, bin, ridge, level);
                    if (path.score > best.score && path.gap <= longestGap_) {
                        best = path;
                        layer.links[bin - beam.begin] = {static_cast<int16_t>(bin - source), path.gap == 0};
                    }
                }
                alive = best.score > kNoPath ? alive.joined({bin, bin + 1}) : alive;
                if (best.score > leading) {
                    leading = best.score;
                    leader = bin;
                }
            }
            if (leading > highest || (to_ && !alive.empty())) {
                highest = leading;
                end = {index, leader};
            }
            layers.push_back(std::move(layer));
            paths.swap(next);
        }
        std::vector<PathCell> cells(end.step + 1);
        for (int64_t index = end.step; index >= 0; --index) {
            const Link link = layers[index].links[end.bin - layers[index].firstBin];
            cells[index] = {stepOf(index), end.bin, link.onRidge};
            end.bin -= link.move;
        }
        return cells;
    }

    bool isBarred(int64_t index, int bin) const {
        return std::ranges::any_of(barred_, [&](const auto& ridge) {
            const int64_t place = index - ridge.first;
            return place >= 0 && place < std::ssize(ridge.second) && std::abs(ridge.second[place] - bin) <= 1;
        });
    }

    /// Finds the first gap after which `cells` go on along another partial, bars that, and tells where the gap began.
    std::optional<int64_t> barNeighbour(const std::vector<PathCell>& cells) {
        for (int64_t index = 1, last = 0; index < std::ssize(cells); ++index) {
            if (!cells[index].onRidge) {
                continue;
            }
            const int64_t left = std::exchange(last, index);
            if (std::abs(cells[index].bin - cells[left].bin) < RidgeMap::kLobeBins) {
                continue;
            }
            const Decibels level = map_.column(stepOf(index)).level(cells[index].bin);
            std::vector<int> ridge{cells[index].bin};
            int64_t first = index;
            for (; first > left - kNeighbourSteps; --first) {
                const std::optional<int> bin = ridgeBeside(map_, stepOf(first - 1), ridge.back(), 1);
                if (!bin || map_.column(stepOf(first - 1)).level(*bin) < level - kLevelMismatch.begin ||
                    (first - 1 <= left && std::abs(*bin - cells[std::max<int64_t>(0, first - 1)].bin) <= 1)) {
                    break;
                }
                ridge.push_back(*bin);
            }
            if (first == left - kNeighbourSteps) {
                std::ranges::reverse(ridge);
                while (const std::optional<int> bin =
                           ridgeBeside(map_, stepOf(first + std::ssize(ridge)), ridge.back(), 1)) {
                    ridge.push_back(*bin);
                }
                barred_.emplace_back(first, std::move(ridge));
                return left + 1;
            }
        }
        return std::nullopt;
    }

    RidgeMap& map_;
    MapCell from_;
    int direction_;
    std::optional<MapCell> to_;
    Decibels pinLevel_; ///< at `to_`
    double learning_;
    double leapCost_;
    int longestGap_;
    std::vector<std::pair<int64_t, std::vector<int>>> barred_; ///< the first index and the bins of other partials
};

} // namespace

std::vector<TrackPoint> followSeam(RidgeMap& map, const std::vector<MapCell>& pins) {
    std::vector<PathCell> cells = SeamSearch(map, pins.front(), -1, {}).path();
    std::ranges::reverse(cells);
    for (size_t i = 0; i < pins.size(); ++i) {
        const std::optional<MapCell> to = i + 1 < pins.size() ? std::optional(pins[i + 1]) : std::nullopt;
        const std::vector<PathCell> onward = SeamSearch(map, pins[i], 1, to).path();
        cells.pop_back();
        cells.insert(cells.end(), onward.begin(), onward.end());
    }
    return trackAlong(map, std::move(cells));
}

} // namespace ab
