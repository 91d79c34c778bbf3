#include "core/dsp/layer_shares.h"

#include "core/base/vectorised.h"
#include "core/transform/spectra.h"

namespace ab {
namespace {

/// Half the lengths of the medians, in steps and bins. Longer in time rejects longer drums and follows less vibrato.
constexpr int kSteadySteps = 6;
constexpr int kBroadBins = 8;
/// The background is the median of every third step within this many.
constexpr int kBackgroundSteps = 18;
/// How far the steady level must lead the broad one for half to be tonal.
constexpr float kTonalLead = 1.5F;
constexpr float kBackgroundLead = 1.2F;
/// A tone may rise this far above its steady level; the rest is something on top of it.
constexpr float kTonalRise = 1.5F;
/// What rises no further than this above the background is noise.
constexpr float kTransientRise = 1.5F;
/// From this tonalness up, which little noise reaches, a coefficient leans towards the tonal layer.
constexpr float kToneScore = 0.7F;
constexpr float kNoLevel = 1e-18F;

/// The comparisons of Batcher's odd-even merge sort, and how many there are.
template <int Count>
constexpr auto sortingNetwork() {
    std::pair<std::array<std::pair<int, int>, static_cast<size_t>(Count * Count)>, size_t> network{};
    for (int merged = 1; merged < Count; merged *= 2) {
        for (int apart = merged; apart >= 1; apart /= 2) {
            for (int first = apart % merged; first + apart < Count; first += 2 * apart) {
                for (int i = first; i < first + apart && i + apart < Count; ++i) {
                    if (i / (2 * merged) == (i + apart) / (2 * merged)) {
                        network.first[network.second++] = {i, i + apart};
                    }
                }
            }
        }
    }
    return network;
}

/// Fixed comparisons vectorise, as a selection would not, and the compiler drops those that the median does not need.
template <int Count, size_t... Comparison>
float medianOf(std::array<float, Count> values, std::index_sequence<Comparison...> /*all*/) {
    constexpr auto kNetwork = sortingNetwork<Count>();
    const auto order = [](float& low, float& high) {
        const float least = low < high ? low : high;
        high = low > high ? low : high;
        low = least;
    };
    (order(std::get<kNetwork.first[Comparison].first>(values), std::get<kNetwork.first[Comparison].second>(values)),
     ...);
    return values[Count / 2];
}

/// The median of `Count` rows that lie `stride` apart, bin by bin.
template <int Count>
void medianOfRows(const float* first, int64_t stride, std::span<float> median) {
    vectorisedFor(std::ssize(median), [=](int64_t bin) {
        const auto column = [&]<int... Row>(std::integer_sequence<int, Row...>) {
            return std::array{first[Row * stride + bin]...};
        };
        median[bin] = medianOf<Count>(column(std::make_integer_sequence<int, Count>()),
                                      std::make_index_sequence<sortingNetwork<Count>().second>());
    });
}

template <int Reach, int Stride>
std::vector<float> medianOverTime(const Grid<float>& grid, int row) {
    std::vector<float> median(grid.columns);
    medianOfRows<2 * Reach / Stride + 1>(grid[row - Reach].data(), int64_t{Stride} * grid.columns, median);
    return median;
}

} // namespace

LayerShares::LayerShares(const Snapshot& audio, int channel, const GaborFrame& frame, StepRange steps)
    : firstStep_(steps.begin - kBackgroundSteps),
      magnitudes_(magnitudesOf(audio, audio.channels() == 2 ? std::vector{0, 1} : std::vector{channel}, frame,
                               firstStep_ * frame.hop(), static_cast<int>(steps.size()) + 2 * kBackgroundSteps)),
      broad_(magnitudes_.rows, magnitudes_.columns) {
    std::vector<float> mirrored(frame.bins() + 2 * kBroadBins);

    for (int row = 0; row < broad_.rows; ++row) {
        std::ranges::copy(magnitudes_[row], mirrored.begin() + kBroadBins);
        mirrorEnds(&mirrored[kBroadBins], frame.bins(), kBroadBins);
        medianOfRows<2 * kBroadBins + 1>(mirrored.data(), 1, broad_[row]);
    }
}

Seconds LayerShares::spreadIn(const GaborFrame& frame) {
    return frame.timeOf(kBackgroundSteps);
}

LayerShares::Shares LayerShares::at(int64_t step) const {
    const auto row = static_cast<int>(step - firstStep_);
    const std::vector<float> steadies = medianOverTime<kSteadySteps, 1>(magnitudes_, row);
    const std::vector<float> backgrounds = medianOverTime<kBackgroundSteps, 3>(broad_, row);
    Shares shares{tonalnessOf(stepOf(magnitudes_, row)), std::vector<float>(steadies.size())};
    const float* magnitude = magnitudes_[row].data();
    const float* broad = broad_[row].data();
    vectorisedFor(steadies.size(), [=, steady = steadies.data(), background = backgrounds.data(),
                                    tonals = shares.tonal.data(), transients = shares.transient.data()](size_t bin) {
        // In steady noise both medians are alike, so the steady level must also stand out of the background.
        const float lead =
            kTonalLead * std::max(broad[bin], kBackgroundLead * background[bin]) / (steady[bin] + kNoLevel);
        const float lasting = 1 / (1 + lead * lead * lead);
        const float sure = std::max(0.0F, (tonals[bin] - kToneScore) / (1 - kToneScore));
        const float tonal =
            (lasting + sure * (1 - lasting)) * std::min(1.0F, kTonalRise * steady[bin] / (magnitude[bin] + kNoLevel));
        const float calm = kTransientRise * background[bin] / (broad[bin] + kNoLevel);
        tonals[bin] = tonal;
        transients[bin] = (1 - tonal) * std::max(0.0F, 1 - calm * calm);
    });
    return shares;
}

} // namespace ab
