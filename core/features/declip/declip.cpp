#include "core/features/declip/declip.h"

#include "core/audio/rewrite.h"
#include "core/base/json.h"
#include "core/edit/region_arguments.h"
#include "core/features/declip/social_sparsity.h"

#include <mutex>

namespace ab {
namespace {

/// Peaks are rebuilt together, with one choice of window, for up to this long. Shorter stretches follow the material
/// better, and spend more on their context.
constexpr Seconds kDeclipStretch = 3;
constexpr Frames kDeclipPiece = 16 * kBlockFrames;

struct Declipped {
    int64_t samples = 0;
    float peak = 0;
};

Declipped declipPiece(const Snapshot& audio, int channel, FrameRange piece, std::span<double> samples,
                      DeclipQuality quality, Progress& progress) {
    const Frames margin = std::llround(kDeclipContext * audio.rate());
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
        std::vector<ClippedRun> inside(firstAfter(seen.begin), beyond);
        std::ranges::for_each(inside, [seen](ClippedRun& run) { run.span = run.span.within(seen); });
        std::vector<float> heard(seen.size());
        audio.read(channel, seen.begin, std::span(heard));
        const std::vector<float> rebuilt = withPeaksRebuilt(heard, seen.begin, audio.rate(), inside, quality, progress);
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
    const DeclipQuality quality = arguments.flag("best") ? DeclipQuality::Best : DeclipQuality::Usual;
    std::mutex guard;
    Declipped all;
    Outcome outcome{rewrite(
        audio, channelsOf(arguments, audio), audio.framesIn(boxOf(arguments, audio).time), kDeclipPiece,
        [&](int channel, FrameRange piece, std::span<double> samples) {
            const Declipped done = declipPiece(audio, channel, piece, samples, quality, context.progress);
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
    return outcome;
}

} // namespace

EditKind declipKind() {
    const Parameters own = {{.key = "best",
                             .title = Text::tr("Best quality"),
                             .help = Text::tr("Rebuild the peaks more closely, which takes about seven times as long."),
                             .type = Parameter::Type::Flag}};
    return {"declip",
            Text::tr("Declip"),
            Text::tr("Rebuilds clipped peaks, and changes no other sample."),
            own + timeParameters(),
            declip,
            {},
            {},
            [](const Arguments&, const Snapshot& audio, const Snapshot&) {
                return spreadOfPieces(audio, kDeclipPiece) + 2 * kDeclipContext + kClippingContext;
            }};
}

} // namespace ab
