#include "core/features/templates/coarse_matcher.h"

#include "core/base/numbers.h"
#include "core/base/quick_math.h"
#include "core/dsp/cells.h"

#include <array>

// scripts/training/likeness_analysis.py computes the same, and the network is trained on it: change both or neither.
namespace ab {
namespace {

/// The quantiles of a band's power that count as quiet, usual and loud.
constexpr std::array kBandQuantiles{0.3, 0.8, 0.97};
/// The covariance is loaded by this many times its mean variance. Less trusts detail in which occurrences differ.
constexpr double kDiagonalLoad = 2;
/// The pattern's loudest step is drawn within this range over the stretch's mean, or at the third figure if its own
/// level means nothing.
constexpr Range<double> kModelExcess{0.1, 300};
constexpr double kNominalExcess = 12;
constexpr std::array kLengths{1.0, 0.75, 1.33};
constexpr std::array kBandShifts{0.0, -1.5, 1.5};
constexpr float kOtherPoseShare = 0.95F;
/// Proposals lie more than this many steps apart.
constexpr int kProposalsApart = 5;
constexpr float kLeastProposed = 0.04F;
/// The rows of silence before the picture.
constexpr int kSilentLead = 2 * kPatchLead;
/// A whole number of vectors.
constexpr int kPaddedColumns = 16;

float quickLog(float value) {
    return std::numbers::ln2_v<float> * quickLog2(value);
}

template <typename Values>
double totalOf(const Values& values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

/// Bilinear, holding the values at the edges.
float valueBetween(const Matrix& picture, double step, double band) {
    step = std::clamp(step, 0.0, picture.rows - 1.0);
    band = std::clamp(band, 0.0, picture.columns - 1.0);
    const int row = std::min(static_cast<int>(step), picture.rows - 2);
    const int column = std::min(static_cast<int>(band), picture.columns - 2);
    const auto along = [&](int at) { return std::lerp(picture[at][column], picture[at][column + 1], band - column); };
    return static_cast<float>(std::lerp(along(row), along(row + 1), step - row));
}

Matrix posed(const Matrix& model, double length, double shift) {
    Matrix moved(model.rows, model.columns);
    for (int step = 0; step < model.rows; ++step) {
        for (int band = 0; band < model.columns; ++band) {
            moved[step][band] = valueBetween(model, kPatchLead + (step - kPatchLead) / length, band - shift);
        }
    }
    return moved;
}

int firstRowOf(const CoarseMatcher::Proposal& proposal) {
    return proposal.step - kPatchLead + kSilentLead;
}

} // namespace

CoarseMatcher::CoarseMatcher(const CoarsePattern& pattern, const Matrix& picture, bool sameLevel)
    : pattern_(pattern), sameLevel_(sameLevel), mean_(kPatchBands), model_(pattern.patch()),
      picture_(kSilentLead + picture.rows + kPatchSteps, kPatchBands) {
    measureSpectrum(picture);
    measureCovariance(picture);
    double loudest = 0;
    for (int step = 0; step < kPatchSteps; ++step) {
        loudest = std::max(loudest, totalOf(model_[step]));
    }
    double heard = 0;
    for (int step = 0; step < picture.rows; ++step) {
        heard = std::inner_product(picture[step].begin(), picture[step].end(), pattern.known().begin(), heard);
    }
    const double excess = loudest / (heard / picture.rows + floor_) + 1e-20;
    scale_ = static_cast<float>(
        (sameLevel ? std::clamp(excess, kModelExcess.begin, kModelExcess.end) : kNominalExcess) / excess);
    std::ranges::for_each(model_.values, [this](float& power) { power *= scale_; });
    whiteModel_ = whitened(model_);
    std::ranges::copy(picture.values, picture_[kSilentLead].data());
    white_ = whitened(picture_);
}

void CoarseMatcher::measureSpectrum(const Matrix& picture) {
    floor_ = static_cast<float>(1e-5 * totalOf(picture.values) / static_cast<double>(picture.values.size()) + 1e-20);
    Matrix byBand = transposed(picture);
    const auto levelOf = [&](int band, int quantile) {
        const auto rank = static_cast<size_t>(kBandQuantiles[quantile] * (picture.rows - 1));
        return std::log(valueAtRank(byBand[band], rank) + floor_);
    };
    cv::Mat1f levels(1, kPatchBands);
    for (int band = 0; band < kPatchBands; ++band) {
        levels(band) = levelOf(band, 1);
    }
    levels = blurred(levels, 0, 1.5);
    spread_ = Matrix(2, kPatchBands);
    for (int band = 0; band < kPatchBands; ++band) {
        usual_.push_back(std::exp(levels(band)));
        spread_[0][band] = (levelOf(band, 0) - levels(band)) / 4;
        spread_[1][band] = (levelOf(band, 2) - levels(band)) / 4;
    }
}

void CoarseMatcher::measureCovariance(const Matrix& picture) {
    const Matrix byBand = transposed(levelsOf(picture));
    for (int band = 0; band < kPatchBands; ++band) {
        mean_[band] = static_cast<float>(totalOf(byBand[band]) / picture.rows);
    }
    const Matrix centred = levelsOf(picture);
    Matrix scatter = product(transposed(centred), centred);
    const cv::Mat1d covariance = cv::Mat1f(kPatchBands, kPatchBands, scatter.values.data()) / picture.rows;
    cv::Mat1d values;
    cv::Mat1d vectors;
    cv::eigen(covariance, values, vectors);
    const double load = kDiagonalLoad * cv::sum(values)[0] / std::max(totalOf(pattern_.known()), 1.0) + 1e-3;
    cv::pow(cv::max(values, 0) + load, -0.5, values);
    const cv::Mat1d root = vectors.t() * cv::Mat::diag(values) * vectors;
    whitening_ = Matrix(kPatchBands, kPatchBands);
    std::ranges::transform(root, whitening_.values.begin(), [](double value) { return static_cast<float>(value); });
}

Matrix CoarseMatcher::levelsOf(Matrix power) const {
    for (int step = 0; step < power.rows; ++step) {
        const std::span<float> row = power[step];
        for (int band = 0; band < kPatchBands; ++band) {
            row[band] = pattern_.known()[band] * quickLog(1 + row[band] / usual_[band]) - mean_[band];
        }
    }
    return power;
}

std::vector<float> CoarseMatcher::correlations() const {
    constexpr int kPoses = kLengths.size() * kBandShifts.size();
    constexpr int kFirst = kPatchLead - 2;
    std::array<int, kPoses> ends{};
    std::array<double, kPoses> norms{};
    Matrix kernels((kPatchSteps - kFirst) * kPatchBands, kPaddedColumns);
    for (int pose = 0; pose < kPoses; ++pose) {
        const double length = kLengths[pose / kBandShifts.size()];
        const Matrix kernel = whitened(posed(model_, length, kBandShifts[pose % kBandShifts.size()]));
        const double body = pattern_.body().size() / pattern_.step() * length;
        ends[pose] = std::min(kPatchLead + static_cast<int>(body + 1e-6) + 3, kPatchSteps);
        const std::span<const float> used(kernel[kFirst].data(), (ends[pose] - kFirst) * kPatchBands);
        norms[pose] = std::sqrt(energyOf(used)) + 1e-6;
        for (int cell = 0; cell < std::ssize(used); ++cell) {
            kernels[cell][pose] = used[cell];
        }
    }
    Matrix sums(white_.rows - kPatchSteps + 1, kPaddedColumns);
    addProduct({white_[kFirst].data(), sums.rows, kernels.rows, kPatchBands}, viewOf(kernels), writableViewOf(sums));
    std::vector<double> energy(white_.rows + 1);
    for (int row = 0; row < white_.rows; ++row) {
        energy[row + 1] = energy[row] + energyOf(white_[row]);
    }
    std::vector<float> best(sums.rows);
    for (int row = 0; row < sums.rows; ++row) {
        for (int pose = 0; pose < kPoses; ++pose) {
            // The cosine, times the root of the ratio of the two lengths if the patch is the fainter.
            const double seen = std::sqrt(energy[row + ends[pose]] - energy[row + kFirst]) + 1e-6;
            const double value = sums[row][pose] / (norms[pose] * std::sqrt(seen * std::max(seen, norms[pose])));
            best[row] = std::max(best[row], static_cast<float>(value) * (pose == 0 ? 1 : kOtherPoseShare));
        }
    }
    return best;
}

std::vector<CoarseMatcher::Proposal> CoarseMatcher::proposals(Range<int> steps) const {
    const std::vector<float> best = correlations();
    std::vector<Proposal> peaks;
    for (int row = 0; row < std::ssize(best); ++row) {
        const Proposal peak{row + kPatchLead - kSilentLead, best[row]};
        const Range<int> near =
            Range<int>{row, row + 1}.widened(kProposalsApart).within({0, static_cast<int>(best.size())});
        if (steps.contains(peak.step) && peak.correlation > kLeastProposed &&
            std::max_element(best.begin() + near.begin, best.begin() + near.end) == best.begin() + row) {
            peaks.push_back(peak);
        }
    }
    std::ranges::stable_sort(peaks, std::greater(), &Proposal::correlation);
    return peaks;
}

float CoarseMatcher::fittedGain(const Proposal& proposal) const {
    double heard = floor_;
    double wanted = floor_;
    for (int step = 0; step < kPatchSteps; ++step) {
        for (int band = 0; band < kPatchBands; ++band) {
            const float share = model_[step][band] / (model_[step][band] + usual_[band]);
            heard += share * picture_[firstRowOf(proposal) + step][band];
            wanted += share * model_[step][band];
        }
    }
    return static_cast<float>(heard / wanted);
}

std::vector<float> CoarseMatcher::ceilings(Range<int> steps) const {
    // The pattern is cut into parts of equal weight in order of frequency, and must fit in each.
    constexpr int kParts = 4;
    const auto shareOf = [&](int step, int band) { return model_[step][band] / (model_[step][band] + usual_[band]); };
    double whole = 1e-20;
    for (int cell = 0; cell < kPatchSteps * kPatchBands; ++cell) {
        whole += shareOf(cell / kPatchBands, cell % kPatchBands);
    }
    Matrix weights(kPatchSteps * kPatchBands, kPaddedColumns);
    std::array<float, kParts> wanted{};
    double below = 0;
    for (int band = 0; band < kPatchBands; ++band) {
        for (int step = 0; step < kPatchSteps; ++step) {
            const int part = std::min(static_cast<int>(kParts * below / whole), kParts - 1);
            const float weight = shareOf(step, band) / (model_[step][band] + usual_[band]);
            weights[step * kPatchBands + band][part] = weight;
            wanted[part] += weight * model_[step][band];
            below += shareOf(step, band);
        }
    }
    const Range<int> drawn = steps.within({-kPatchLead, picture_.rows - kPatchSteps - kPatchLead});
    std::vector<float> levels(steps.size(), -INFINITY);
    if (drawn.empty()) {
        return levels;
    }
    Matrix heard(drawn.size(), kPaddedColumns);
    addProduct({picture_[firstRowOf({drawn.begin})].data(), heard.rows, weights.rows, kPatchBands}, viewOf(weights),
               writableViewOf(heard));
    for (int row = 0; row < heard.rows; ++row) {
        float least = INFINITY;
        for (int part = 0; part < kParts; ++part) {
            least = wanted[part] > 0 ? std::min(least, heard[row][part] / wanted[part]) : least;
        }
        levels[drawn.begin - steps.begin + row] = 10 * std::log10(least * scale_);
    }
    return levels;
}

FeatureMap CoarseMatcher::features(const Proposal& proposal) const {
    const float gain = fittedGain(proposal);
    const float top = std::ranges::max(model_.values) + floor_;
    const float trust = sameLevel_ ? 1 : 0;
    const float levelApart = trust * std::tanh(std::log(gain * scale_) / 3);
    const auto shapeOf = [top](float power) { return quickLog(power / top + 1e-4F) / 4.6F + 1; };
    const auto placeOf = [](int index, int count) { return static_cast<float>(2.0 * index / (count - 1) - 1); };
    FeatureMap map(kPatchSteps, kPatchBands, kPatchFeatures);
    for (int step = 0; step < kPatchSteps; ++step) {
        for (int band = 0; band < kPatchBands; ++band) {
            const auto levelOf = [&](float power) {
                return std::max(quickLog((power + floor_) / usual_[band]) / 4, -2.0F);
            };
            const float power = picture_[firstRowOf(proposal) + step][band];
            const float white = white_[firstRowOf(proposal) + step][band];
            const float heard = levelOf(power);
            const float wanted = levelOf(gain * model_[step][band]);
            const std::array<float, kPatchFeatures> cell{heard,
                                                         wanted,
                                                         shapeOf(model_[step][band]),
                                                         shapeOf(power / gain),
                                                         white / 2,
                                                         whiteModel_[step][band] / 2,
                                                         std::tanh(white * whiteModel_[step][band] / 4),
                                                         std::max(std::min(heard, wanted), 0.0F),
                                                         spread_[0][band],
                                                         spread_[1][band],
                                                         placeOf(band, kPatchBands),
                                                         placeOf(step, kPatchSteps),
                                                         pattern_.known()[band],
                                                         levelApart,
                                                         trust,
                                                         3 * proposal.correlation};
            std::ranges::copy(cell, map.at(step, band).begin());
        }
    }
    return map;
}

std::vector<float> CoarseMatcher::appearanceAt(const Proposal& proposal) const {
    const int steps = kPatchLead + static_cast<int>(pattern_.body().size() / pattern_.step()) + 2;
    Matrix cells(kPatchSteps / 2, kPatchBands / 2);
    for (int step = kPatchLead - 1; step < steps; ++step) {
        for (int band = 0; band < kPatchBands; ++band) {
            cells[step / 2][band / 2] += white_[firstRowOf(proposal) + step][band];
        }
    }
    const auto length = static_cast<float>(std::sqrt(energyOf(cells.values)) + 1e-9);
    std::ranges::for_each(cells.values, [length](float& cell) { cell /= length; });
    return std::move(cells.values);
}

} // namespace ab
