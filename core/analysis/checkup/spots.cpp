#include "core/analysis/checkup/spots.h"

#include "core/analysis/checkup/clipping.h"
#include "core/analysis/gaps/clicks.h"
#include "core/audio/ranges.h"
#include "core/base/numbers.h"

namespace ab {
namespace {

/// Fewer clipped samples in a piece are not heard. Clipped peaks this close are one burst.
constexpr int64_t kFewestHeardClipped = 10;
constexpr Seconds kClippedBurst = 0.05;

/// Dropouts are looked for in the swing, from least to greatest sample, of slices this long.
constexpr Seconds kSwingSlice = 0.001;
/// The swing falls to this share within a slice or two, as no sound in a room does.
constexpr float kDropoutShare = 0.03F;
/// Its length in slices. A longer silence was probably meant, as is one beyond `kBriefDropout` in a quiet place.
constexpr Range<int> kDropoutSlices{2, 300};
constexpr int kBriefDropout = 60;
/// The least swing around a brief dropout, which is well above rounding to 16 bits, and around a longer one.
constexpr float kSwingAroundBrief = 5e-4F;
constexpr float kSwingAroundLong = 5e-3F;
/// The sound on each side is the median of so many slices. The sides may differ by this factor, and their last slices
/// be this share of them: more is the start or end of a note, and less a fade.
constexpr int kSideSlices = 15;
constexpr float kSideMismatch = 12;
constexpr float kEdgeShare = 0.2F;
/// A flat stretch beyond this share of the peaks around it is the top of a wave.
constexpr float kCrestShare = 0.9F;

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

/// Finds where sound stops dead, at zero or at a held value, and goes on as abruptly.
class DropoutSearch {
public:
    DropoutSearch(const Snapshot& audio, int channel, FrameRange range)
        : rate_(audio.rate()), slice_(static_cast<int>(std::lround(kSwingSlice * rate_))), range_(range),
          seen_(range.widened(Frames{slice_} * (kDropoutSlices.end + 2 * kSideSlices)).within(audio.whole())),
          samples_(seen_.size()), swings_(seen_.size() / slice_) {
        audio.read(channel, seen_.begin, std::span(samples_));
        for (int i = 0; i < std::ssize(swings_); ++i) {
            swings_[i] = valuesIn({i, i + 1}).size();
        }
    }

    std::vector<Finding> findings() const {
        std::vector<Finding> found;
        const int last = static_cast<int>(swings_.size()) - kSideSlices - 1;
        for (int first = kSideSlices + 1; first < last; ++first) {
            const float still = kDropoutShare * std::max(swings_[first - 1], swings_[first - 2]);
            int end = first;
            while (end < last && end - first <= kDropoutSlices.end && swings_[end] < still) {
                ++end;
            }
            if (end - first >= kDropoutSlices.begin && end - first <= kDropoutSlices.end && isDropout({first, end})) {
                if (const FrameRange span = exactly({first, end}); !span.within(range_).empty()) {
                    const TimeRange time = timeOf(span, rate_);
                    found.push_back(
                        findingAt(FaultKind::Dropout, {time}, rate_ / 2.0, levelBefore(first - 1), time.begin));
                }
                first = end;
            }
        }
        return found;
    }

private:
    std::span<const float> samplesIn(Range<int> slices) const {
        return std::span(samples_).subspan(static_cast<size_t>(slices.begin) * slice_, slices.size() * slice_);
    }

    Range<float> valuesIn(Range<int> slices) const {
        const auto [least, most] = std::ranges::minmax(samplesIn(slices));
        return {least, most};
    }

    float medianSwing(Range<int> slices) const {
        return quantileOf({swings_.begin() + slices.begin, swings_.begin() + slices.end}, 0.5);
    }

    Decibels levelBefore(int slice) const {
        double energy = 0;
        for (const double sample : samplesIn({slice - kSideSlices, slice})) {
            energy += sample * sample;
        }
        return 10 * std::log10(energy / (kSideSlices * slice_));
    }

    bool isDropout(Range<int> gap) const {
        const float before = medianSwing({gap.begin - 1 - kSideSlices, gap.begin - 1});
        const float after = medianSwing({gap.end + 1, gap.end + 1 + kSideSlices});
        const float lesser = std::min(before, after);
        const Range<float> held = valuesIn(gap);
        const Range<float> around = valuesIn(gap.widened(kSideSlices));
        return lesser > (gap.size() > kBriefDropout ? kSwingAroundLong : kSwingAroundBrief) &&
               std::max(before, after) < kSideMismatch * lesser && medianSwing(gap) < kDropoutShare * lesser &&
               held.size() < kEdgeShare * lesser &&
               std::max(swings_[gap.begin - 1], swings_[gap.begin - 2]) > kEdgeShare * before &&
               std::max(swings_[gap.end], swings_[gap.end + 1]) > kEdgeShare * after &&
               held.end < std::max(kCrestShare * around.end, kEdgeShare * lesser) &&
               held.begin > std::min(kCrestShare * around.begin, -kEdgeShare * lesser);
    }

    /// The samples that stay as still as those of `gap`. Where they are not all alike, its edges are in doubt.
    FrameRange exactly(Range<int> gap) const {
        const Range<float> held = valuesIn(gap);
        const auto still = [&](Frames at) { return samples_[at] >= held.begin && samples_[at] <= held.end; };
        FrameRange span{Frames{gap.begin} * slice_, Frames{gap.end} * slice_};
        const FrameRange furthest = span.widened(slice_);
        while (span.begin > furthest.begin && still(span.begin - 1)) {
            --span.begin;
        }
        while (span.end < furthest.end && still(span.end)) {
            ++span.end;
        }
        span = held.empty() ? span : furthest;
        return {seen_.begin + span.begin, seen_.begin + span.end};
    }

    int rate_;
    int slice_;
    FrameRange range_;
    FrameRange seen_;
    std::vector<float> samples_;
    std::vector<float> swings_;
};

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
                                const std::vector<TimeRange>& corners) {
    std::vector<TimeRange> spots;
    TrackPoint loudest{.level = kFaintestClick};
    bool plain = false;
    for (const Click& click : findClicks(audio, channel, range, {})) {
        const TimeRange time = timeOf({click.start, click.start + std::ssize(click.samples)}, audio.rate());
        const auto [least, most] = std::ranges::minmax(click.samples);
        const Decibels level = decibelsOf(std::max(most, -least));
        const auto corner = std::ranges::lower_bound(corners, time.begin - kCornerReach, {}, &TimeRange::end);
        if (level < kFaintestClick || (corner != corners.end() && corner->begin < time.end + kCornerReach)) {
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

std::vector<Finding> spotsIn(const Snapshot& audio, int channel, FrameRange range, Decibels loudness) {
    std::vector<Finding> findings = DropoutSearch(audio, channel, range).findings();
    if (std::optional<Finding> clipping = clippingIn(audio, channel, range)) {
        findings.push_back(std::move(*clipping));
    }
    std::vector<TimeRange> corners;
    for (const Finding& finding : findings) {
        corners.insert(corners.end(), finding.spots.begin(), finding.spots.end());
    }
    if (std::optional<Finding> clicks = clicksIn(audio, channel, range, loudness, coalesced(std::move(corners)))) {
        findings.push_back(std::move(*clicks));
    }
    return findings;
}

} // namespace ab
