#include "core/display/pyramid/level_power.h"

#include "core/transform/decimation.h"
#include "core/transform/spectra.h"

namespace ab {
namespace {

/// From this many steps in a column, half the lattice will do.
constexpr double kStaggeredFrom = 8;

} // namespace

GaborFrame levelWithHop(int rate, int hop) {
    return {rate, rate / (std::sqrt(double{GaborFrame::kOversampling}) * hop)};
}

LevelPower::LevelPower(const GaborFrame& frame, const Snapshot& audio, int channel, double columnFrames, int padding,
                       int decimation)
    : padding_(padding), decimation_(decimation), frame_(levelWithHop(frame.rate(), frame.hop() / decimation)),
      analyser_(frame_, decimated(audio, channel, decimation), padding) {
    if (padding == 1 && columnFrames >= kStaggeredFrom * frame.hop() && StaggeredPower::suits(frame_)) {
        staggered_.emplace(frame_, decimated(audio, channel, decimation));
    }
}

void LevelPower::raise(Frames first, Frames last, int firstBin, std::span<float> power) {
    const Frames hop = Frames{frame_.hop()} * decimation_;
    const StepRange steps{ceilDiv(first, hop), floorDiv(last, hop) + 1};
    if (last - first < hop) {
        raiseToPower(&analyser_.around(floorDiv(first + last + decimation_, 2 * decimation_))[firstBin], power);
    } else if (staggered_ && steps.size() > 1) {
        staggered_->raise(steps, firstBin, power);
    } else {
        for (int64_t step = steps.begin; step < steps.end; ++step) {
            raiseToPower(&analyser_.at(step)[firstBin], power);
        }
    }
}

} // namespace ab
