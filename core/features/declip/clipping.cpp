#include "core/features/declip/clipping.h"

#include "core/base/vectorised.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <optional>
#include <utility>

namespace ab {
namespace {

/// Each block may have a ceiling of its own, as a clipped take within a louder recording has.
constexpr Seconds kClippingBlock = 1;
/// The top is this share of the peak deep, and at least as deep as dither at 16 bits scatters it.
constexpr float kTopShare = 0.0005F;
constexpr float kDitherDepth = 2.5F / 32768;
/// Noise-shaped dither scatters it up to this deep, and no top is taken to be deeper than this share of the peak.
constexpr float kShapedDitherDepth = 128.0F / 32768;
constexpr float kDeepestTopShare = 0.03F;
/// So many depths are tried that such a top needs more samples, and more of a lead over its shoulder.
constexpr int kFewestScattered = 24;
constexpr double kScatteredOverShoulder = 2;
/// Lower peaks have too few values for a pile to mean anything.
constexpr float kLowestCeiling = 0.01F;
/// The shoulder lies below the top and is so many times as deep. A smooth crest has twice as many samples there.
constexpr float kShoulderDepths = 8;
constexpr double kTopOverShoulder = 1.5;
/// In coarse samples the shoulder is empty, so the top must also outnumber the next value so many times.
constexpr int kTopOverNext = 4;
/// The top holds at least so many samples, and a run of so many, which the peaks that a limiter leaves do not have.
constexpr int kFewestClipped = 6;
constexpr int kShortestTop = 3;
/// The tops of a high note are shorter. Then this share of their samples must repeat the one before exactly.
constexpr double kLeastRepeated = 0.125;
/// A square wave has a top too, but less than this share of as many samples on the way up to it.
constexpr double kLeastFlank = 0.02;

/// The highest of `samples` times `sign`, and at least 0.
float peakOf(std::span<const float> samples, float sign) {
    // Positive floats order as their bits do, and integers let the loop vectorise.
    return std::bit_cast<float>(vectorised([=] {
        int32_t highest = 0;
        for (const float sample : samples) {
            highest = std::max(highest, std::bit_cast<int32_t>(sign * sample));
        }
        return highest;
    }));
}

int64_t countFrom(std::span<const float> samples, float sign, float least) {
    return vectorised([=] {
        int count = 0;
        for (const float sample : samples) {
            count += sign * sample >= least ? 1 : 0;
        }
        return count;
    });
}

/// The samples within `depth` of the peak, and those on the shoulder below.
struct Pile {
    float depth = 0;
    int64_t top = 0;
    int64_t shoulder = 0;

    double lead() const { return static_cast<double>(top) / static_cast<double>(shoulder + 1); }
};

std::optional<Pile> pileAt(std::span<const float> samples, float sign, float peak) {
    // The shoulder of too small a top is not counted.
    const auto pileOf = [&](float depth, int fewest) {
        const int64_t top = countFrom(samples, sign, peak - depth);
        const float foot = std::max(peak - (1 + kShoulderDepths) * depth, peak / 4);
        return Pile{depth, top, top < fewest ? 0 : countFrom(samples, sign, foot) - top};
    };
    const Pile flat = pileOf(std::max(kTopShare * peak, kDitherDepth), kFewestClipped);
    if (flat.top >= kFewestClipped && flat.top >= kTopOverShoulder * flat.shoulder) {
        return flat;
    }
    Pile best;
    for (float depth = std::min(kShapedDitherDepth, kDeepestTopShare * peak); depth > flat.depth; depth *= 0.7F) {
        const Pile scattered = pileOf(depth, kFewestScattered);
        if (scattered.top < kFewestScattered) {
            break;
        }
        best = scattered.lead() > best.lead() ? scattered : best;
    }
    return best.lead() >= kScatteredOverShoulder ? std::optional(best) : std::nullopt;
}

/// The values that count as clipped among `samples` times `sign`, both ends included.
std::optional<Range<float>> ceilingOf(std::span<const float> samples, float sign) {
    const float peak = peakOf(samples, sign);
    if (peak < kLowestCeiling) {
        return std::nullopt;
    }
    const std::optional<Pile> pile = pileAt(samples, sign, peak);
    if (!pile) {
        return std::nullopt;
    }
    const float depth = pile->depth;
    const int64_t top = pile->top;
    int64_t exact = 0;
    int64_t repeated = 0;
    int64_t flank = 0;
    int64_t atNext = 0;
    float next = 0;
    int run = 0;
    int longest = 0;
    for (float before = 0; const float sample : samples) {
        const float value = sign * sample;
        repeated += std::exchange(before, value) == peak && value == peak ? 1 : 0;
        run = value >= peak - depth ? run + 1 : 0;
        if (run > 0) {
            exact += value == peak ? 1 : 0;
            longest = std::max(longest, run);
        } else if (value > peak / 4) {
            ++flank;
            atNext = value > next ? 1 : atNext + (value == next ? 1 : 0);
            next = std::max(next, value);
        }
    }
    const bool flat = longest >= kShortestTop || repeated >= std::max<double>(kFewestClipped, kLeastRepeated * top);
    if (!flat || top < kTopOverNext * atNext || flank < kLeastFlank * top) {
        return std::nullopt;
    }
    // Where the top is one value, a sample just below it is not clipped.
    return Range<float>{2 * exact > top ? peak : peak - depth, peak};
}

} // namespace

std::vector<ClippedRun> clippedRuns(const Snapshot& audio, int channel, FrameRange range) {
    const Frames length = std::llround(kClippingBlock * audio.rate());
    const FrameRange seen = range.widened(std::llround(kClippingContext * audio.rate())).within(audio.whole());
    if (range.within(seen).empty()) {
        return {};
    }
    std::vector<float> samples(seen.size());
    audio.read(channel, seen.begin, std::span(samples));
    std::vector<ClippedRun> runs;
    for (const float sign : {1.0F, -1.0F}) {
        const std::optional<Range<float>> shared = ceilingOf(samples, sign);
        for (Frames start = range.begin / length * length; start < std::min(range.end, seen.end); start += length) {
            const FrameRange block = seen.within({start, start + length});
            std::optional<Range<float>> ceiling =
                ceilingOf(std::span(samples).subspan(block.begin - seen.begin, block.size()), sign);
            ceiling = ceiling ? ceiling : shared;
            const FrameRange part = block.within(range);
            for (Frames at = part.begin; ceiling && at < part.end; ++at) {
                if (sign * samples[at - seen.begin] < ceiling->begin) {
                    continue;
                }
                if (runs.empty() || runs.back().span.end != at || runs.back().level != sign * ceiling->end) {
                    runs.push_back({{at, at}, sign * ceiling->end});
                }
                ++runs.back().span.end;
            }
        }
    }
    std::ranges::sort(runs, {}, [](const ClippedRun& run) { return run.span.begin; });
    return runs;
}

} // namespace ab
