#include "core/features/lift/spatial_filter.h"

#include "core/dsp/pieces.h"

#include <array>
#include <numeric>

namespace ab {
namespace {

/// Wider bands have more cells to learn from; narrower ones follow the delay between spaced microphones.
constexpr int kCovarianceBins = 16;
constexpr int kSpatialRounds = 2;
/// A share of diffuse sound in each covariance, which keeps a poor estimate from placing a null.
constexpr double kDiffuseShare = 0.003;
/// A cell in which either sound has less than this share of the power is left as it is.
constexpr double kLeastShare = 1e-6;
/// The shares of a cell follow its two powers to this exponent. Below 1, a mask's certainty is doubted.
constexpr double kShareExponent = 0.6;

using Complex = std::complex<double>;
using ChannelVector = std::array<Complex, kMostJointChannels>;

/// A Hermitian matrix over the channels.
class Covariance {
public:
    explicit Covariance(int size) : size_(size), cells_(static_cast<size_t>(size) * size) {}

    void addOuter(const ChannelVector& vector) {
        for (int i = 0; i < size_; ++i) {
            for (int j = 0; j < size_; ++j) {
                at(i, j) += vector[i] * std::conj(vector[j]);
            }
        }
    }

    /// To a trace of 1.
    void normalise() {
        double trace = 1e-200;
        for (int i = 0; i < size_; ++i) {
            trace += at(i, i).real();
        }
        std::ranges::for_each(cells_, [&](Complex& cell) { cell *= (1 - kDiffuseShare) / trace; });
        for (int i = 0; i < size_; ++i) {
            at(i, i) += kDiffuseShare / size_;
        }
    }

    void setToMix(const Covariance& first, const Covariance& second, double shareOfFirst) {
        std::ranges::transform(first.cells_, second.cells_, cells_.begin(),
                               [&](Complex a, Complex b) { return shareOfFirst * a + (1 - shareOfFirst) * b; });
    }

    ChannelVector times(const ChannelVector& vector) const {
        ChannelVector result{};
        for (int i = 0; i < size_; ++i) {
            for (int j = 0; j < size_; ++j) {
                result[i] += cells_[i * size_ + j] * vector[j];
            }
        }
        return result;
    }

    /// The inverse times `vector`, by elimination, which destroys the matrix.
    ChannelVector solve(ChannelVector vector) {
        for (int pivot = 0; pivot < size_; ++pivot) {
            for (int row = pivot + 1; row < size_; ++row) {
                const Complex factor = at(row, pivot) / at(pivot, pivot).real();
                for (int column = pivot + 1; column < size_; ++column) {
                    at(row, column) -= factor * at(pivot, column);
                }
                vector[row] -= factor * vector[pivot];
            }
        }
        for (int row = size_ - 1; row >= 0; --row) {
            for (int column = row + 1; column < size_; ++column) {
                vector[row] -= at(row, column) * vector[column];
            }
            vector[row] /= at(row, row).real();
        }
        return vector;
    }

private:
    Complex& at(int row, int column) { return cells_[row * size_ + column]; }

    int size_;
    std::vector<Complex> cells_;
};

struct SpatialCell {
    int step = 0;
    int bin = 0;
    ChannelVector mixture{};
    ChannelVector masked{};
    ChannelVector foreign{};
    double share = 0; ///< of the power that is foreign, by the mask

    ChannelVector kept() const {
        ChannelVector rest;
        std::ranges::transform(mixture, foreign, rest.begin(), std::minus());
        return rest;
    }
};

double powerOfAll(const ChannelVector& vector) {
    return std::transform_reduce(vector.begin(), vector.end(), 0.0, std::plus(),
                                 [](Complex z) { return z.real() * z.real() + z.imag() * z.imag(); });
}

void refineBand(const std::vector<Coefficients>& mixture, std::vector<Coefficients>& foreign, Range<int64_t> bins) {
    const auto count = static_cast<int>(mixture.size());
    std::vector<SpatialCell> cells;
    for (int step = 0; step < mixture.front().rows; ++step) {
        for (auto bin = static_cast<int>(bins.begin); bin < bins.end; ++bin) {
            SpatialCell& cell = cells.emplace_back(SpatialCell{step, bin});
            for (int channel = 0; channel < count; ++channel) {
                cell.mixture[channel] = mixture[channel][step][bin];
                cell.masked[channel] = cell.foreign[channel] = foreign[channel][step][bin];
            }
            const double own = std::pow(powerOfAll(cell.foreign), kShareExponent);
            cell.share = own / (own + std::pow(powerOfAll(cell.kept()), kShareExponent) + 1e-200);
        }
    }
    Covariance both(count);
    for (int round = 0; round < kSpatialRounds; ++round) {
        Covariance ofForeign(count);
        Covariance ofKept(count);
        for (const SpatialCell& cell : cells) {
            ofForeign.addOuter(cell.foreign);
            ofKept.addOuter(cell.kept());
        }
        ofForeign.normalise();
        ofKept.normalise();
        for (SpatialCell& cell : cells) {
            if (cell.share > kLeastShare && cell.share < 1 - kLeastShare) {
                // The networks know better than the powers how much to take, so only the difference from the filter
                // of one channel is added.
                both.setToMix(ofForeign, ofKept, cell.share);
                const ChannelVector filtered = ofForeign.times(both.solve(cell.mixture));
                for (int channel = 0; channel < count; ++channel) {
                    cell.foreign[channel] =
                        cell.masked[channel] + cell.share * (filtered[channel] - cell.mixture[channel]);
                }
            }
        }
    }
    for (const SpatialCell& cell : cells) {
        for (int channel = 0; channel < count; ++channel) {
            foreign[channel][cell.step][cell.bin] = static_cast<std::complex<float>>(cell.foreign[channel]);
        }
    }
}

} // namespace

void refineSpatially(const std::vector<Coefficients>& mixture, std::vector<Coefficients>& foreign) {
    if (mixture.size() < 2) {
        return;
    }
    const Pieces bands = fixedPieces({0, mixture.front().columns}, kCovarianceBins);
    Progress unwatched;
    parallelFor(std::ssize(bands), unwatched, [&](int64_t band) { refineBand(mixture, foreign, bands[band]); });
}

} // namespace ab
