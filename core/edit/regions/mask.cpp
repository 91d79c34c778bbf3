#include "core/edit/regions/mask.h"

namespace ab {

Mask::Mask(const Region& region, const GaborFrame& frame, const Snapshot& audio)
    : region_(region), frame_(frame), duration_(audio.duration()), frequencies_(frame.bins()) {
    for (int bin = 0; bin < frame.bins(); ++bin) {
        frequencies_[bin] = frame.frequencyOf(bin);
    }
    const Box extent = region.extent(frame.cell());
    const Range<size_t> bins = indicesIn(frequencies_, extent.band);
    bins_ = {static_cast<int>(bins.begin), static_cast<int>(bins.end)};
    const FrameRange covered = audio.framesIn(extent.time);
    if (covered.empty() || bins_.empty()) {
        return;
    }
    const StepRange all = frame.stepsReaching(audio.whole());
    steps_ = {covered.begin == 0 ? all.begin : ceilDiv(covered.begin, frame.hop()),
              covered.end == audio.frames() ? all.end : covered.end / frame.hop() + 1};
    reach_ = frame.reachOf(steps_).within(audio.whole());
}

Mask::Coverage Mask::weigh(int64_t step, std::span<float> weights) const {
    if (!steps_.contains(step)) {
        std::ranges::fill(weights, 0.0F);
        return Coverage::None;
    }
    region_.weigh(std::clamp(frame_.timeOf(step), 0.0, duration_), frequencies_, frame_.cell(), weights);
    int touched = 0;
    int full = 0;
    for (const float weight : weights) {
        touched += weight > 0 ? 1 : 0;
        full += weight == 1 ? 1 : 0;
    }
    return touched == 0 ? Coverage::None : full == frame_.bins() ? Coverage::Full : Coverage::Part;
}

} // namespace ab
