#include "core/features/checkup/spots.h"

#include "core/audio/ranges.h"
#include "core/features/checkup/dropouts.h"
#include "core/features/declick/clicks.h"
#include "core/features/declip/clipping.h"

namespace ab {
namespace {

/// Fewer clipped samples in a piece are not heard. Clipped peaks this close are one burst.
constexpr int64_t kFewestHeardClipped = 10;
constexpr Seconds kClippedBurst = 0.05;

/// A click's prominence is its level against the loud moments, plus its lead over the sound within `kMaskingReach`.
/// One longer than `kSharpClick` is marked down, as it is more often a drum or a consonant.
constexpr Seconds kMaskingReach = 0.03;
constexpr Seconds kSharpClick = 0.0018;
constexpr Decibels kBluntCost = 10;
/// A click with steps of this share of its own on both sides is one of the edges of a low note.
constexpr double kEqualEdge = 0.8;
/// Clicks count from the first prominence on. The sounds of lips and strings reach that too, so they are listed only
/// along with one of the second, or if there are so many a second.
constexpr Decibels kCountedClick = 14;
constexpr Decibels kPlainClick = 26;
constexpr double kCrackleRate = 1.5;
/// Below this even a prominent click is not heard.
constexpr Decibels kFaintestClick = -60;
/// A click this near to a dropout or a clipped peak is its corner.
constexpr Seconds kCornerReach = 0.005;

Finding findingAt(FaultKind kind, std::vector<TimeRange> spots, Hertz nyquist, Decibels level, Seconds clearest) {
    const TimeRange time{spots.front().begin, spots.back().end};
    return {.kind = kind,
            .time = time,
            .band = {0, nyquist},
            .level = level,
            .clearest = clearest,
            .spots = std::move(spots)};
}

TimeRange timeOf(FrameRange span, int rate) {
    return {static_cast<Seconds>(span.begin) / rate, static_cast<Seconds>(span.end) / rate};
}

std::optional<Finding> clippingIn(const Snapshot& audio, int channel, FrameRange range) {
    const std::vector<ClippedRun> runs = clippedRuns(audio, channel, range);
    std::vector<TimeRange> spots;
    int64_t samples = 0;
    for (const ClippedRun& run : runs) {
        spots.push_back(timeOf(run.span, audio.rate()));
        samples += run.span.size();
    }
    if (samples < kFewestHeardClipped) {
        return std::nullopt;
    }
    const ClippedRun worst = std::ranges::max(runs, {}, [](const ClippedRun& run) { return run.span.size(); });
    Finding finding = findingAt(FaultKind::Clipping, coalesced(std::move(spots), kClippedBurst), audio.nyquist(),
                                decibelsOf(std::abs(worst.level)), timeOf(worst.span, audio.rate()).begin);
    finding.clippedSamples = samples;
    return finding;
}

/// How far the steepest step of a click stands above the steps of the sound on its louder side. None if it has its
/// equal on both.
std::optional<Decibels> leadOf(const Click& click, const Snapshot& audio, int channel) {
    const auto stepsOf = [](const std::vector<double>& samples) {
        double steepest = 0;
        double energy = 1e-20;
        for (size_t i = 1; i < samples.size(); ++i) {
            steepest = std::max(steepest, std::abs(samples[i] - samples[i - 1]));
            energy += std::pow(samples[i] - samples[i - 1], 2);
        }
        return std::pair(steepest, std::sqrt(energy / static_cast<double>(samples.size())));
    };
    std::vector<double> side(std::llround(kMaskingReach * audio.rate()));
    audio.read(channel, click.start - std::ssize(side), std::span(side));
    const auto [steepestBefore, before] = stepsOf(side);
    audio.read(channel, click.start + std::ssize(click.samples), std::span(side));
    const auto [steepestAfter, after] = stepsOf(side);
    const double own = stepsOf(click.samples).first;
    if (std::min(steepestBefore, steepestAfter) > kEqualEdge * own) {
        return std::nullopt;
    }
    return decibelsOf(own / std::max(before, after));
}

/// `corners` are in order and apart.
std::optional<Finding> clicksIn(const Snapshot& audio, int channel, FrameRange range, Decibels loudness,
                                const std::vector<TimeRange>& corners, std::vector<TimeRange>& all) {
    std::vector<TimeRange> spots;
    TrackPoint loudest{.level = kFaintestClick};
    bool plain = false;
    for (const Click& click : findClicks(audio, channel, range, {})) {
        const TimeRange time = timeOf({click.start, click.start + std::ssize(click.samples)}, audio.rate());
        const auto [least, most] = std::ranges::minmax(click.samples);
        const Decibels level = decibelsOf(std::max(most, -least));
        const auto corner = std::ranges::lower_bound(corners, time.begin - kCornerReach, {}, &TimeRange::end);
        if (click.start < range.begin || (corner != corners.end() && corner->begin < time.end + kCornerReach)) {
            continue;
        }
        all.push_back(time);
        if (level < kFaintestClick) {
            continue;
        }
        const std::optional<Decibels> lead = leadOf(click, audio, channel);
        const Decibels prominence = level - loudness + lead.value_or(0) - (time.size() > kSharpClick ? kBluntCost : 0);
        if (lead && prominence > kCountedClick) {
            spots.push_back(time);
            plain = plain || prominence > kPlainClick;
            loudest = level > loudest.level ? TrackPoint{.time = time.begin, .level = level} : loudest;
        }
    }
    // A short range is no proof of crackle.
    if (!plain &&
        static_cast<double>(spots.size()) < kCrackleRate * std::max(4.0, timeOf(range, audio.rate()).size())) {
        return std::nullopt;
    }
    return findingAt(FaultKind::Clicks, std::move(spots), audio.nyquist(), loudest.level, loudest.time);
}

} // namespace

Spots spotsIn(const Snapshot& audio, int channel, FrameRange range, Decibels loudness, const FaultKinds& kinds) {
    const bool withClicks = std::ranges::count(kinds, FaultKind::Clicks) > 0;
    const auto needed = [&](FaultKind kind) { return withClicks || std::ranges::count(kinds, kind) > 0; };
    Spots spots;
    std::vector<Finding>& findings = spots.findings;
    for (const Dropout& dropout :
         needed(FaultKind::Dropout) ? dropoutsIn(audio, channel, range) : std::vector<Dropout>()) {
        const TimeRange time = timeOf(dropout.span, audio.rate());
        findings.push_back(findingAt(FaultKind::Dropout, {time}, audio.nyquist(), dropout.level, time.begin));
    }
    if (std::optional<Finding> clipping =
            needed(FaultKind::Clipping) ? clippingIn(audio, channel, range) : std::nullopt) {
        findings.push_back(std::move(*clipping));
    }
    if (!withClicks) {
        return spots;
    }
    std::vector<TimeRange> corners;
    for (const Finding& finding : findings) {
        corners.insert(corners.end(), finding.spots.begin(), finding.spots.end());
    }
    if (std::optional<Finding> clicks =
            clicksIn(audio, channel, range, loudness, coalesced(std::move(corners)), spots.clicks)) {
        findings.push_back(std::move(*clicks));
    }
    return spots;
}

} // namespace ab
