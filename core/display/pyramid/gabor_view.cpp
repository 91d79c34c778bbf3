#include "core/base/hash.h"
#include "core/display/pyramid/level_power.h"

#include <bit>

namespace ab {
namespace {

/// An FFT whose size has few factors of two takes up to three times as long. If a level within 7% has more, that one
/// is drawn, which no eye can tell.
GaborFrame quickestNear(const GaborFrame& frame) {
    constexpr double kUnseen = 1.07;
    const auto twos = [](int hop) { return std::countr_zero(static_cast<unsigned>(hop)); };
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
        : level_(frame, audio, channel, detail.columnFrames, detail.fineness), spacing_(detail.spacing),
          frequencies_(level_.bins()) {
        for (size_t bin = 0; bin < frequencies_.size(); ++bin) {
            frequencies_[bin] = frame.frequencyOf(static_cast<double>(bin) / detail.fineness);
        }
    }

    std::span<const Hertz> frequencies() const override { return frequencies_; }

    void raise(StepRange steps, int firstBin, std::span<float> power) override {
        level_.raise(steps.begin * spacing_, (steps.end - 1) * spacing_, firstBin, power);
    }

private:
    LevelPower level_;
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
