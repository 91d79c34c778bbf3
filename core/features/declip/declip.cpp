#include "core/features/declip/declip.h"

#include "core/audio/rewrite.h"
#include "core/base/json.h"
#include "core/edit/region_arguments.h"
#include "core/features/declip/clipping.h"
#include "core/transform/spectra.h"
#include "core/transform/tight_frame.h"

#include <mutex>

namespace ab {
namespace {

constexpr Seconds kDeclipWindow = 0.064;
/// Peaks are rebuilt together for up to this long, seeing so many windows more on either side.
constexpr Seconds kDeclipStretch = 2;
constexpr int kDeclipMargin = 2;
constexpr Frames kDeclipPiece = 16 * kBlockFrames;
/// The threshold falls between these multiples of the clipping level. More rounds gain little.
constexpr int kDeclipRounds = 50;
constexpr Range<double> kDeclipThresholds{3, 0.015};
/// Each round starts this share of the last one's step further on, which saves most of the rounds.
constexpr float kDeclipMomentum = 0.88F;

/// Keeps the coefficients that are strong along with their neighbours in time: the persistent empirical Wiener rule.
void shrinkPersistently(Coefficients& cells, Grid<float>& power, float threshold) {
    setToPower(cells.values.data(), power.values);
    for (int row = 0; row < cells.rows; ++row) {
        vectorisedFor(cells.columns,
                      [least = 3 * threshold * threshold, parts = reinterpret_cast<float*>(cells[row].data()),
                       before = power[std::max(row - 1, 0)].data(), now = power[row].data(),
                       after = power[std::min(row + 1, cells.rows - 1)].data()](int bin) {
                          const float gain = 1 - least / std::max(least, before[bin] + now[bin] + after[bin]);
                          parts[2 * bin] *= gain;
                          parts[2 * bin + 1] *= gain;
                      });
    }
}

/// The sound of `seen` with its `runs` rebuilt, by social sparsity (Siedenburg, Kowalski and Dörfler, 2014): shrinking
/// alternates with putting back what is known, which is every other sample and that the clipped ones were no lower.
std::vector<float> withPeaks(const Snapshot& audio, int channel, FrameRange seen, std::span<const ClippedRun> runs,
                             TightFrame& frame, const Progress& progress) {
    std::vector<float> heard(seen.size());
    audio.read(channel, seen.begin, std::span(heard));
    std::vector<float> estimate = heard;
    std::vector<float> ahead = heard;
    std::vector<float> shrunk(heard.size());
    Grid<float> power(static_cast<int>(frame.stepsOver(seen).size()), frame.bins());
    for (int round = 0; round < kDeclipRounds; ++round) {
        progress.throwIfCancelled();
        const double threshold = kDeclipThresholds.begin * std::pow(kDeclipThresholds.end / kDeclipThresholds.begin,
                                                                    round / (kDeclipRounds - 1.0));
        Coefficients cells = frame.analyse(ahead, seen.begin);
        shrinkPersistently(cells, power, static_cast<float>(threshold) * std::abs(runs.front().level));
        std::ranges::fill(shrunk, 0.0F);
        frame.expand(cells, 1, shrunk, seen.begin);
        for (const ClippedRun& run : runs) {
            const FrameRange span = run.span.within(seen);
            for (Frames i = span.begin - seen.begin; i < span.end - seen.begin; ++i) {
                const bool beyond = std::isfinite(shrunk[i]) && (shrunk[i] - heard[i]) * run.level > 0;
                const float value = beyond ? shrunk[i] : heard[i];
                ahead[i] = value + kDeclipMomentum * (value - estimate[i]);
                estimate[i] = value;
            }
        }
    }
    return estimate;
}

struct Declipped {
    int64_t samples = 0;
    float peak = 0;
};

Declipped declipPiece(const Snapshot& audio, int channel, FrameRange piece, std::span<double> samples,
                      const Progress& progress) {
    TightFrame frame(audio.rate(), kDeclipWindow);
    const Frames margin = Frames{kDeclipMargin} * frame.size();
    const std::vector<ClippedRun> runs = clippedRuns(audio, channel, piece.widened(margin).within(audio.whole()));
    const auto firstAfter = [&](Frames at) {
        return std::ranges::upper_bound(runs, at, {}, [](const ClippedRun& run) { return run.span.end; });
    };
    Declipped done;
    for (auto first = firstAfter(piece.begin); first != runs.end() && first->span.begin < piece.end;) {
        auto last = first + 1;
        while (last != runs.end() && last->span.begin < std::min(piece.end, last[-1].span.end + 2 * margin) &&
               static_cast<double>(last->span.end - first->span.begin) < kDeclipStretch * audio.rate()) {
            ++last;
        }
        const FrameRange seen = FrameRange{first->span.begin, last[-1].span.end}.widened(margin);
        const auto beyond =
            std::find_if(last, runs.end(), [&](const ClippedRun& run) { return run.span.begin >= seen.end; });
        const std::vector<float> rebuilt =
            withPeaks(audio, channel, seen, {firstAfter(seen.begin), beyond}, frame, progress);
        for (; first != last; ++first) {
            const FrameRange span = first->span.within(piece);
            for (Frames at = span.begin; at < span.end; ++at) {
                samples[at - piece.begin] = rebuilt[at - seen.begin];
                done.peak = std::max(done.peak, std::abs(rebuilt[at - seen.begin]));
            }
            done.samples += span.size();
        }
    }
    return done;
}

Outcome declip(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    std::mutex guard;
    Declipped all;
    Outcome outcome{rewrite(
        audio, channelsOf(arguments, audio), audio.framesIn(boxOf(arguments, audio).time), kDeclipPiece,
        [&](int channel, FrameRange piece, std::span<double> samples) {
            const Declipped done = declipPiece(audio, channel, piece, samples, context.progress);
            const std::scoped_lock lock(guard);
            all = {all.samples + done.samples, std::max(all.peak, done.peak)};
        },
        context.store, context.progress)};
    const Decibels peak = std::ceil(10 * decibelsOf(all.peak)) / 10;
    outcome.summary = all.samples == 0 ? Text::tr("No clipping was found.").str()
                                       : Text::tr("Clipped samples rebuilt: %1.").with(all.samples);
    outcome.report = [all, peak](Json& report) {
        report["clipped_samples"] = all.samples;
        report["peak_db"] = all.samples == 0 ? Json() : Json(peak);
    };
    outcome.rebuiltPeaks = all.peak > 1;
    return outcome;
}

} // namespace

EditKind declipKind() {
    return {"declip", Text::tr("Declip"), Text::tr("Rebuilds clipped peaks, and changes no other sample."),
            timeParameters(), declip};
}

} // namespace ab
