#include "core/dsp/sinusoids/seam_follower.h"

#include "core/base/vectorised.h"
#include "core/transform/grid.h"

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
/// A search ends when its best path has lost as much as so many of the longest gaps cost: no tone is still the same.
constexpr double kHopelessGaps = 8;
/// The fewest steps between two looks for the part that all paths have in common.
constexpr int64_t kSettlingSteps = 256;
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
        for (int detour = 0;; ++detour) {
            const std::optional<int64_t> jump = search();
            if (!jump || detour == kMostDetours) {
                cells_.resize(jump.value_or(std::ssize(cells_)));
                return std::move(cells_);
            }
        }
    }

private:
    struct Link {
        int16_t move;
        bool onRidge;
    };
    struct Layer {
        int firstBin;
        std::vector<Link> links;

        const Link& linkAt(int bin) const { return links[bin - firstBin]; }
    };

    /// Between pins and in a corridor the user vouches for the tone, so it may leap.
    bool isGuided() const { return to_ || map_.hasCorridor(); }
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
        const bool guided = isGuided();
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

    /// For each bin of `beam`, the move by which one of `paths` scores most there if the cell is no ridge, as nearly
    /// all are. It is what `extended` would find. `paths` are those of the bins `before`.
    void findPlainMoves(std::span<const Survivor> paths, Range<int> before, Range<int> beam, int slope) {
        sources_ = {3, before.size()};
        for (int i = 0; i < before.size(); ++i) {
            sources_[0][i] = paths[i].gap < longestGap_ ? paths[i].score : kNoPath;
            sources_[1][i] = paths[i].slope;
            sources_[2][i] = isGuided() && paths[i].gap > 0 ? leapCost_ : 0;
        }
        plainScores_.assign(beam.size(), kNoPath);
        plainMoves_.resize(beam.size());
        for (int move = slope; move >= -slope; --move) {
            const Range<int> bins = beam.within({before.begin + move, before.end + move});
            if (bins.empty()) {
                continue;
            }
            const int first = bins.begin - move - before.begin;
            vectorisedFor(bins.size(), [scores = &sources_[0][first], slopes = &sources_[1][first],
                                        leaps = &sources_[2][first], best = &plainScores_[bins.begin - beam.begin],
                                        moves = &plainMoves_[bins.begin - beam.begin],
                                        by = static_cast<double>(move)](int i) {
                const double bend = by - slopes[i];
                const double score = scores[i] - (kGapCost + kBendCost * bend * bend) - leaps[i] * std::abs(by);
                const double earlier = best[i];
                const double earlierMove = moves[i];
                moves[i] = score > earlier ? by : earlierMove;
                best[i] = score > earlier ? score : earlier;
            });
        }
    }

    /// Fills `next` with the best path to each bin of `beam` at `index`, and returns how each got there.
    Layer advance(int64_t index, std::span<const Survivor> paths, Range<int> before, Range<int> beam, int slope,
                  std::vector<Survivor>& next) {
        Layer layer{beam.begin, std::vector<Link>(beam.size())};
        next.resize(beam.size());
        findPlainMoves(paths, before, beam, slope);
        for (int i = 0; i < beam.size(); ++i) {
            const auto move = static_cast<int16_t>(plainScores_[i] > kNoPath ? plainMoves_[i] : 0);
            const int bin = beam.begin + i;
            next[i] = plainScores_[i] > kNoPath ? extended(paths[bin - move - before.begin], bin - move, bin, 0, 0)
                                                : Survivor();
            layer.links[i] = {move, false};
        }
        const RidgeMap::Column& column = map_.column(stepOf(index));
        for (const auto [bin, ridge] : scan_.ridgesIn(column, beam)) {
            if (isBarred(index, bin)) {
                continue;
            }
            const Decibels level = column.level(bin);
            Survivor& best = next[bin - beam.begin] = {};
            const Range<int> sources = before.within({bin - slope, bin + slope + 1});
            for (int source = sources.begin; source < sources.end; ++source) {
                const Survivor path = extended(paths[source - before.begin], source, bin, ridge, level);
                if (path.score > best.score && path.gap <= longestGap_) {
                    best = path;
                    layer.links[bin - beam.begin] = {static_cast<int16_t>(bin - source), path.gap == 0};
                }
            }
        }
        return layer;
    }

    /// Finds `cells_`. As soon as they are known to go on along another partial, it does as `barNeighbour`.
    std::optional<int64_t> search() {
        const int64_t length =
            to_ ? to_->step - from_.step
                : (direction_ > 0 ? map_.steps().end - 1 - from_.step : from_.step - map_.steps().begin);
        const int slope = std::max<int>(map_.slope(), to_ ? ceilDiv(std::abs(to_->bin - from_.bin), length) : 0);
        const double hopeless = kHopelessGaps * kGapCost * longestGap_;
        cells_.assign(1, {from_.step, from_.bin, true});
        layers_.clear();
        const Decibels start = map_.column(from_.step).level(from_.bin);
        std::vector<Survivor> paths{{0, start, start, from_.bin}};
        std::vector<Survivor> next;
        Range<int> beam{from_.bin, from_.bin + 1};
        Range<int> alive = beam;
        int leader = from_.bin;
        MapCell end{0, from_.bin};
        double highest = 0;
        for (int64_t index = 1, look = kSettlingSteps; index <= length; ++index) {
            const auto living = std::span(paths).subspan(alive.begin - beam.begin, alive.size());
            beam = beamAt(index, alive, leader, slope);
            layers_.push_back(advance(index, living, alive, beam, slope, next));
            paths.swap(next);
            double leading = kNoPath;
            alive = {};
            for (int bin = beam.begin; bin < beam.end; ++bin) {
                const double score = paths[bin - beam.begin].score;
                alive = score > kNoPath ? alive.joined({bin, bin + 1}) : alive;
                leader = score > leading ? bin : leader;
                leading = std::max(leading, score);
            }
            if (leading < highest - hopeless) {
                break;
            }
            if (leading > highest || to_) {
                highest = leading;
                end = {index, leader};
            }
            if (index == look) {
                if (const std::optional<int64_t> jump = settleUpTo(commonCellOf(paths, end))) {
                    return jump;
                }
                look += std::max(kSettlingSteps, std::ssize(layers_));
            }
        }
        return settleUpTo(end);
    }

    /// The last cell that the latest `paths` and the one to `end` all go through. Steps are counted from the start.
    MapCell commonCellOf(const std::vector<Survivor>& paths, MapCell end) const {
        std::vector<int> bins;
        for (int bin = layers_.back().firstBin; const Survivor& path : paths) {
            if (path.score > kNoPath) {
                bins.push_back(bin);
            }
            ++bin;
        }
        int64_t index = std::ssize(cells_) + std::ssize(layers_) - 1;
        for (auto layer = layers_.rbegin(); layer != layers_.rend(); ++layer, --index) {
            if (index == end.step) {
                bins.push_back(end.bin);
            }
            std::ranges::sort(bins);
            bins.erase(std::unique(bins.begin(), bins.end()), bins.end());
            if (index <= end.step && bins.size() == 1) {
                return {index, bins.front()};
            }
            std::ranges::for_each(bins, [&](int& bin) { bin -= layer->linkAt(bin).move; });
        }
        return {index, cells_.back().bin};
    }

    /// Adds the path to `last` to `cells_`, forgets the others up to there, and does as `barNeighbour`.
    std::optional<int64_t> settleUpTo(MapCell last) {
        const int64_t first = std::ssize(cells_);
        cells_.resize(last.step + 1);
        for (int64_t index = last.step; index >= first; --index) {
            const Link link = layers_[index - first].linkAt(last.bin);
            cells_[index] = {stepOf(index), last.bin, link.onRidge};
            last.bin -= link.move;
        }
        layers_.erase(layers_.begin(), layers_.begin() + (last.step + 1 - first));
        return to_ ? std::nullopt : barNeighbour(cells_, first);
    }

    bool isBarred(int64_t index, int bin) const {
        return std::ranges::any_of(barred_, [&](const auto& ridge) {
            const int64_t place = index - ridge.first;
            return place >= 0 && place < std::ssize(ridge.second) && std::abs(ridge.second[place] - bin) <= 1;
        });
    }

    /// Finds the first gap that ends from `from` on, after which `cells` go on along another partial. It bars that, and
    /// tells where the gap began.
    std::optional<int64_t> barNeighbour(const std::vector<PathCell>& cells, int64_t from) {
        int64_t last = from - 1;
        while (!cells[last].onRidge) {
            --last;
        }
        for (int64_t index = from; index < std::ssize(cells); ++index) {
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
    std::vector<PathCell> cells_;                              ///< the start that all paths have in common
    std::vector<Layer> layers_;                                ///< of the steps after those
    RidgeScan scan_;
    Grid<double> sources_; ///< the scores, slopes and costs of leaping of the last step's paths
    std::vector<double> plainScores_;
    std::vector<double> plainMoves_;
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
