#include "core/dsp/autoregression.h"
#include "core/dsp/decimator.h"
#include "core/dsp/filtering.h"
#include "core/dsp/linear_systems.h"
#include "tests/support/runner.h"
#include "tests/support/signals.h"

#include <QTest>

namespace ab::test {

class LinearPredictionTest : public QObject {
    Q_OBJECT

private slots:
    void aToeplitzSystemIsSolvedUnlessItIsIndefinite() {
        // [4 2 1; 2 4 2; 1 2 4] (1, -2, 3) = (3, 0, 9)
        const std::vector<double> solution = solveToeplitz(std::vector{4.0, 2.0, 1.0}, std::vector{3.0, 0.0, 9.0});
        QCOMPARE_GE(snr(Signal{1, -2, 3}, solution), 200);
        QVERIFY(solveToeplitz(std::vector{1.0, 2.0}, std::vector{1.0, 1.0}).empty());
    }

    void thePosteriorHasTheMeanAndTheVariancesOfTheInverse() {
        // The inverse of [3 1; 1 2] is [2 -1; -1 3] / 5.
        Grid<double> gram(2, 2);
        gram[0][0] = gram[1][0] = gram[1][1] = 1;
        const Posterior posterior =
            posteriorOf(gram, std::vector{2.0, 1.0}, std::vector{5.0, 0.0}).value_or(Posterior());
        QCOMPARE_GE(snr(Signal{2, -1}, posterior.mean), 200);
        QCOMPARE_GE(snr(Signal{0.4, 0.6}, posterior.variance), 200);
        QVERIFY(!posteriorOf(gram, std::vector{-0.5, 0.0}, std::vector{5.0, 0.0}));
    }

    void thePosteriorOfAnyBandAgreesWithLevinsonsRecursion() {
        for (const int size : {1, 3, 4, 9, 30}) {
            for (const int band : {1, 2, 6, 30}) {
                Signal row = whiteNoise(1, size, band);
                row.resize(std::min(size, band));
                row.resize(size);
                row[0] = 3.0 * band;
                Grid<double> gram(size, size);
                for (int i = 0; i < size; ++i) {
                    std::reverse_copy(row.begin(), row.begin() + i + 1, gram[i].begin());
                }
                const Signal right = whiteNoise(1, size, 99);
                const Posterior posterior = posteriorOf(gram, Signal(size, 0.5), right).value_or(Posterior());
                row[0] += 0.5;
                Signal variances;
                for (int i = 0; i < size; ++i) {
                    Signal unit(size);
                    unit[i] = 1;
                    variances.push_back(solveToeplitz(row, unit).at(i));
                }
                QCOMPARE_GE(snr(solveToeplitz(row, right), posterior.mean), 200);
                QCOMPARE_GE(snr(variances, posterior.variance), 200);
            }
        }
    }

    void filtersAndCorrelationsOfAnyLengthAreThePlainSums() {
        const Signal noise = whiteNoise(1, 200, 1);
        const std::vector<float> samples(noise.begin(), noise.end());
        const std::vector<float> taps(samples.end() - 11, samples.end());
        for (int length = 1; length < 130; ++length) {
            for (const int direction : {1, -1}) {
                std::vector<float> filtered(length, 1);
                std::vector<float> expected = filtered;
                for (int i = 0; i < length; ++i) {
                    for (int k = 0; k < std::ssize(taps); ++k) {
                        expected[i] += taps[k] * samples[20 + i + direction * k];
                    }
                }
                addFiltered<float>(&samples[20], taps, direction, filtered);
                QCOMPARE_GE(snr({expected.begin(), expected.end()}, {filtered.begin(), filtered.end()}), 120);
            }
            Signal correlation(1 + length % 25);
            for (int lag = 0; lag < std::ssize(correlation); ++lag) {
                for (int i = lag; i < length; ++i) {
                    correlation[lag] += 4.0 * samples[i] * samples[i - lag];
                }
            }
            QCOMPARE_GE(snr(correlation, autocorrelationOf(std::span(samples).first(length),
                                                           std::vector<float>(length, 2), length % 25)),
                        200);
        }
    }

    void aFloorActsOnTheModelAsWhiteNoiseDoes() {
        const Signal tone = sine(700, 1, 4, 8000);
        const Signal noisy = sum(tone, whiteNoise(0.1, std::ssize(tone), 1));
        const Autoregression expected = fitBurg({noisy}, 6);
        const Autoregression floored = fitBurg({tone}, 6, 0.01);
        QCOMPARE_GE(snr(expected.polynomial, floored.polynomial), 30);
        QCOMPARE_LT(std::abs(floored.variance / expected.variance - 1), 0.05);
    }

    void theDecimatorKeepsALowToneInPlaceAndDropsAHighOne() {
        const Signal low = sine(900, 1, 0.1, 48000);
        const Signal both = sum(low, sine(17000, 1, 0.1, 48000));
        const Decimator decimator(3);
        const std::vector<float> back = decimator.up(decimator.down(std::vector<float>(both.begin(), both.end())));
        QCOMPARE_GE(snr(Signal(low.begin() + 99, low.end() - 99), Signal(back.begin() + 99, back.end() - 99)), 35);
    }
};

AUDIOBRUSH_TEST(LinearPredictionTest)

} // namespace ab::test

#include "linear_prediction_test.moc"
