#include "core/base/hash.h"
#include "core/base/quick_math.h"
#include "core/display/pyramid/level_power.h"
#include "core/display/views/adaptive_views.h"
#include "core/display/views/attack_gain.h"
#include "core/dsp/onsets.h"
#include "core/transform/spectra.h"

namespace ab {
namespace {

/// The spectra of the windows of one size but the longest, as gains on the longest.
class SizeSpectra {
public:
    /// The longest window is `ratio` times this one.
    SizeSpectra(const GaborFrame& level, const Snapshot& audio, int channel, int ratio, const ViewDetail& detail)
        : stride_(ratio * detail.fineness), analyser_(level, audio, channel),
          gain_(ratio, detail.fineness, std::min(detail.columnFrames / level.hop(), kUsualRun)), most_(level.bins()) {}

    void take(Frames centre) {
        raiseToPower(analyser_.around(centre).data(), std::span(most_));
        taken_ = true;
    }

    /// Raises `gains`, in octaves of power, to those of all that were taken since the last call.
    void give(std::span<const float> longPower, int firstBin, std::span<float> gains) {
        if (!std::exchange(taken_, false)) {
            return;
        }
        const int end = firstBin + static_cast<int>(gains.size());
        const Range<int> bins{firstBin / stride_, std::min(end / stride_ + 2, static_cast<int>(most_.size()))};
        const std::span<const float> own = gain_.of(most_, longPower, bins);
        for (int index = 0; index < bins.size(); ++index) {
            const int start = (bins.begin + index) * stride_;
            const float slope = (own[std::min(index + 1, bins.size() - 1)] - own[index]) / static_cast<float>(stride_);
            for (int bin = std::max(start, firstBin), last = std::min(start + stride_, end); bin < last; ++bin) {
                gains[bin - firstBin] =
                    std::max(gains[bin - firstBin], own[index] + slope * static_cast<float>(bin - start));
            }
        }
        std::ranges::fill(most_, 0.0F);
    }

private:
    /// About so many windows of one size lie at an onset.
    static constexpr double kUsualRun = 6;

    int stride_;
    GaborAnalyser<float> analyser_;
    AttackGain gain_;
    std::vector<float> most_;
    bool taken_ = false;
};

class AdaptiveReader final : public ViewReader {
public:
    AdaptiveReader(const AdaptiveFrame& frame, const Snapshot& audio, int channel, const ViewDetail& detail)
        : frame_(frame), audio_(audio), channel_(channel), spacing_(detail.spacing),
          longest_(frame.longest(), audio, channel, detail.columnFrames, detail.fineness), longPower_(longest_.bins()) {
        for (int bin = 0; bin < longest_.bins(); ++bin) {
            frequencies_.push_back(bin * longest_.binSpacing());
        }
        for (int size = 0; size < AdaptiveFrame::kSizes - 1; ++size) {
            sizes_.emplace_back(frame.level(size), audio, channel, 1 << (AdaptiveFrame::kSizes - 1 - size), detail);
        }
    }

    std::span<const Hertz> frequencies() const override { return frequencies_; }

    void raise(StepRange steps, int firstBin, std::span<float> power) override {
        const FrameRange time{steps.begin * spacing_, (steps.end - 1) * spacing_ + 1};
        findOnsets(time.widened(frame_.reach()));
        std::ranges::fill(longPower_, 0.0F);
        longest_.raise(time.begin, time.end - 1, 0, longPower_);
        // A window slides within its slot, so that the picture has no steps but those between sizes.
        bool steady = false;
        for (const AdaptiveFrame::Window& window : frame_.windowsIn(time, onsets_)) {
            if (window.size < std::ssize(sizes_)) {
                sizes_[window.size].take(std::clamp(window.centre(), time.begin, time.end - 1));
            } else {
                steady = true;
            }
        }
        gains_.assign(power.size(), steady ? 0 : -INFINITY);
        for (SizeSpectra& size : sizes_) {
            size.give(longPower_, firstBin, gains_);
        }
        vectorisedFor(power.size(),
                      [most = power.data(), gains = gains_.data(), held = &longPower_[firstBin]](size_t i) {
                          const float now = held[i] * quickExp2(gains[i]);
                          most[i] = most[i] > now ? most[i] : now;
                      });
    }

private:
    void findOnsets(FrameRange wanted) {
        if (searched_.covers(wanted)) {
            return;
        }
        const bool walking = searched_.contains(wanted.begin);
        std::erase_if(onsets_, [&](Frames onset) { return !walking || onset < wanted.begin; });
        const FrameRange more{walking ? searched_.end : wanted.begin, wanted.end + (walking ? audio_.rate() / 2 : 0)};
        std::ranges::copy(onsetsIn(audio_, channel_, more), std::back_inserter(onsets_));
        searched_ = {wanted.begin, more.end};
    }

    AdaptiveFrame frame_;
    Snapshot audio_;
    int channel_;
    Frames spacing_;
    LevelPower longest_;
    std::vector<float> longPower_;
    std::vector<float> gains_;
    std::vector<Hertz> frequencies_;
    std::vector<SizeSpectra> sizes_;
    FrameRange searched_;
    std::vector<Frames> onsets_;
};

class AdaptiveView final : public View {
public:
    explicit AdaptiveView(AdaptiveFrame frame)
        : frame_(std::move(frame)), reach_(frame_.reach() + onsetReach(frame_.longest().rate())) {}

    uint64_t key() const override { return mix(mix(frame_.longest().rate(), hop()), 'A'); }
    Frames hop() const override { return frame_.level(0).hop(); }
    Hertz binSpacing(Hertz /*at*/) const override { return frame_.longest().cell().height; }
    Frames reach() const override { return reach_; }
    std::unique_ptr<ViewReader> open(const Snapshot& audio, int channel, const ViewDetail& detail) const override {
        return std::make_unique<AdaptiveReader>(frame_, audio, channel, detail);
    }

private:
    AdaptiveFrame frame_;
    Frames reach_;
};

} // namespace

ViewPtr adaptiveView(const AdaptiveFrame& frame) {
    return std::make_shared<AdaptiveView>(frame);
}

} // namespace ab
