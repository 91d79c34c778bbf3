#include "core/base/hash.h"
#include "core/base/quick_math.h"
#include "core/display/views/adaptive_views.h"
#include "core/transform/grid.h"
#include "core/transform/spectra.h"

#include <bit>
#include <numbers>

namespace ab {
namespace {

/// Power that would move further than this many lattice cells is 50 dB below its source, and is dropped.
constexpr int kFurthestMove = 3;
/// The share of its power that a cell keeps in place: a faint halo, which shows what a stroke there would act on.
constexpr float kHalo = 1e-6F;

class ReassignedReader final : public ViewReader {
public:
    ReassignedReader(const GaborFrame& frame, const Snapshot& audio, int channel, const ViewDetail& detail)
        : analyser_(frame, audio, channel, detail.fineness), spacing_(detail.spacing),
          bins_(frame.size() * detail.fineness / 2 + 1),
          furthestBins_(static_cast<float>(kFurthestMove * detail.fineness)),
          furthestSteps_(kFurthestMove * frame.hop() / spacing_), power_(3, bins_), level_(3, bins_ + 2),
          moved_(static_cast<int>(2 * furthestSteps_ + 1), bins_), stepMoves_(bins_), binMoves_(bins_) {
        for (int bin = 0; bin < bins_; ++bin) {
            frequencies_.push_back(frame.frequencyOf(static_cast<double>(bin) / detail.fineness));
        }
        // The level of a Gaussian atom falls as 2 pi (distance / width)^2 nepers, and its width is sqrt(5) cells.
        const double perSlope = GaborFrame::kOversampling / (8 * std::numbers::pi) * std::numbers::ln10 / 10;
        stepsPerSlope_ = static_cast<float>(
            perSlope * std::pow(static_cast<double>(frame.hop()) / static_cast<double>(spacing_), 2));
        binsPerSlope_ = static_cast<float>(perSlope * detail.fineness * detail.fineness);
        // A tone keeps its level when all its bins are gathered.
        gathered_ = static_cast<float>(1 / (std::sqrt(GaborFrame::kOversampling / 2.0) * detail.fineness));
    }

    std::span<const Hertz> frequencies() const override { return frequencies_; }

    void raise(StepRange steps, int firstBin, std::span<float> power) override {
        const Range<int> bins = Range<int>{firstBin, firstBin + static_cast<int>(power.size())}
                                    .widened(static_cast<int>(furthestBins_))
                                    .within({0, bins_});
        for (int64_t step = steps.begin; step < steps.end; ++step) {
            if (step - furthestSteps_ > next_ || step + furthestSteps_ < next_ - 1) {
                restartAt(step - furthestSteps_);
            }
            for (; next_ <= step + furthestSteps_; ++next_) {
                move(next_, bins);
            }
            std::ranges::transform(power, moved_.ring(step).subspan(firstBin), power.begin(),
                                   [](float most, float now) { return now > most ? now : most; });
        }
    }

private:
    void restartAt(int64_t step) {
        std::ranges::fill(moved_.values, 0.0F);
        analyse(step - 1);
        analyse(step);
        next_ = step;
    }

    void analyse(int64_t step) {
        setToPower(analyser_.around(step * spacing_).data(), power_.ring(step));
        const float* power = power_.ring(step).data();
        float* level = level_.ring(step).data() + 1;
        vectorisedFor(bins_, [=](int bin) { level[bin] = quickDecibels(power[bin]); });
        mirrorEnds(level, bins_, 1);
    }

    void move(int64_t step, Range<int> bins) {
        analyse(step + 1);
        std::ranges::fill(moved_.ring(step + furthestSteps_), 0.0F);
        const float* before = level_.ring(step - 1).data() + 1;
        const float* now = level_.ring(step).data() + 1;
        const float* after = level_.ring(step + 1).data() + 1;
        // Counted from the furthest move back, so that rounding is a truncation.
        const float stepOrigin = static_cast<float>(furthestSteps_) + 1.5F;
        for (int bin = bins.begin; bin < bins.end; ++bin) {
            stepMoves_[bin] = static_cast<int>(stepsPerSlope_ * (after[bin] - before[bin]) + stepOrigin) - 1;
            binMoves_[bin] = static_cast<int>(binsPerSlope_ * (now[bin + 1] - now[bin - 1]) + furthestBins_ + 1.5F) - 1;
        }
        targets_.clear();
        for (int64_t target = step - furthestSteps_; target <= step + furthestSteps_; ++target) {
            targets_.push_back(moved_.ring(target).data());
        }
        const float* power = power_.ring(step).data();
        const auto furthest = static_cast<int>(furthestBins_);
        for (int bin = bins.begin; bin < bins.end; ++bin) {
            const int target = bin + binMoves_[bin] - furthest;
            if (static_cast<size_t>(stepMoves_[bin]) < targets_.size() && std::abs(target - bin) <= furthest &&
                target >= 0 && target < bins_) {
                targets_[stepMoves_[bin]][target] += gathered_ * power[bin];
            }
        }
        float* own = targets_[furthestSteps_];
        std::transform(power, power + bins_, own, own, [](float kept, float sum) { return sum + kHalo * kept; });
    }

    GaborAnalyser<float> analyser_;
    Frames spacing_;
    int bins_;
    float furthestBins_;
    int64_t furthestSteps_;
    Grid<float> power_;
    Grid<float> level_; ///< in decibels, with a mirrored bin at each end
    Grid<float> moved_;
    std::vector<int> stepMoves_;
    std::vector<int> binMoves_;
    std::vector<float*> targets_;
    std::vector<Hertz> frequencies_;
    float stepsPerSlope_ = 0;
    float binsPerSlope_ = 0;
    float gathered_ = 0;
    int64_t next_ = std::numeric_limits<int64_t>::min() / 2; ///< the first step whose power has not been moved
};

class ReassignedView final : public View {
public:
    explicit ReassignedView(GaborFrame frame) : frame_(std::move(frame)) {}

    uint64_t key() const override { return mix(mix(frame_.rate(), hop()), 'R'); }
    Frames hop() const override { return frame_.hop(); }
    Hertz binSpacing(Hertz /*at*/) const override { return frame_.cell().height; }
    Frames reach() const override { return frame_.size() + (kFurthestMove + 1) * hop(); }
    bool sharp() const override { return true; }
    std::unique_ptr<ViewReader> open(const Snapshot& audio, int channel, const ViewDetail& detail) const override {
        return std::make_unique<ReassignedReader>(frame_, audio, channel, detail);
    }

private:
    GaborFrame frame_;
};

} // namespace

ViewPtr reassignedView(const GaborFrame& frame) {
    return std::make_shared<ReassignedView>(frame);
}

} // namespace ab
