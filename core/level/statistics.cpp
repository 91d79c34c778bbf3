#include "core/level/statistics.h"

#include "core/audio/peak_level.h"
#include "core/base/parallel.h"
#include "core/level/true_peak.h"

namespace ab {

double LevelStatistics::largestOffset() const {
    return std::ranges::max(offsets, {}, [](double offset) { return std::abs(offset); });
}

std::vector<Moments> momentsOf(const Snapshot& audio, FrameRange range, Progress& progress) {
    constexpr Frames kPiece = 16 * kBlockFrames;
    const int64_t pieces = ceilDiv(range.size(), kPiece);
    std::vector<Moments> sums(pieces * audio.channels());
    parallelFor(std::ssize(sums), progress, [&](int64_t task) {
        const Frames start = range.begin + task % pieces * kPiece;
        std::vector<double> samples(std::min(kPiece, range.end - start));
        audio.read(static_cast<int>(task / pieces), start, std::span(samples));
        Moments own;
        for (const double sample : samples) {
            own = {own.mean + sample, own.meanSquare + sample * sample};
        }
        sums[task] = own;
    });
    std::vector<Moments> moments(audio.channels());
    for (int64_t task = 0; task < std::ssize(sums); ++task) {
        moments[task / pieces].mean += sums[task].mean / static_cast<double>(range.size());
        moments[task / pieces].meanSquare += sums[task].meanSquare / static_cast<double>(range.size());
    }
    return moments;
}

LevelStatistics statisticsOf(const Snapshot& audio, Speakers speakers, FrameRange range, Progress& progress) {
    std::array stages{Progress(progress, 0, 0.35), Progress(progress, 0.35, 0.75), Progress(progress, 0.75, 0.85),
                      Progress(progress, 0.85, 1)};
    LevelStatistics statistics{loudnessOf(audio, speakers, range, stages[0]),
                               loudnessRangeOf(audio, speakers, range, stages[1]),
                               truePeakLevel(audio, range, stages[2]), peakLevel(audio, range)};
    double power = 0;
    for (const Moments& moments : momentsOf(audio, range, stages[3])) {
        statistics.offsets.push_back(moments.mean);
        power += moments.meanSquare / audio.channels();
    }
    statistics.rms = decibelsOf(std::sqrt(power));
    return statistics;
}

} // namespace ab
