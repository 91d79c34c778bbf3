#include "core/analysis/tonalness/layer_shares.h"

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

/// The median of an odd number of rows, bin by bin. Bubbling half of them to the top vectorises, as sorting would not.
void medianOfRows(const std::vector<const float*>& rows, std::span<float> median) {
    constexpr size_t kWidth = 64;
    std::vector<std::array<float, kWidth>> work(rows.size());
    for (size_t start = 0; start < median.size(); start += kWidth) {
        const size_t count = std::min(kWidth, median.size() - start);
        for (size_t row = 0; row < rows.size(); ++row) {
            std::copy_n(rows[row] + start, count, work[row].begin());
        }
        for (size_t top = rows.size() - 1; top >= rows.size() / 2; --top) {
            std::array<float, kWidth> largest = work[top];
            for (size_t row = 0; row < top; ++row) {
                for (size_t i = 0; i < kWidth; ++i) {
                    const float other = work[row][i];
                    work[row][i] = other < largest[i] ? other : largest[i];
                    largest[i] = other > largest[i] ? other : largest[i];
                }
            }
            work[top] = largest;
        }
        std::copy_n(work[rows.size() / 2].begin(), count, median.begin() + static_cast<ptrdiff_t>(start));
    }
}

std::vector<float> medianOverTime(const Grid<float>& grid, int row, int reach, int stride) {
    std::vector<const float*> rows;
    for (int other = row - reach; other <= row + reach; other += stride) {
        rows.push_back(grid[other].data());
    }
    std::vector<float> median(grid.columns);
    medianOfRows(rows, median);
    return median;
}

} // namespace

LayerShares::LayerShares(const Snapshot& audio, int channel, const GaborFrame& frame, StepRange steps)
    : firstStep_(steps.begin - kBackgroundSteps),
      magnitudes_(magnitudesOf(audio, audio.channels() == 2 ? std::vector{0, 1} : std::vector{channel}, frame,
                               firstStep_ * frame.hop(), static_cast<int>(steps.size()) + 2 * kBackgroundSteps)),
      broad_(magnitudes_.rows, magnitudes_.columns) {
    const int last = frame.bins() - 1;
    std::vector<float> mirrored(frame.bins() + 2 * kBroadBins);
    std::vector<const float*> shifts;
    for (int shift = 0; shift <= 2 * kBroadBins; ++shift) {
        shifts.push_back(&mirrored[shift]);
    }
    for (int row = 0; row < broad_.rows; ++row) {
        const std::span<const float> magnitudes = magnitudes_[row];
        std::ranges::copy(magnitudes, mirrored.begin() + kBroadBins);
        for (int i = 1; i <= kBroadBins; ++i) {
            mirrored[kBroadBins - i] = magnitudes[std::min(i, last)];
            mirrored[kBroadBins + last + i] = magnitudes[std::max(last - i, 0)];
        }
        medianOfRows(shifts, broad_[row]);
    }
}

LayerShares::Shares LayerShares::at(int64_t step) const {
    const auto row = static_cast<int>(step - firstStep_);
    const std::vector<float> steady = medianOverTime(magnitudes_, row, kSteadySteps, 1);
    const std::vector<float> background = medianOverTime(broad_, row, kBackgroundSteps, 3);
    Shares shares{tonalnessOf(stepOf(magnitudes_, row)), std::vector<float>(steady.size())};
    const float* magnitude = magnitudes_[row].data();
    const float* broad = broad_[row].data();
    for (size_t bin = 0; bin < steady.size(); ++bin) {
        // In steady noise both medians are alike, so the steady level must also stand out of the background.
        const float lead =
            kTonalLead * std::max(broad[bin], kBackgroundLead * background[bin]) / (steady[bin] + kNoLevel);
        const float lasting = 1 / (1 + lead * lead * lead);
        const float sure = std::max(0.0F, (shares.tonal[bin] - kToneScore) / (1 - kToneScore));
        const float tonal =
            std::lerp(lasting, 1.0F, sure) * std::min(1.0F, kTonalRise * steady[bin] / (magnitude[bin] + kNoLevel));
        const float calm = kTransientRise * background[bin] / (broad[bin] + kNoLevel);
        shares.tonal[bin] = tonal;
        shares.transient[bin] = (1 - tonal) * std::max(0.0F, 1 - calm * calm);
    }
    return shares;
}

} // namespace ab
