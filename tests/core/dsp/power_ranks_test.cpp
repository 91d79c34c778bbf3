#include "core/dsp/power_ranks.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>

namespace ab::test {

class PowerRanksTest : public QObject {
    Q_OBJECT

private slots:
    void everyRankIsThatOfTheSortedPowers() {
        std::mt19937 random(1);
        for (int count = 1; count < 90; ++count) {
            // Few values make ties and zeros, and many span the whole range of floats.
            for (const unsigned values : {1U, 4U, 250U}) {
                std::vector<float> powers(count);
                std::ranges::generate(powers, [&] {
                    return std::ldexp(static_cast<float>(random() % values), static_cast<int>(random() % values) - 140);
                });
                std::vector<float> sorted = powers;
                std::ranges::sort(sorted);
                std::vector<float> ranked(count);
                for (int rank = 0; rank < count; ++rank) {
                    ranked[rank] = powerAtRank(powers, rank);
                }
                QVERIFY(ranked == sorted);
                QVERIFY(greatestPower(powers) == sorted.back());
            }
        }
    }

    void eachBinIsMeasuredOverTheRowsNamed() {
        Grid<float> power(4, 40);
        std::iota(power.values.begin(), power.values.end(), 0.0F);
        std::vector<float> expected(35);
        std::iota(expected.begin(), expected.end(), 80.0F);
        QVERIFY(measureOverTime(power, std::vector{2, 0}, 35, greatestPower) == expected);
    }
};

AUDIOBRUSH_TEST(PowerRanksTest)

} // namespace ab::test

#include "power_ranks_test.moc"
