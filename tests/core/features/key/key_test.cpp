#include "core/display/views/views.h"
#include "core/features/key/key.h"
#include "tests/support/failure.h"
#include "tests/support/music.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class KeyTest : public QObject {
    Q_OBJECT

    /// A cadence with a scale above it, under drums and noise.
    static Snapshot cadence(const Key& key, double din, unsigned seed) {
        const int third = key.minor ? 3 : 4;
        const int sixth = key.minor ? 8 : 9;
        const std::array<std::array<int, 4>, 6> chords{{{-12, 0, third, 7},
                                                        {-7, 5, sixth, 12},
                                                        {-5, 2, 7, 11},
                                                        {-12, 0, third, 7},
                                                        {-12, third, 7, 12},
                                                        {-12, 0, 12, 12 + third}}};
        Signal signal = sum(drums(3, 0.25, 10 * din, seed), whiteNoise(din, 3 * kMusicRate, seed + 50));
        for (size_t i = 0; i < chords.size(); ++i) {
            for (const int degree : chords[i]) {
                const Seconds start = 0.5 * static_cast<double>(i);
                addNote(signal, {start, start + 0.5}, 261.63 * std::exp2((key.tonic + degree) / 12.0), 0.03, 2, 1);
            }
        }
        return mono(signal);
    }

    static Key keyOf(const Snapshot& audio, const std::optional<TonalnessMeasure>& weighting) {
        Progress progress;
        return estimateKey(audio, {0}, audio.whole(), {0, kEndless}, weighting, progress).key;
    }

private slots:
    void all24KeysAreToldUnderDrumsAndNoise() {
        std::array<int, 2> right{};
        for (int index = 0; index < 24; ++index) {
            const Key key{index % 12, index >= 12};
            QCOMPARE(keyOf(cadence(key, 0.02, index), TonalnessMeasure()).name(), key.name());
            const Snapshot drowned = cadence(key, 0.12, index);
            right[0] += keyOf(drowned, std::nullopt) == key ? 1 : 0;
            right[1] += keyOf(drowned, TonalnessMeasure()) == key ? 1 : 0;
        }
        qInfo("drowned: %d of 24 unweighted, %d weighted", right[0], right[1]);
        QCOMPARE_GT(right[1], right[0]);
        QCOMPARE((Key{6, true}).name(), "F# minor");
        QVERIFY(failureOf([] { keyOf(mono(Signal(9000)), TonalnessMeasure()); }).contains("no pitched sound"));
    }
};

AUDIOBRUSH_TEST(KeyTest)

} // namespace ab::test

#include "key_test.moc"
