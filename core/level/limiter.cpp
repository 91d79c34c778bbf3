#include "core/level/limiter.h"

#include "core/level/true_peak.h"

#include <numeric>

namespace ab {
namespace {

// The gain is worked out for cells of a millisecond, in which these count.
/// A quicker attack clicks, and a slower one is heard before the peak.
constexpr int kAttackCells = 5;
/// The gain stays down over a period of a low voice, so that it does not bend the waveform.
constexpr int kHoldCells = 15;
constexpr double kReleaseCells = 50;
/// Given back in each cell besides, so that a release comes to an end.
constexpr Decibels kLeastRelease = 0.004;
/// No release lasts longer.
constexpr int kReleaseReachCells = 400;

/// From what each cell needs to what its start gets, which is no less for the cells on both sides of it.
std::vector<Decibels> reductionsFor(const std::vector<Decibels>& needed) {
    const double release = std::exp(-1 / kReleaseCells);
    const auto count = static_cast<int>(needed.size());
    std::vector<Decibels> held(count);
    Decibels last = 0;
    for (int cell = 0; cell < count; ++cell) {
        const Decibels near = *std::max_element(needed.begin() + std::max(cell - kHoldCells, 0),
                                                needed.begin() + std::min(cell + kAttackCells + 1, count));
        held[cell] = last = std::max(near, last * release - kLeastRelease);
    }
    std::vector<Decibels> smooth(count);
    for (int cell = kAttackCells; cell < count; ++cell) {
        smooth[cell] =
            std::accumulate(held.begin() + cell + 1 - kAttackCells, held.begin() + cell + 1, 0.0) / kAttackCells;
    }
    return smooth;
}

} // namespace

std::vector<double> LimitedGain::factorsFor(const Snapshot& audio, FrameRange range) const {
    std::vector<double> factors(range.size(), amplitudeOf(gain));
    if (!ceiling) {
        return factors;
    }
    const Frames cellFrames = std::max(audio.rate() / 1000, 8);
    const Range<int64_t> cells{floorDiv(range.begin, cellFrames) - kReleaseReachCells,
                               ceilDiv(range.end, cellFrames) + kAttackCells + 1};
    const Decibels highest = *ceiling - kLimiterMargin - gain;
    std::vector<Decibels> needed(cells.size());
    for (int channel = 0; channel < audio.channels(); ++channel) {
        for (const TruePeak& peak : truePeaksOver(static_cast<float>(amplitudeOf(highest)), audio, channel,
                                                  {cells.begin * cellFrames, cells.end * cellFrames})) {
            Decibels& own = needed[peak.nearest / cellFrames - cells.begin];
            own = std::max(own, decibelsOf(peak.height) - highest);
        }
    }
    const std::vector<Decibels> reductions = reductionsFor(needed);
    for (int64_t cell = 0; cell + 1 < cells.size(); ++cell) {
        if (reductions[cell] == 0 && reductions[cell + 1] == 0) {
            continue;
        }
        const Frames start = (cells.begin + cell) * cellFrames;
        const FrameRange part = range.within({start, start + cellFrames});
        const double first = amplitudeOf(-reductions[cell]);
        const double slope = (amplitudeOf(-reductions[cell + 1]) - first) / static_cast<double>(cellFrames);
        for (Frames at = part.begin; at < part.end; ++at) {
            factors[at - range.begin] *= first + slope * static_cast<double>(at - start);
        }
    }
    return factors;
}

} // namespace ab
