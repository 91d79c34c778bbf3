#include "core/features/checkup/dynamics.h"

#include "core/base/numbers.h"
#include "core/dsp/linear_systems.h"
#include "core/dsp/pieces.h"

namespace ab {

Dynamics dynamicsOf(const Snapshot& audio, int channel, FrameRange range) {
    constexpr Seconds kMoment = 0.05;
    constexpr double kSilence = 1e-14;
    constexpr double kLoudQuantile = 0.9;
    // Not the very quietest, which is the end of a fade.
    constexpr double kQuietQuantile = 0.04;
    std::vector<std::pair<double, Frames>> moments;
    std::vector<double> samples;
    for (const FrameRange moment : evenPieces(range, std::llround(kMoment * audio.rate()))) {
        samples.resize(moment.size());
        audio.read(channel, moment.begin, std::span(samples));
        if (const double power =
                dotProduct(samples.data(), samples.data(), samples.size()) / static_cast<double>(moment.size());
            power > kSilence) {
            moments.emplace_back(power, moment.begin);
        }
    }
    if (moments.empty()) {
        return {.quietest = static_cast<Seconds>(range.begin) / audio.rate()};
    }
    const auto at = [&](double share) {
        return valueAtRank(moments, static_cast<size_t>(share * static_cast<double>(moments.size() - 1)));
    };
    return {10 * std::log10(at(kLoudQuantile).first), static_cast<Seconds>(at(kQuietQuantile).second) / audio.rate()};
}

} // namespace ab
