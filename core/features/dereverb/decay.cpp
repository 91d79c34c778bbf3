#include "core/features/dereverb/decay.h"

#include "core/base/parallel.h"
#include "core/features/dereverb/echo_prediction.h"

#include <numeric>

namespace ab {
namespace {

constexpr std::array<Hertz, 7> kDecayEdges{0, 250, 500, 1000, 2000, 4000, 8000};
constexpr std::array<Seconds, 7> kDecayTimes{0.2, 0.3, 0.45, 0.7, 1, 1.5, 2.2};
/// So much of the sound, weighted by the tail's amplitude, may lie under the tail.
constexpr double kShareUnderTail = 0.03;
/// Deeper holes would be heard as bubbling.
constexpr float kLeastTailGain = 0.18F;

float memoryOf(Seconds decayTime, Seconds step) {
    return static_cast<float>(std::pow(1e-6, step / decayTime));
}

Decay decayOf(const std::vector<float>& powers, Seconds step) {
    Decay best;
    double mostExplained = 0;
    const auto powerAt = [&](size_t row) { return (powers[row] + powers[row - 1]) / 2; };
    for (const Seconds time : kDecayTimes) {
        const std::vector<float> tail = tailOf(powers, time, step);
        std::vector<std::pair<float, float>> ratios;
        for (size_t row = kEarlySteps; row < powers.size(); ++row) {
            if (tail[row] > 1e-25F) {
                ratios.emplace_back(powerAt(row) / tail[row], std::sqrt(tail[row]));
            }
        }
        const float share = std::min(weightedQuantileOf(std::move(ratios), kShareUnderTail), 1.0F);
        double explained = 0;
        for (size_t row = kEarlySteps; row < powers.size(); ++row) {
            explained += std::min(share * tail[row], powerAt(row)) / std::sqrt(powerAt(row) + 1e-30);
        }
        if (explained > mostExplained) {
            mostExplained = explained;
            best = {{}, time, share};
        }
    }
    return best;
}

void suppressTail(Section& section, const Decay& decay, double scale) {
    const float memory = memoryOf(decay.time, section.stepLength());
    const auto weight = static_cast<float>(scale * decay.share);
    const size_t count = decay.bins.size();
    Grid<float> powers(kEarlySteps + 1, static_cast<int>(count));
    std::vector<float> tail(count);
    std::vector<float> gains(count);
    for (int row = 0; row < section.own.end; ++row) {
        const std::span<float> now = powers.ring(row);
        std::ranges::fill(now, 1e-30F);
        for (const Coefficients& channel : section.spectra) {
            std::ranges::transform(now, channel[row].subspan(decay.bins.begin, count), now.begin(),
                                   [](float sum, std::complex<float> cell) { return sum + std::norm(cell); });
        }
        const std::span<const float> last = powers.ring(row - 1);
        const std::span<const float> early = powers.ring(row - kEarlySteps);
        for (size_t i = 0; i < count; ++i) {
            tail[i] = memory * tail[i] + (1 - memory) * early[i];
            const float power = (now[i] + last[i]) / 2;
            gains[i] = std::max(power / (power + weight * tail[i]), kLeastTailGain);
        }
        for (Coefficients& channel : section.spectra) {
            const auto cells = channel[row].subspan(decay.bins.begin, count);
            std::ranges::transform(cells, gains, cells.begin(), std::multiplies());
        }
    }
}

} // namespace

std::vector<float> tailOf(const std::vector<float>& powers, Seconds time, Seconds step) {
    const float memory = memoryOf(time, step);
    std::vector<float> tail(powers.size());
    for (size_t row = kEarlySteps; row < powers.size(); ++row) {
        tail[row] = memory * tail[row - 1] + (1 - memory) * (powers[row - kEarlySteps] + 1e-30F);
    }
    return tail;
}

float weightedQuantileOf(std::vector<std::pair<float, float>> values, double share) {
    std::ranges::sort(values);
    double left = share * std::transform_reduce(values.begin(), values.end(), 0.0, std::plus(),
                                                [](const auto& value) { return value.second; });
    const auto edge = std::ranges::find_if(values, [&](const auto& value) { return (left -= value.second) <= 0; });
    return edge == values.end() ? 0 : edge->first;
}

std::vector<Decay> decaysIn(const Section& section) {
    std::vector<Decay> decays;
    for (size_t band = 0; band < kDecayEdges.size(); ++band) {
        const Range<int> bins{section.binOf(kDecayEdges[band]),
                              band + 1 < kDecayEdges.size() ? section.binOf(kDecayEdges[band + 1]) : section.bins()};
        if (!bins.empty()) {
            decays.push_back(decayOf(section.powersIn(bins), section.stepLength()));
            decays.back().bins = bins;
        }
    }
    return decays;
}

void suppressTails(Section& section, const std::vector<Decay>& decays, double scale, Progress& progress) {
    constexpr int kBinsAtOnce = 256;
    std::vector<Decay> parts;
    for (const Decay& decay : decays) {
        for (int first = decay.bins.begin; first < decay.bins.end && scale * decay.share > 0; first += kBinsAtOnce) {
            parts.push_back({decay.bins.within({first, first + kBinsAtOnce}), decay.time, decay.share});
        }
    }
    parallelFor(std::ssize(parts), progress, [&](int64_t i) { suppressTail(section, parts[i], scale); });
}

} // namespace ab
