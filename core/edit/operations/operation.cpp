#include "core/edit/operations/operation.h"

#include "core/audio/rewrite.h"
#include "core/audio/watch.h"
#include "core/transform/gabor_transform.h"

namespace ab {
namespace {

/// The stretches of `range` that only fully covered steps reach.
std::vector<FrameRange> wholeStretches(const Mask& mask, StepRange steps, FrameRange range) {
    const GaborFrame& frame = mask.frame();
    std::vector<FrameRange> stretches;
    if (mask.bins().size() < frame.bins()) {
        return stretches;
    }
    std::vector<float> weights(frame.bins());
    int64_t runBegin = steps.begin;
    for (int64_t step = steps.begin; step <= steps.end; ++step) {
        if (step == steps.end || mask.weigh(step, weights) != Mask::Coverage::Full) {
            const FrameRange stretch =
                range.within({frame.reachOf({runBegin - 1, runBegin}).end, frame.reachOf({step, step + 1}).begin});
            if (!stretch.empty()) {
                stretches.push_back(stretch);
            }
            runBegin = step + 1;
        }
    }
    return stretches;
}

} // namespace

void resynthesise(const Operation& operation, const Mask& mask, int channel, Frames start, std::span<double> samples) {
    const GaborFrame& frame = mask.frame();
    const FrameRange range{start, start + std::ssize(samples)};
    const StepRange steps = frame.stepsReaching(range).within(mask.steps());
    std::vector<float> weights(frame.bins());
    const auto stretches = operation.whole ? wholeStretches(mask, steps, range) : std::vector<FrameRange>();

    Operation::StepChange changeAt;
    GaborExpander<double> expander(frame);
    std::vector<double> change(samples.size());
    for (int64_t step = steps.begin; step < steps.end; ++step) {
        const FrameRange reach = frame.reachOf({step, step + 1}).within(range);
        if (std::ranges::any_of(stretches, [&](const FrameRange& stretch) { return stretch.covers(reach); }) ||
            mask.weigh(step, weights) == Mask::Coverage::None) {
            continue;
        }
        if (!changeAt) {
            changeAt = operation.prepare(mask, channel, {step, steps.end});
        }
        changeAt(step, weights, expander.coefficients());
        expander.add(step, start, change);
    }

    for (const FrameRange& stretch : stretches) {
        operation.whole(channel, stretch.begin, samples.subspan(stretch.begin - start, stretch.size()));
        std::fill_n(&change[stretch.begin - start], stretch.size(), 0.0);
    }
    std::ranges::transform(samples, change, samples.begin(), std::plus());
}

Frames spreadOfAtoms(const GaborFrame& frame) {
    return frame.reachOf({0, 1}).size();
}

Frames pieceFramesFor(const GaborFrame& frame) {
    // Each piece repeats the 15 steps that it shares with its neighbour; longer pieces waste less and hold more.
    return std::clamp<Frames>(96 * frame.hop(), 8 * kBlockFrames, 128 * kBlockFrames);
}

Snapshot applyOperation(const Snapshot& audio, const std::vector<int>& channels, const Operation& operation,
                        const Mask& mask, BlockStore& store, Progress& progress) {
    const FrameRange wanted = audio.watch() != nullptr ? audio.watch()->wantedOf(mask.reach()) : mask.reach();
    return rewrite(
        audio, channels, wanted, pieceFramesFor(mask.frame()),
        [&](int channel, FrameRange range, std::span<double> samples) {
            resynthesise(operation, mask, channel, range.begin, samples);
        },
        store, progress);
}

} // namespace ab
