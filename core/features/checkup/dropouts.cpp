#include "core/features/checkup/dropouts.h"

#include "core/base/numbers.h"
#include "core/base/vectorised.h"

#include <bit>

namespace ab {
namespace {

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

class DropoutSearch {
public:
    DropoutSearch(const Snapshot& audio, int channel, FrameRange range)
        : slice_(static_cast<int>(std::lround(kSwingSlice * audio.rate()))), range_(range),
          seen_(range.widened(Frames{slice_} * (kDropoutSlices.end + 2 * kSideSlices)).within(audio.whole())),
          samples_(seen_.size()), swings_(seen_.size() / slice_) {
        audio.read(channel, seen_.begin, std::span(samples_));
        for (int i = 0; i < std::ssize(swings_); ++i) {
            swings_[i] = valuesIn({i, i + 1}).size();
        }
    }

    std::vector<Dropout> dropouts() const {
        std::vector<Dropout> found;
        const int last = static_cast<int>(swings_.size()) - kSideSlices - 1;
        for (int first = kSideSlices + 1; first < last; ++first) {
            const float still = kDropoutShare * std::max(swings_[first - 1], swings_[first - 2]);
            int end = first;
            while (end < last && end - first <= kDropoutSlices.end && swings_[end] < still) {
                ++end;
            }
            if (end - first >= kDropoutSlices.begin && end - first <= kDropoutSlices.end && isDropout({first, end})) {
                if (const FrameRange span = exactly({first, end}); !span.within(range_).empty()) {
                    found.push_back({span, levelBefore(first - 1)});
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
        return vectorised([samples = samplesIn(slices)] {
            // As integers in the same order, which lets the loop vectorise. Flipping twice gives the bits back.
            const auto flipped = [](int32_t bits) { return bits ^ ((bits >> 31) & INT32_MAX); };
            int32_t least = INT32_MAX;
            int32_t most = INT32_MIN;
            for (const float sample : samples) {
                least = std::min(least, flipped(std::bit_cast<int32_t>(sample)));
                most = std::max(most, flipped(std::bit_cast<int32_t>(sample)));
            }
            return Range<float>{std::bit_cast<float>(flipped(least)), std::bit_cast<float>(flipped(most))};
        });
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

    int slice_;
    FrameRange range_;
    FrameRange seen_;
    std::vector<float> samples_;
    std::vector<float> swings_;
};

} // namespace

std::vector<Dropout> dropoutsIn(const Snapshot& audio, int channel, FrameRange range) {
    return DropoutSearch(audio, channel, range).dropouts();
}

} // namespace ab
