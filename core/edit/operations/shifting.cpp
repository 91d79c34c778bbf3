#include "core/edit/operations/shifting.h"

#include "core/transform/gabor_transform.h"

#include <numbers>

namespace ab {

Operation shiftedInto(const Snapshot& audio, ChannelSource source, Frames later, Hertz higher, bool add) {
    Operation operation;
    operation.prepare = [=](const Mask& mask, int channel, StepRange) -> Operation::StepChange {
        const GaborFrame& frame = mask.frame();
        const auto bins = static_cast<int>(std::lround(higher / frame.cell().height));
        // The part of the shift that is less than a bin sets each atom off its dual, which loses this much.
        const double kept =
            std::exp(-std::numbers::pi / 2 * std::pow((higher - frame.frequencyOf(bins)) / frame.band(), 2));
        auto own = std::make_shared<GaborAnalyser<double>>(frame, audio, channel);
        auto other = std::make_shared<GaborAnalyser<double>>(frame, std::bind_front(source, channel));
        return [=](int64_t step, std::span<const float> weights, std::span<std::complex<double>> change) {
            const auto before = own->at(step);
            const auto taken = other->around(step * frame.hop() - later);
            const std::complex<double> turn =
                std::polar(1 / kept, 2 * std::numbers::pi * std::fmod(higher * frame.timeOf(step), 1));
            for (int bin = 0; bin < frame.bins(); ++bin) {
                const std::complex<double> moved =
                    bin >= bins && bin - bins < frame.bins() ? turn * taken[bin - bins] : 0;
                change[bin] = static_cast<double>(weights[bin]) * (add ? moved : moved - before[bin]);
            }
        };
    };
    if (higher == 0) {
        operation.whole = [later, add, read = std::move(source)](int channel, Frames start, std::span<double> samples) {
            std::vector<double> taken(samples.size());
            read(channel, start - later, taken);
            std::ranges::transform(samples, taken, samples.begin(),
                                   [add](double own, double other) { return add ? own + other : other; });
        };
    }
    return operation;
}

} // namespace ab
