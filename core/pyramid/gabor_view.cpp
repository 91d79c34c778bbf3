#include "core/base/hash.h"
#include "core/pyramid/view.h"
#include "core/transform/gabor_transform.h"

namespace ab {
namespace {

class GaborViewReader final : public ViewReader {
public:
    GaborViewReader(const GaborFrame& frame, const Snapshot& audio, int channel, const ViewDetail& detail)
        : analyser_(frame, audio, channel, detail.fineness), spacing_(detail.spacing),
          frequencies_(frame.size() * detail.fineness / 2 + 1) {
        for (size_t bin = 0; bin < frequencies_.size(); ++bin) {
            frequencies_[bin] = frame.frequencyOf(static_cast<double>(bin) / detail.fineness);
        }
    }

    std::span<const Hertz> frequencies() const override { return frequencies_; }

    void raise(StepRange steps, int firstBin, std::span<float> power) override {
        for (int64_t step = steps.begin; step < steps.end; ++step) {
            const auto* parts = reinterpret_cast<const float*>(&analyser_.around(step * spacing_)[firstBin]);
            for (size_t i = 0; i < power.size(); ++i) {
                const float now = parts[2 * i] * parts[2 * i] + parts[2 * i + 1] * parts[2 * i + 1];
                power[i] = now > power[i] ? now : power[i];
            }
        }
    }

private:
    GaborAnalyser<float> analyser_;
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
    return std::make_shared<GaborView>(frame);
}

} // namespace ab
