#include "core/level/true_peak.h"

#include "core/audio/peak_level.h"
#include "core/base/numbers.h"
#include "core/base/parallel.h"

namespace ab {
namespace {

/// The curve is worked out at quarters of a sample, around a sample, from so many neighbours on either side. That is
/// exact up to 0.45 of the rate.
constexpr int kInterpolatorReach = 24;
constexpr int kQuarters = 8;
constexpr int kOwnQuarter = 3;
/// The curve is taken to rise no more than 8 dB over the larger of the two samples beside it.
constexpr float kLeastShareOfPeak = 0.4F;

using Quarters = std::array<float, kQuarters>;
using Interpolator = std::array<Quarters, 2 * kInterpolatorReach + 1>;

/// Sincs under a Kaiser window.
Interpolator makeInterpolator() {
    constexpr double kBeta = 7;
    Interpolator taps{};
    for (int tap = 0; tap < std::ssize(taps); ++tap) {
        for (int quarter = 0; quarter < kQuarters; ++quarter) {
            const double distance = tap - kInterpolatorReach - (quarter - kOwnQuarter) / 4.0;
            const double inside = 1 - std::pow(distance / kInterpolatorReach, 2);
            const double angle = std::numbers::pi * distance;
            const double window = inside > 0 ? std::cyl_bessel_i(0.0, kBeta * std::sqrt(inside)) : 0;
            taps[tap][quarter] = static_cast<float>((distance == 0 ? 1 : std::sin(angle) / angle) * window /
                                                    std::cyl_bessel_i(0.0, kBeta));
        }
    }
    return taps;
}

/// `samples` are centred on the one nearest to the peak. A parabola finds its top between the quarters.
float heightAround(const float* samples) {
    static const Interpolator taps = makeInterpolator();
    Quarters curve{};
    for (size_t tap = 0; tap < taps.size(); ++tap) {
        for (int quarter = 0; quarter < kQuarters; ++quarter) {
            curve[quarter] += taps[tap][quarter] * samples[tap];
        }
    }
    std::ranges::for_each(curve, [](float& value) { value = std::abs(value); });
    const auto* top = std::max_element(curve.begin() + 1, curve.end() - 1);
    return *top + static_cast<float>(vertexThrough(top[-1], *top, top[1]).rise);
}

} // namespace

std::vector<TruePeak> truePeaksOver(float least, const Snapshot& audio, int channel, FrameRange range) {
    std::vector<TruePeak> peaks;
    std::vector<float> samples;
    const float notable = kLeastShareOfPeak * least;
    const Range<int64_t> indices = audio.blocksIn(range);
    for (int64_t index = indices.begin; index < indices.end; ++index) {
        const FrameRange part = range.within(audio.whole()).within({index * kBlockFrames, (index + 1) * kBlockFrames});
        if (audio.peakBound(channel, part) <= notable) {
            continue;
        }
        samples.resize(part.widened(kInterpolatorReach).size());
        audio.read(channel, part.begin - kInterpolatorReach, std::span(samples));
        for (Frames i = 0; i < part.size(); ++i) {
            const float* own = &samples[i + kInterpolatorReach];
            if (std::abs(*own) > notable && (*own - own[-1]) * *own >= 0 && (*own - own[1]) * *own >= 0) {
                if (const float height = heightAround(&samples[i]); height > least) {
                    peaks.push_back({part.begin + i, height});
                }
            }
        }
    }
    return peaks;
}

Decibels truePeakLevel(const Snapshot& audio, FrameRange range, Progress& progress) {
    constexpr Frames kPiece = 32 * kBlockFrames;
    const auto sampled = static_cast<float>(amplitudeOf(peakLevel(audio, range)));
    std::vector<float> highest(std::max<int64_t>(ceilDiv(range.size(), kPiece), 1), sampled);
    parallelFor(std::ssize(highest), progress, [&](int64_t index) {
        const FrameRange piece = range.within({range.begin + index * kPiece, range.begin + (index + 1) * kPiece});
        for (int channel = 0; channel < audio.channels(); ++channel) {
            for (const TruePeak& peak : truePeaksOver(sampled, audio, channel, piece)) {
                highest[index] = std::max(highest[index], peak.height);
            }
        }
    });
    return decibelsOf(std::ranges::max(highest));
}

} // namespace ab
