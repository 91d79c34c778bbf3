#include "core/edit/operations/tonal_filter.h"

#include "core/analysis/tonalness/tonalness.h"

namespace ab {

Operation onTonalOnly(const Operation& operation, const Snapshot& audio, bool tonal) {
    return {[=](const Mask& mask, int channel, StepRange steps) -> Operation::StepChange {
        const GaborFrame& frame = mask.frame();
        const std::vector<int> heard = audio.channels() == 2 ? std::vector{0, 1} : std::vector{channel};
        return [=, inner = operation.prepare(mask, channel, steps),
                magnitudes = magnitudesOf(audio, heard, frame, (steps.begin - 1) * frame.hop(),
                                          static_cast<int>(steps.size()) + 2)](
                   int64_t step, std::span<const float> weights, std::span<std::complex<double>> change) {
            std::vector<float> shares = tonalShareOf(stepOf(magnitudes, static_cast<int>(step - steps.begin) + 1));
            std::ranges::transform(shares, weights, shares.begin(),
                                   [tonal](float share, float weight) { return weight * (tonal ? share : 1 - share); });
            inner(step, shares, change);
        };
    }};
}

} // namespace ab
