#include "core/features/dereverb/echo_prediction.h"

#include "core/base/parallel.h"
#include "core/dsp/matrix.h"

namespace ab {
namespace {

/// Above this a room's answer changes with every move of the head, and holds little of the power.
constexpr Hertz kHighestPredicted = 4000;
/// The steps that a filter spans in each channel: about 0.4 s, and less the more channels there are to learn from.
constexpr int kMostTaps = 26;
constexpr int kMostUnknowns = 40;
/// With fewer rows than this for each unknown, a filter would learn the voice.
constexpr int kRowsForEachUnknown = 6;
constexpr int kPredictionRounds = 2;
/// Both are shares of the mean: the least power that a row is weighted by, and the load on the diagonal.
constexpr float kLeastRowPower = 1e-3F;
constexpr double kDiagonalLoad = 1e-3;

using Complex = std::complex<double>;

/// Solves A X = B in place by Cholesky's factorisation. The first `size` rows of `system` have the lower triangle of
/// the Hermitian A. Each further row is the conjugate of a column of B, and becomes that of X.
bool solveHermitian(Grid<Complex>& system, int size) {
    for (int column = 0; column < size; ++column) {
        for (int row = column; row < system.rows; ++row) {
            Complex sum = system[row][column];
            for (int k = 0; k < column; ++k) { // spelt out, as the library's product is slow for the sake of NaN
                const Complex a = system[row][k];
                const Complex b = system[column][k];
                sum -= Complex(a.real() * b.real() + a.imag() * b.imag(), a.imag() * b.real() - a.real() * b.imag());
            }
            if (row == column && !(sum.real() > 0)) {
                return false;
            }
            system[row][column] = row == column ? std::sqrt(sum.real()) : sum / system[column][column].real();
        }
    }
    for (int row = size; row < system.rows; ++row) {
        for (int column = size - 1; column >= 0; --column) {
            for (int k = column + 1; k < size; ++k) {
                system[row][column] -= system[row][k] * system[k][column];
            }
            system[row][column] /= system[column][column].real();
        }
    }
    return true;
}

/// The rows of one bin, and the filter that predicts each from those before.
class BinPredictor {
public:
    BinPredictor(const Section& section, int bin, int taps)
        : channels_(static_cast<int>(section.spectra.size())), rows_(section.rows()), unknowns_(taps * channels_),
          regressors_(rows_, 2 * (unknowns_ + channels_)), echo_(rows_, 2 * channels_) {
        const int lead = taps + kEarlySteps - 1;
        std::vector<float> series(static_cast<size_t>(lead + rows_) * 2 * channels_);
        for (int row = 0; row < rows_; ++row) {
            for (int channel = 0; channel < channels_; ++channel) {
                const std::complex<float> cell = section.spectra[channel][row][bin];
                series[2 * (static_cast<size_t>(lead + row) * channels_ + channel)] = cell.real();
                series[2 * (static_cast<size_t>(lead + row) * channels_ + channel) + 1] = cell.imag();
                meanPower_ += std::norm(cell) / static_cast<float>(rows_);
            }
            const auto at = [&](int step) { return series.begin() + std::ptrdiff_t{2} * step * channels_; };
            std::copy(at(lead + row), at(lead + row + 1), std::copy(at(row), at(row + taps), regressors_[row].begin()));
        }
        columns_ = transposed(regressors_);
    }

    /// For each row, the real and the imaginary part in each channel.
    const Matrix& echo() {
        for (int round = 0; round < kPredictionRounds && meanPower_ > 1e-20F; ++round) {
            Grid<Complex> system = normalEquations();
            if (!solveHermitian(system, unknowns_)) {
                break;
            }
            predict(system);
        }
        return echo_;
    }

private:
    /// Each row counts by the inverse of the power that is left in it, so the ends of sounds teach most.
    Grid<Complex> normalEquations() const {
        std::vector<float> weights(rows_, kLeastRowPower);
        for (int row = 0; row < rows_; ++row) {
            for (int part = 0; part < 2 * channels_; ++part) {
                const float left = regressors_[row][2 * unknowns_ + part] - echo_[row][part];
                weights[row] += left * left / meanPower_;
            }
            weights[row] = 1 / (weights[row] * meanPower_);
        }
        Matrix weighted = columns_;
        for (int row = 0; row < weighted.rows; ++row) {
            std::ranges::transform(weighted[row], weights, weighted[row].begin(), std::multiplies());
        }
        constexpr int kBlock = 16;
        Matrix sums(weighted.rows, weighted.rows);
        for (int first = 0; first < sums.rows; first += kBlock) { // only the lower triangle is needed
            const int count = std::min(kBlock, sums.rows - first);
            addProduct(viewOf(weighted).withRows(first, count), viewOf(regressors_).withColumns(0, first + count),
                       writableViewOf(sums).withRows(first, count).withColumns(0, first + count));
        }
        Grid<Complex> system(unknowns_ + channels_, unknowns_);
        double trace = 0;
        for (int i = 0; i < system.rows; ++i) {
            for (int j = 0; j < std::min(i + 1, unknowns_); ++j) {
                const size_t re = 2 * static_cast<size_t>(j);
                system[i][j] = {sums[2 * i][re] + sums[2 * i + 1][re + 1], sums[2 * i + 1][re] - sums[2 * i][re + 1]};
            }
            trace += i < unknowns_ ? system[i][i].real() : 0;
        }
        for (int i = 0; i < unknowns_; ++i) {
            system[i][i] += kDiagonalLoad * trace / unknowns_;
        }
        return system;
    }

    void predict(const Grid<Complex>& solved) {
        Matrix filter(2 * channels_, 2 * unknowns_);
        for (int channel = 0; channel < channels_; ++channel) {
            for (size_t tap = 0; tap < static_cast<size_t>(unknowns_); ++tap) {
                const std::complex<float> gain(solved[unknowns_ + channel][tap]);
                filter[2 * channel][2 * tap] = filter[2 * channel + 1][2 * tap + 1] = gain.real();
                filter[2 * channel][2 * tap + 1] = -gain.imag();
                filter[2 * channel + 1][2 * tap] = gain.imag();
            }
        }
        Matrix parts(2 * channels_, rows_);
        addProduct(viewOf(filter), viewOf(columns_).withRows(0, 2 * unknowns_), writableViewOf(parts));
        echo_ = transposed(parts);
    }

    int channels_;
    int rows_;
    int unknowns_;
    float meanPower_ = 0;
    Matrix regressors_; ///< for each row, the earlier cells that predict it and then its own, as pairs of parts
    Matrix columns_;    ///< the same, transposed
    Matrix echo_;
};

} // namespace

void subtractPredictedEcho(Section& section, double share, Progress& progress) {
    const auto channels = static_cast<int>(section.spectra.size());
    const int taps = std::min({kMostTaps, kMostUnknowns / channels, section.rows() / kRowsForEachUnknown / channels});
    if (taps < 1 || share == 0) {
        return;
    }
    constexpr int kBinsAtOnce = 8; // they share a line of the cache
    const int bins = section.binOf(kHighestPredicted);
    parallelFor(ceilDiv(bins, kBinsAtOnce), progress, [&](int64_t task) {
        for (auto bin = static_cast<int>(task * kBinsAtOnce); bin < std::min<int64_t>(bins, (task + 1) * kBinsAtOnce);
             ++bin) {
            BinPredictor predictor(section, bin, taps);
            const Matrix& echo = predictor.echo();
            for (int row = 0; row < section.rows(); ++row) {
                for (size_t channel = 0; channel < section.spectra.size(); ++channel) {
                    section.spectra[channel][row][bin] -=
                        static_cast<float>(share) * std::complex(echo[row][2 * channel], echo[row][2 * channel + 1]);
                }
            }
        }
    });
}

} // namespace ab
