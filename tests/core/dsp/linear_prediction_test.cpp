#include "core/dsp/autoregression.h"
#include "core/dsp/decimator.h"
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
