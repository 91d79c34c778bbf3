#include "core/display/waveform/wave_trace.h"

#include "core/audio/peak_level.h"
#include "core/base/numbers.h"
#include "core/base/parallel.h"
#include "core/base/vectorised.h"
#include "core/features/declip/clipping.h"

#include <array>
#include <bit>

namespace ab {
namespace {

constexpr Frames kTracePiece = 16 * kBlockFrames;

WaveTrace::Column columnOf(std::span<const float> samples) {
    return vectorised([samples] {
        constexpr size_t kWidth = 8;
        std::array<float, kWidth> lows{};
        std::array<float, kWidth> highs{};
        std::array<float, kWidth> sums{};
        lows.fill(samples[0]);
        highs.fill(samples[0]);
        const auto take = [&](size_t lane, float sample) {
            lows[lane] = sample < lows[lane] ? sample : lows[lane];
            highs[lane] = sample > highs[lane] ? sample : highs[lane];
            sums[lane] += sample * sample;
        };
        size_t i = 0;
        for (; i + kWidth <= samples.size(); i += kWidth) {
            for (size_t lane = 0; lane < kWidth; ++lane) {
                take(lane, samples[i + lane]);
            }
        }
        for (; i < samples.size(); ++i) {
            take(0, samples[i]);
        }
        return WaveTrace::Column{std::ranges::min(lows), std::ranges::max(highs),
                                 std::accumulate(sums.begin(), sums.end(), 0.0F) / static_cast<float>(samples.size())};
    });
}

/// `columns` begin at the start of `range`.
void fillColumns(std::span<WaveTrace::Column> columns, const Snapshot& audio, int channel, FrameRange range,
                 const TraceRequest& request) {
    const Frames step = request.step;
    std::vector<float> samples(step < kBlockFrames ? range.size() : 0);
    audio.read(channel, range.begin, std::span(samples));
    for (Frames start = 0; WaveTrace::Column & column : columns) {
        const float peak =
            samples.empty() ? audio.peakBound(channel, {range.begin + start, range.begin + start + step}) : 0;
        column = samples.empty() ? WaveTrace::Column{-peak, peak} : columnOf(std::span(samples).subspan(start, step));
        column.clipped = std::max(-column.low, column.high) >= kFullScale;
        start += step;
    }
    for (const ClippedRun& run :
         samples.empty() || !request.findsClipping ? std::vector<ClippedRun>() : clippedRuns(audio, channel, range)) {
        for (Frames at = (run.span.begin - range.begin) / step; at * step < run.span.end - range.begin; ++at) {
            columns[at].clipped = true;
        }
    }
}

} // namespace

WaveTrace::Column WaveTrace::over(int channel, FrameRange frames) const {
    Column all{INFINITY, -INFINITY};
    const Range<int64_t> some = columns.within({floorDiv(frames.begin, step), ceilDiv(frames.end, step)});
    for (int64_t index = some.begin; index < some.end && has(channel); ++index) {
        const Column& one = channels[channel][index - columns.begin];
        all = {std::min(all.low, one.low), std::max(all.high, one.high),
               all.power + one.power / static_cast<float>(some.size()), all.clipped || one.clipped};
    }
    return all;
}

double WaveTrace::curveAt(int channel, double position) const {
    const auto nearest = static_cast<Frames>(std::floor(position));
    const Range<int64_t> near = columns.within({nearest + 1 - kCurveReach, nearest + 1 + kCurveReach});
    // A sinc under a Hann window. Its sine only changes sign from one sample to the next.
    const double sine = std::sin(std::numbers::pi * (position - static_cast<double>(nearest))) / std::numbers::pi;
    double sum = 0;
    for (int64_t index = near.begin; index < near.end; ++index) {
        const double away = position - static_cast<double>(index);
        const double sinc = std::abs(away) < 1e-6 ? 1 : ((nearest - index) % 2 == 0 ? sine : -sine) / away;
        sum += channels[channel][index - columns.begin].high * sinc *
               (1 + std::cos(std::numbers::pi * away / kCurveReach)) / 2;
    }
    return sum;
}

Frames traceStepFor(double framesPerPixel) {
    return static_cast<Frames>(
        std::bit_floor(static_cast<uint64_t>(std::max(framesPerPixel / (framesPerPixel < kBlockFrames ? 2 : 1), 1.0))));
}

WaveTrace traceOf(const Snapshot& audio, const TraceRequest& request, const WaveTrace& earlier, Progress& progress) {
    const FrameRange range = request.range.within(audio.whole());
    const Frames step = request.step;
    const std::vector<int>& channels = request.channels;
    WaveTrace trace{step,
                    {range.begin / step, ceilDiv(range.end, step)},
                    std::vector<std::vector<WaveTrace::Column>>(audio.channels()),
                    audio};
    for (const int channel : channels) {
        trace.channels[channel].resize(trace.columns.size());
    }
    const int64_t each = std::max<int64_t>(kTracePiece / step, 64);
    const int64_t pieces = trace.columns.empty() ? 0 : ceilDiv(trace.columns.end, each) - trace.columns.begin / each;
    parallelFor(pieces * std::ssize(channels), progress, [&](int64_t task) {
        const int channel = channels[task / pieces];
        const int64_t first = (trace.columns.begin / each + task % pieces) * each;
        const Range<int64_t> some = trace.columns.within({first, first + each});
        const FrameRange frames{some.begin * step, some.end * step};
        const auto columns = std::span(trace.channels[channel]).subspan(some.begin - trace.columns.begin, some.size());
        if (earlier.step == step && earlier.columns.covers(some) && earlier.audio.shape() == audio.shape() &&
            earlier.has(channel) && earlier.audio.contentKey(channel, frames) == audio.contentKey(channel, frames)) {
            std::copy_n(&earlier.channels[channel][some.begin - earlier.columns.begin], columns.size(),
                        columns.begin());
        } else {
            fillColumns(columns, audio, channel, frames, request);
        }
    });
    return trace;
}

} // namespace ab
