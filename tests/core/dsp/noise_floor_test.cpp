#include "core/dsp/noise_floor.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>

namespace ab::test {

class NoiseFloorTest : public QObject {
    Q_OBJECT

    /// The power of the bins of Gaussian noise is exponentially distributed.
    std::vector<float> noiseCells(int count, float power) {
        std::vector<float> cells(count);
        std::ranges::generate(cells, [&] { return std::exponential_distribution<float>(1 / power)(random_); });
        return cells;
    }

    std::mt19937 random_{1};

private slots:
    void anyQuantileGivesTheMeanPowerDespiteTones() {
        std::vector<float> cells = noiseCells(20000, 3);
        std::fill_n(cells.begin(), 100, 1e6F);
        for (const double share : {0.2, 0.33, 0.5}) {
            QCOMPARE_LT(std::abs(noisePowerAmong(cells, share) - 3), 0.15);
        }
    }

    void steadyNoiseIsAFloorAndSwellingNoiseIsNot() {
        const auto floorWith = [&](Decibels swell) {
            std::vector<float> levels;
            for (int row = 0; row < 1000; ++row) {
                std::vector<float> cells = noiseCells(100, static_cast<float>(std::pow(10, swell * row / 10000)));
                levels.push_back(10 * std::log10(noisePowerAmong(cells)));
            }
            return floorOf(levels, 100);
        };
        QCOMPARE_LT(floorWith(0).scatter, 0);
        QCOMPARE_LT(std::abs(floorWith(0).level), 0.5);
        QCOMPARE_GT(floorWith(30).scatter, 1);
    }
};

AUDIOBRUSH_TEST(NoiseFloorTest)

} // namespace ab::test

#include "noise_floor_test.moc"
