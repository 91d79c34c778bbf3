#include "tests/support/music.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class SeparateTest : public QObject {
    Q_OBJECT

private slots:
    void eachLayerHoldsItsOwnAndTheThreeAddUp() {
        const std::array parts{chord(3), drums(3, 0.5, 0.3, 1), whiteNoise(0.005, 3 * kMusicRate, 2)};
        const Snapshot mix = mono(sum(sum(parts[0], parts[1]), parts[2]));
        std::vector<Snapshot> layers;
        for (const char* layer : {"tonal", "transient", "noise"}) {
            layers.push_back(edited(mix, "separate", {{"keep", std::string(layer)}}));
        }
        QCOMPARE_GE(snr(parts[0], samplesOf(layers[0])), 18);
        QCOMPARE_GE(snr(parts[1], samplesOf(layers[1])), 6);
        QCOMPARE_GE(snr(parts[2], samplesOf(edited(mono(parts[2]), "separate", {{"keep", std::string("noise")}}))), 10);
        QCOMPARE_GE(snr(samplesOf(mix), sum(sum(samplesOf(layers[0]), samplesOf(layers[1])), samplesOf(layers[2]))),
                    120);
        QVERIFY(edited(mix, "separate", {}).sameState(mix));
    }
};

AUDIOBRUSH_TEST(SeparateTest)

} // namespace ab::test

#include "separate_test.moc"
