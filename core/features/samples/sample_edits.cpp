#include "core/features/samples/sample_edits.h"

#include "core/audio/rewrite.h"
#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/dsp/autoregression.h"
#include "core/edit/region_arguments.h"

#include <opencv2/core.hpp>

namespace ab {
namespace {

constexpr Frames kMostInterpolated = 1000;
/// The model's order is this much more than three times the gap, up to the second figure.
constexpr Range<int> kInterpolationOrders{32, 512};
/// It is fitted to so many samples on each side.
constexpr Frames kInterpolationContext = 4096;
/// A drawn value may pass full scale by 24 dB, as an edit's may.
constexpr double kLargestDrawn = 16;

Outcome redraw(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    std::map<Frames, double> drawn;
    for (const PathPoint& point : arguments.get<std::vector<PathPoint>>("points")) {
        const Frames at = std::llround(point.time * audio.rate());
        if (!audio.whole().contains(at)) {
            throw Error(Text::tr("The point at %1 s lies outside the recording.").with(point.time));
        }
        if (std::abs(point.frequency) > kLargestDrawn) {
            throw UsageError(Text::tr("A sample cannot be %1. Full scale is from -1 to 1.").with(point.frequency));
        }
        drawn[at] = point.frequency;
    }
    const auto draw = [&drawn](int /*channel*/, FrameRange piece, std::span<double> samples) {
        for (Frames at = piece.begin; at < piece.end; ++at) {
            const auto after = drawn.lower_bound(at);
            const auto before = after->first == at ? after : std::prev(after);
            const auto length = static_cast<double>(std::max<Frames>(after->first - before->first, 1));
            samples[at - piece.begin] =
                std::lerp(before->second, after->second, static_cast<double>(at - before->first) / length);
        }
    };
    return {rewrite(audio, channelsOf(arguments, audio), {drawn.begin()->first, drawn.rbegin()->first + 1},
                    8 * kBlockFrames, draw, context.store, context.progress)};
}

Autoregression modelAround(const Snapshot& audio, int channel, FrameRange gap) {
    const auto order =
        static_cast<int>(std::min<Frames>(kInterpolationOrders.begin + 3 * gap.size(), kInterpolationOrders.end));
    std::vector<double> correlation(order + 1);
    for (const FrameRange side : {FrameRange{gap.begin - kInterpolationContext, gap.begin}.within(audio.whole()),
                                  FrameRange{gap.end, gap.end + kInterpolationContext}.within(audio.whole())}) {
        std::vector<double> samples(side.size());
        audio.read(channel, side.begin, std::span(samples));
        for (size_t i = 0; i < samples.size(); ++i) {
            samples[i] *= std::pow(
                std::sin(kFullTurn / 2 * (static_cast<double>(i) + 0.5) / static_cast<double>(samples.size())), 2);
        }
        for (int lag = 0; lag <= order && lag < std::ssize(samples); ++lag) {
            correlation[lag] += std::inner_product(samples.begin() + lag, samples.end(), samples.begin(), 0.0);
        }
    }
    correlation[0] *= 1 + 1e-10; // for sound with empty bands
    return correlation[0] > 0 ? fromAutocorrelation(correlation) : Autoregression();
}

/// The samples that leave the least error of prediction (Janssen, Veldhuis and Vries, 1986).
cv::Mat1d interpolated(const Snapshot& audio, int channel, FrameRange gap) {
    const std::vector<double> polynomial = modelAround(audio, channel, gap).polynomial;
    const int order = static_cast<int>(polynomial.size()) - 1;
    const auto count = static_cast<int>(gap.size());
    std::vector<double> products(order + count);
    for (int lag = 0; lag <= order; ++lag) {
        products[lag] = std::inner_product(polynomial.begin() + lag, polynomial.end(), polynomial.begin(), 0.0);
    }
    std::vector<double> known(count + 2 * order);
    audio.read(channel, gap.begin - order, std::span(known));
    std::fill_n(known.begin() + order, count, 0.0);
    cv::Mat1d coupling(count, count);
    cv::Mat1d pull(count, 1, 0.0);
    for (int i = 0; i < count; ++i) {
        for (int j = 0; j < count; ++j) {
            coupling(i, j) = products[std::abs(i - j)] * (i == j ? 1 + 1e-13 : 1);
        }
        for (int lag = -order; lag <= order; ++lag) {
            pull(i) -= products[std::abs(lag)] * known[order + i + lag];
        }
    }
    cv::Mat1d samples;
    if (!cv::solve(coupling, pull, samples, cv::DECOMP_CHOLESKY)) {
        cv::solve(coupling, pull, samples, cv::DECOMP_SVD);
    }
    return samples;
}

Outcome interpolate(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const FrameRange gap = audio.framesIn(boxOf(arguments, audio).time);
    if (gap.size() > kMostInterpolated) {
        throw Error(
            Text::tr("At most %1 samples can be interpolated, and %2 are selected. Heal rebuilds longer stretches.")
                .with(kMostInterpolated, gap.size()));
    }
    const auto fill = [&](int channel, FrameRange piece, std::span<double> samples) {
        std::copy_n(interpolated(audio, channel, gap).begin() + (piece.begin - gap.begin), samples.size(),
                    samples.begin());
    };
    return {rewrite(audio, channelsOf(arguments, audio), gap, kBlockFrames, fill, context.store, context.progress)};
}

} // namespace

EditKind redrawKind() {
    return {"redraw",
            Text::tr("Redraw samples"),
            Text::tr("Sets samples to the straight lines between some points."),
            {{.key = "points",
              .help = Text::tr("The points, as JSON: [[seconds, value], …], where full scale is from -1 to 1."),
              .type = Parameter::Type::Points,
              .required = true},
             channelsParameter()},
            redraw};
}

EditKind interpolateKind() {
    return {"interpolate", Text::tr("Interpolate"),
            Text::tr("Rebuilds a few samples from the sound around them, and changes no other."), timeParameters(),
            interpolate};
}

} // namespace ab
