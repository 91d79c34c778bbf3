#include "core/base/hash.h"
#include "core/display/views/adaptive_views.h"
#include "core/dsp/onsets.h"
#include "core/transform/spectra.h"

namespace ab {
namespace {

/// The spectra of the windows of one size, on their way to the bins of the longest.
class SizeSpectra {
public:
    /// `coarseness` is how many of the view's bins one of this level's spans.
    SizeSpectra(const GaborFrame& level, const Snapshot& audio, int channel, int coarseness)
        : stride_(coarseness / std::min(coarseness, kMostPadding)),
          analyser_(level, audio, channel, coarseness / stride_), most_(level.size() * coarseness / stride_ / 2 + 2) {}

    void take(Frames centre) {
        const auto cells = analyser_.around(centre);
        raiseToPower(cells.data(), std::span(most_).first(cells.size()));
        taken_ = true;
    }

    /// Raises `power` to the most of all that were taken since the last call.
    void give(int firstBin, std::span<float> power) {
        if (!std::exchange(taken_, false)) {
            return;
        }
        const int end = firstBin + static_cast<int>(power.size());
        vectorised([=, stride = stride_, most = most_.data()] {
            const auto raise = [=](int bin, float now) {
                power[bin - firstBin] = std::max(power[bin - firstBin], now);
            };
            for (int bin = firstBin; stride == 1 && bin < end; ++bin) {
                raise(bin, most[bin]);
            }
            for (int own = firstBin / stride; stride > 1 && own * stride < end; ++own) {
                const float from = most[own];
                const float slope = (most[own + 1] - from) / static_cast<float>(stride);
                for (int bin = std::max(own * stride, firstBin), last = std::min((own + 1) * stride, end); bin < last;
                     ++bin) {
                    raise(bin, from + slope * static_cast<float>(bin - own * stride));
                }
            }
        });
        std::ranges::fill(most_, 0.0F);
    }

private:
    /// Straight lines between bins this much closer than the lattice's do not show.
    static constexpr int kMostPadding = 4;

    int stride_;
    GaborAnalyser<float> analyser_;
    std::vector<float> most_;
    bool taken_ = false;
};

class AdaptiveReader final : public ViewReader {
public:
    AdaptiveReader(const AdaptiveFrame& frame, const Snapshot& audio, int channel, const ViewDetail& detail)
        : frame_(frame), audio_(audio), channel_(channel), spacing_(detail.spacing) {
        for (int bin = 0; bin <= frame.longest().size() * detail.fineness / 2; ++bin) {
            frequencies_.push_back(frame.longest().frequencyOf(static_cast<double>(bin) / detail.fineness));
        }
        for (int size = 0; size < AdaptiveFrame::kSizes; ++size) {
            sizes_.emplace_back(frame.level(size), audio, channel,
                                detail.fineness << (AdaptiveFrame::kSizes - 1 - size));
        }
    }

    std::span<const Hertz> frequencies() const override { return frequencies_; }

    void raise(StepRange steps, int firstBin, std::span<float> power) override {
        const FrameRange time{steps.begin * spacing_, (steps.end - 1) * spacing_ + 1};
        findOnsets(time.widened(frame_.reach()));
        // A window slides within its slot, so that the picture has no steps but those between sizes.
        for (const AdaptiveFrame::Window& window : frame_.windowsIn(time, onsets_)) {
            sizes_[window.size].take(std::clamp(window.centre(), time.begin, time.end - 1));
        }
        for (SizeSpectra& size : sizes_) {
            size.give(firstBin, power);
        }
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
