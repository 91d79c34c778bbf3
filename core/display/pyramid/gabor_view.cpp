#include "core/base/hash.h"
#include "core/display/pyramid/view.h"
#include "core/transform/gabor_transform.h"
#include "core/transform/spectra.h"
#include "core/transform/staggered_power.h"

#include <bit>
#include <optional>

namespace ab {
namespace {

/// From this many steps in a column, half the lattice will do.
constexpr double kStaggeredFrom = 8;

/// An FFT whose size has few factors of two takes up to three times as long. If a level within 5.5% has more, that one
/// is drawn, which no eye can tell.
GaborFrame quickestNear(const GaborFrame& frame) {
    constexpr double kUnseen = 1.055;
    static constexpr int kEnoughTwos = 4;
    const auto twos = [](int hop) { return std::min(std::countr_zero(static_cast<unsigned>(hop)), kEnoughTwos); };
    int best = frame.hop();
    for (int hop = fastFftSize(static_cast<int>(frame.hop() / kUnseen) + 1); hop < frame.hop() * kUnseen;
         hop = fastFftSize(hop + 1)) {
        best = twos(hop) > twos(best) ? hop : best;
    }
    return {frame.rate(), frame.band() * frame.hop() / best};
}

class GaborViewReader final : public ViewReader {
public:
    GaborViewReader(const GaborFrame& frame, const Snapshot& audio, int channel, const ViewDetail& detail)
        : analyser_(frame, audio, channel, detail.fineness), spacing_(detail.spacing),
          frequencies_(frame.size() * detail.fineness / 2 + 1) {
        for (size_t bin = 0; bin < frequencies_.size(); ++bin) {
            frequencies_[bin] = frame.frequencyOf(static_cast<double>(bin) / detail.fineness);
        }
        if (detail.fineness == 1 && detail.columnFrames >= kStaggeredFrom * frame.hop() &&
            StaggeredPower::suits(frame)) {
            staggered_.emplace(frame, audio, channel);
        }
    }

    std::span<const Hertz> frequencies() const override { return frequencies_; }

    void raise(StepRange steps, int firstBin, std::span<float> power) override {
        if (staggered_ && steps.size() > 1) {
            staggered_->raise(steps, firstBin, power);
            return;
        }
        for (int64_t step = steps.begin; step < steps.end; ++step) {
            raiseToPower(&analyser_.around(step * spacing_)[firstBin], power);
        }
    }

private:
    GaborAnalyser<float> analyser_;
    std::optional<StaggeredPower> staggered_;
    Frames spacing_;
    std::vector<Hertz> frequencies_;
};

class GaborView final : public View {
public:
    explicit GaborView(GaborFrame frame) : frame_(std::move(frame)) {}

    uint64_t key() const override { return mix(frame_.rate(), frame_.hop()); }
    Frames hop() const override { return frame_.hop(); }
    Hertz binSpacing(Hertz /*at*/) const override { return frame_.cell().height; }
    Frames reach() const override { return frame_.size(); }
    std::unique_ptr<ViewReader> open(const Snapshot& audio, int channel, const ViewDetail& detail) const override {
        return std::make_unique<GaborViewReader>(frame_, audio, channel, detail);
    }

private:
    GaborFrame frame_;
};

} // namespace

ViewPtr gaborView(const GaborFrame& frame) {
    return std::make_shared<GaborView>(quickestNear(frame));
}

} // namespace ab
