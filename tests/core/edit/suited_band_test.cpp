#include "tests/support/editing.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>

namespace ab::test {

class SuitedBandTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    static Decibels changeOf(const Snapshot& audio, Hertz tone) {
        return toneLevel(slice(samplesOf(audio), {2, 4}, kRate), tone, kRate) - decibelsOf(0.3);
    }

private slots:
    void aNarrowBoxSilencesWhatIsInItAndSparesWhatIsBesideIt() {
        std::mt19937 random(1);
        for (int trial = 0; trial < 8; ++trial) {
            const Hertz inside = 60 + static_cast<double>(random() % 3000);
            const Hertz half = 5 + static_cast<double>(random() % 40);
            const Hertz outside = inside + 2.5 * half;
            const Snapshot audio = snapshotOf({sum(sine(inside, 0.3, 6, kRate), sine(outside, 0.3, 6, kRate))}, kRate);
            const Snapshot erased = edited(audio, "erase", {{"low", inside - half}, {"high", inside + half}});
            QCOMPARE_LT(changeOf(erased, inside), -60);
            QCOMPARE_GT(changeOf(erased, outside), -0.1);
        }
    }

    void aThinStrokeAndAThinOutlineDoSoToo() {
        const Snapshot audio = snapshotOf({sum(sine(120, 0.3, 6, kRate), sine(147, 0.3, 6, kRate))}, kRate);
        const std::vector<PathPoint> line{{0.5, 120}, {5.5, 120}};
        const Shape outline = shapeWithin({{0.5, 113}, {5.5, 113}, {5.5, 127}, {0.5, 127}});
        for (const Snapshot& result : {edited(audio, "brush", {{"path", line}, {"radius_hz", 10.0}}),
                                       edited(audio, "erase", {{"shapes", std::vector{outline}}})}) {
            QCOMPARE_LT(changeOf(result, 120), -50);
            QCOMPARE_GT(changeOf(result, 147), -0.1);
        }
    }

    void aBriefBoxSilencesItsClickAndSparesTheNext() {
        Signal clicks(kRate);
        clicks[8000] = clicks[8160] = 0.5;
        const Signal erased = samplesOf(
            edited(snapshotOf({clicks}, kRate), "erase", {{"from", 0.497}, {"to", 0.503}, {"feather_s", 0.0}}));
        QCOMPARE_LT(std::abs(erased[8000]), 1e-4);
        QCOMPARE_LT(std::abs(erased[8160] - 0.5), 1e-4);
    }

    void aNamedBandIsKeptAndARoomyBoxHasTheUsualOne() {
        const Snapshot audio = snapshotOf({whiteNoise(0.1, 2 * kRate, 1)}, kRate);
        const Arguments box{{"from", 0.5}, {"to", 1.5}, {"low", 1000.0}, {"high", 3000.0}};
        const auto at = [&](Hertz band) {
            Arguments named = box;
            named.set("band", band);
            return edited(audio, "erase", named);
        };
        QVERIFY(identical(edited(audio, "erase", box), at(64)));
        QVERIFY(!identical(at(64), at(16)));
    }
};

AUDIOBRUSH_TEST(SuitedBandTest)

} // namespace ab::test

#include "suited_band_test.moc"
