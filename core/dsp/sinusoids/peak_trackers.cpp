#include "core/dsp/sinusoids/peak_trackers.h"

#include "core/dsp/sinusoids/ridges.h"

#include <utility>

namespace ab {
namespace {

struct Chain {
    std::vector<TrackPoint> track;
    int bin = 0;
    double sum = 0; ///< of its magnitudes
};

struct ChainRules {
    int peakRadius; ///< a peak is above this many bins on either side
    /// How far a peak is from the end of a chain, in units of the farthest that may join it.
    std::function<double(const Chain& chain, const Chain& peak)> distance;
};

std::vector<Chain> peaksOf(RidgeMap& map, int64_t step, int radius) {
    std::vector<Chain> peaks;
    const RidgeMap::Column& column = map.column(step);
    const std::vector<float>& magnitude = column.magnitude;
    for (int bin = map.bins().begin; bin < map.bins().end; ++bin) {
        const Range<int> around =
            Range<int>{bin, bin + 1}.widened(radius).within({0, static_cast<int>(magnitude.size())});
        if (column.isPeak(bin) && column.contrast(bin) > 0 &&
            *std::max_element(magnitude.begin() + around.begin, magnitude.begin() + around.end) == magnitude[bin]) {
            peaks.push_back({{map.peakAt(step, bin)}, bin, magnitude[bin]});
        }
    }
    return peaks;
}

/// Continues each of `chains` in the peak that it matches, and leaves it empty. Both lists ascend in frequency.
void matchPeaks(std::vector<Chain>& chains, std::vector<Chain>& peaks, const ChainRules& rules) {
    size_t free = 0;
    for (size_t i = 0; i < chains.size() && free < peaks.size(); ++i) {
        const auto distance = [&](size_t peak) { return rules.distance(chains[i], peaks[peak]); };
        size_t nearest = free;
        while (nearest + 1 < peaks.size() && distance(nearest + 1) < distance(nearest)) {
            ++nearest;
        }
        if (i + 1 < chains.size() && rules.distance(chains[i + 1], peaks[nearest]) < distance(nearest)) {
            if (nearest == free) {
                continue;
            }
            --nearest;
        }
        if (distance(nearest) <= 1) {
            chains[i].track.push_back(peaks[nearest].track.front());
            peaks[nearest].track = std::exchange(chains[i].track, {});
            peaks[nearest].sum += chains[i].sum;
            free = nearest + 1;
        }
    }
}

std::vector<Partial> strongestChains(RidgeMap& map, const ChainRules& rules, int count, Progress& progress) {
    std::vector<Chain> best;
    std::vector<Chain> alive;
    const StepRange steps = map.steps();
    for (int64_t step = steps.begin; step <= steps.end; ++step) {
        std::vector<Chain> peaks = step < steps.end ? peaksOf(map, step, rules.peakRadius) : std::vector<Chain>();
        matchPeaks(alive, peaks, rules);
        for (Chain& dead : alive) {
            if ((std::ssize(best) < count || dead.sum > best.back().sum) && isTonal(map, dead.track)) {
                const auto place = std::ranges::upper_bound(best, dead.sum, std::greater(), &Chain::sum);
                best.insert(place, std::move(dead));
                best.resize(std::min<size_t>(best.size(), count));
            }
        }
        alive = std::move(peaks);
        progress.report(static_cast<double>(step - steps.begin) / static_cast<double>(steps.size()));
    }
    std::vector<Partial> partials(best.size());
    std::ranges::transform(best, partials.begin(), [](Chain& chain) { return partialOf(std::move(chain.track)); });
    return partials;
}

} // namespace

std::vector<Partial> modalPartials(RidgeMap& map, int count, Progress& progress) {
    const auto distance = [](const Chain& chain, const Chain& peak) { return std::abs(chain.bin - peak.bin); };
    return strongestChains(map, {2, distance}, count, progress);
}

std::vector<Partial> matchedPartials(RidgeMap& map, int count, Progress& progress) {
    const Hertz interval = map.slope() * map.frame().cell().height;
    const auto distance = [&](const Chain& chain, const Chain& peak) {
        return std::abs(chain.track.back().frequency - peak.track.back().frequency) / interval;
    };
    return strongestChains(map, {1, distance}, count, progress);
}

} // namespace ab
