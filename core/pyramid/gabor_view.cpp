#include "core/base/hash.h"
#include "core/pyramid/view.h"
#include "core/transform/gabor_transform.h"

namespace ab {
namespace {

class GaborViewReader final : public ViewReader {
public:
    GaborViewReader(const GaborFrame& frame, const Snapshot& audio, int channel, int padding)
        : analyser_(frame, audio, channel, padding), frequencies_(frame.size() * padding / 2 + 1) {
        for (size_t bin = 0; bin < frequencies_.size(); ++bin) {
            frequencies_[bin] = frame.frequencyOf(static_cast<double>(bin) / padding);
        }
    }

    std::span<const Hertz> frequencies() const override { return frequencies_; }

    void raise(Frames centre, int firstBin, std::span<float> power) override {
        const auto* parts = reinterpret_cast<const float*>(&analyser_.around(centre)[firstBin]);
        for (size_t i = 0; i < power.size(); ++i) {
            const float now = parts[2 * i] * parts[2 * i] + parts[2 * i + 1] * parts[2 * i + 1];
            power[i] = now > power[i] ? now : power[i];
        }
    }

private:
    GaborAnalyser<float> analyser_;
    std::vector<Hertz> frequencies_;
};

class GaborView final : public View {
public:
    explicit GaborView(GaborFrame frame) : frame_(std::move(frame)) {}

    uint64_t key() const override { return mix(frame_.rate(), frame_.hop()); }
    Frames hop() const override { return frame_.hop(); }
    Hertz binSpacing() const override { return frame_.cell().height; }
    Frames reach() const override { return frame_.size(); }
    std::unique_ptr<ViewReader> open(const Snapshot& audio, int channel, int fineness) const override {
        return std::make_unique<GaborViewReader>(frame_, audio, channel, fineness);
    }

private:
    GaborFrame frame_;
};

} // namespace

ViewPtr gaborView(const GaborFrame& frame) {
    return std::make_shared<GaborView>(frame);
}

} // namespace ab
