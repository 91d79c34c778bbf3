#include "core/features/lift/factorisation.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ab {
namespace {

constexpr int kFreeSpectra = 8;
constexpr int kFactorRounds = 20;
constexpr int kOutsideRounds = 8;
/// The cost of using an exemplar, against the mean exemplar's sum, and that of a free spectrum, against its own.
constexpr float kExemplarPenalty = 0.03F;
constexpr float kFreePenalty = 0.4F;
/// What a cell in the region counts for in the fit to the outside.
constexpr float kInsideWeight = 0.02F;
constexpr float kLeastDivisor = 1e-6F;

/// `first` with each value replaced by `combine` of it and those at the same place in the `others`.
template <typename Combine, typename... Others>
Matrix combined(Combine combine, Matrix first, const Others&... others) {
    for (size_t i = 0; i < first.values.size(); ++i) {
        first.values[i] = combine(first.values[i], others.values[i]...);
    }
    return first;
}

Matrix filledMatrix(int rows, int columns, float value) {
    Matrix matrix(rows, columns);
    std::ranges::fill(matrix.values, value);
    return matrix;
}

float sumOf(std::span<const float> values) {
    return static_cast<float>(std::accumulate(values.begin(), values.end(), 0.0));
}

/// The fixed part of the model.
struct Dictionary {
    Matrix spectra;
    Matrix across; ///< transposed
    float penalty;

    explicit Dictionary(Matrix exemplars)
        : spectra(std::move(exemplars)), across(transposed(spectra)),
          penalty(kExemplarPenalty * sumOf(spectra.values) / static_cast<float>(spectra.rows) + kFloorCell) {}

    Matrix evenGains(int steps) const {
        return filledMatrix(steps, spectra.rows, 1.0F / static_cast<float>(spectra.rows));
    }

    /// The divisors of the multiplicative update, when cells count by `weights`.
    Matrix totalsUnder(const Matrix& weights) const {
        Matrix totals = product(weights, across);
        for (int step = 0; step < totals.rows; ++step) {
            const float cost = penalty * sumOf(weights[step]) / static_cast<float>(weights.columns);
            std::ranges::for_each(totals[step], [cost](float& total) { total += cost; });
        }
        return totals;
    }

    /// Gains that have all but vanished become 0, as arithmetic on denormal numbers is slow.
    Matrix updated(Matrix gains, const Matrix& ratios, const Matrix& totals) const {
        return combined([](float gain, float pull, float total) { return gain > 1e-15F ? gain * pull / total : 0; },
                        std::move(gains), product(ratios, across), totals);
    }
};

Matrix fittedOutside(const Matrix& cells, const Dictionary& dictionary, const Matrix& region) {
    const Matrix weights = combined([](float inside) { return 1 - (1 - kInsideWeight) * inside; }, region);
    const Matrix totals = dictionary.totalsUnder(weights);
    Matrix gains = dictionary.evenGains(cells.rows);
    for (int round = 0; round < kOutsideRounds; ++round) {
        const Matrix ratios =
            combined([](float model, float cell, float weight) { return weight * cell / (model + kFloorCell); },
                     product(gains, dictionary.spectra), cells, weights);
        gains = dictionary.updated(std::move(gains), ratios, totals);
    }
    return product(gains, dictionary.spectra);
}

struct FreePart {
    Matrix activations;
    Matrix spectra;
};

/// Each free spectrum starts as the excess over the surroundings in its own share of the region's time.
FreePart startingFreePart(const Matrix& cells, const Dictionary& dictionary, const Matrix& region) {
    Matrix excess(cells.rows, cells.columns);
    for (int band = 0; band < cells.columns; ++band) {
        const float most = std::ranges::max(dictionary.across[band]);
        for (int step = 0; step < cells.rows; ++step) {
            const float cell = cells[step][band];
            excess[step][band] = region[step][band] * (std::max(cell - most, 0.0F) + 0.01F * cell);
        }
    }
    const float total = sumOf(excess.values) + kLeastDivisor * static_cast<float>(cells.rows);
    Matrix shares(cells.rows, kFreeSpectra);
    FreePart free{shares, {}};
    float earlier = 0;
    for (int step = 0; step < cells.rows; ++step) {
        const float amount = sumOf(excess[step]) + kLeastDivisor;
        const float place = (earlier + amount / 2) / total * kFreeSpectra - 0.5F;
        for (int i = 0; i < kFreeSpectra; ++i) {
            shares[step][i] = std::max(1 - std::abs(place - static_cast<float>(i)), 0.0F) + 0.2F;
            free.activations[step][i] = shares[step][i] * amount;
        }
        earlier += amount;
    }
    free.spectra = combined([](float value) { return value + kLeastDivisor; }, product(transposed(shares), excess));
    for (int i = 0; i < kFreeSpectra; ++i) {
        std::ranges::for_each(free.spectra[i], [sum = sumOf(free.spectra[i])](float& value) { value /= sum; });
    }
    return free;
}

/// Both factors move at once, so the spectra take half a step.
FreePart updatedFreePart(const FreePart& free, const Matrix& ratios, const Matrix& region) {
    const Matrix inside =
        combined([](float ratio, float weight) { return ratio * weight / (1 + kFreePenalty); }, ratios, region);
    const Matrix spectraAcross = transposed(free.spectra);
    const Matrix activationsAcross = transposed(free.activations);
    const auto wholeStep = [](float value, float pull, float total) {
        return value > 1e-15F ? value * pull / (total + kLeastDivisor) : 0;
    };
    const auto halfStep = [](float value, float pull, float total) {
        return value > 1e-15F ? value * std::sqrt(pull / (total + kLeastDivisor)) : 0;
    };
    return {combined(wholeStep, free.activations, product(inside, spectraAcross), product(region, spectraAcross)),
            combined(halfStep, free.spectra, product(activationsAcross, inside), product(activationsAcross, region))};
}

} // namespace

Factors factorise(const Matrix& magnitudes, const Matrix& exemplars, const Matrix& region) {
    const auto raised = [](float magnitude) { return magnitude * std::sqrt(magnitude); };
    const Matrix cells = combined(raised, magnitudes);
    const Dictionary dictionary(combined(raised, exemplars));
    const Matrix totals = dictionary.totalsUnder(filledMatrix(cells.rows, cells.columns, 1));
    Matrix gains = dictionary.evenGains(cells.rows);
    FreePart free = startingFreePart(cells, dictionary, region);
    const auto foreign = [&] { return combined(std::multiplies(), product(free.activations, free.spectra), region); };
    for (int round = 0; round < kFactorRounds; ++round) {
        const Matrix ratios =
            combined([](float kept, float own, float cell) { return cell / (kept + own + kFloorCell); },
                     product(gains, dictionary.spectra), foreign(), cells);
        gains = dictionary.updated(std::move(gains), ratios, totals);
        free = updatedFreePart(free, ratios, region);
    }
    return {product(gains, dictionary.spectra), foreign(), fittedOutside(cells, dictionary, region)};
}

} // namespace ab
