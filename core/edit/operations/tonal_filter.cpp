#include "core/edit/operations/tonal_filter.h"

#include "core/dsp/layer_shares.h"

namespace ab {

Operation onTonalOnly(const Operation& operation, const Snapshot& audio, bool tonal) {
    return {[=](const Mask& mask, int channel, StepRange steps) -> Operation::StepChange {
        return [=, inner = operation.prepare(mask, channel, steps),
                layers = LayerShares(audio, channel, mask.frame(), steps)](int64_t step, std::span<const float> weights,
                                                                           std::span<std::complex<double>> change) {
            std::vector<float> shares = layers.at(step).tonal;
            std::ranges::transform(shares, weights, shares.begin(),
                                   [tonal](float share, float weight) { return weight * (tonal ? share : 1 - share); });
            inner(step, shares, change);
        };
    }};
}

} // namespace ab
