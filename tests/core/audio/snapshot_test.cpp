#include "core/audio/rewrite.h"
#include "tests/support/runner.h"
#include "tests/support/signals.h"

#include <QTest>

#include <bit>
#include <limits>
#include <random>

namespace ab::test {

class SnapshotTest : public QObject {
    Q_OBJECT

    static Snapshot halved(const Snapshot& audio, FrameRange range) {
        Progress progress;
        const auto halve = [](int, FrameRange, std::span<double> samples) {
            std::ranges::for_each(samples, [](double& sample) { sample /= 2; });
        };
        return rewrite(audio, {0}, range, kBlockFrames, halve, sharedStore(), progress);
    }

private slots:
    void anyRangeReadsAsStoredWithZerosBeyondTheEnds() {
        const Signal signal = whiteNoise(0.2, 3 * kBlockFrames + 77, 1);
        const Snapshot audio = snapshotOf({scaled(signal, -1), signal}, 48000, Precision::Double);
        std::mt19937 random(2);
        for (int trial = 0; trial < 50; ++trial) {
            const Frames start = static_cast<Frames>(random() % (5 * kBlockFrames)) - kBlockFrames;
            Signal part(random() % (2 * kBlockFrames), 9);
            audio.read(1, start, std::span(part));
            Signal expected;
            for (Frames i = start; i < start + std::ssize(part); ++i) {
                expected.push_back(audio.whole().contains(i) ? signal[i] : 0);
            }
            QVERIFY(part == expected);
        }
    }

    void blocksTakeTheSmallestEncodingThatKeepsEveryBit_data() {
        QTest::addColumn<double>("sample");
        QTest::addColumn<int>("bytes");
        QTest::newRow("silence") << 0.0 << 0;
        QTest::newRow("16-bit") << -1.0 << 2;
        QTest::newRow("just over 16-bit range") << 1.0 << 4;
        QTest::newRow("24-bit") << 0x1p-23 << 4;
        QTest::newRow("negative zero") << -0.0 << 4;
        QTest::newRow("infinity") << std::numeric_limits<double>::infinity() << 4;
        QTest::newRow("32-bit integer") << 1 - 0x1p-31 << 8;
    }

    void blocksTakeTheSmallestEncodingThatKeepsEveryBit() {
        QFETCH(double, sample);
        QFETCH(int, bytes);
        const int64_t before = sharedStore().size();
        const Snapshot audio = snapshotOf({Signal(100, sample)}, 8000, Precision::Double);
        QCOMPARE(sharedStore().size() - before, bytes * kBlockFrames);
        QCOMPARE(std::bit_cast<uint64_t>(samplesOf(audio)[99]), std::bit_cast<uint64_t>(sample));
    }

    void nanReadsAsZeroButSurvivesAnEditBesideIt() {
        Signal signal(1000, 0.5);
        signal[10] = std::nan("");
        const Snapshot audio = halved(snapshotOf({signal}, 8000), {500, 600});
        std::array<float, 2> heard{};
        audio.read(0, 9, std::span<float>(heard));
        QCOMPARE(heard, (std::array{0.5F, 0.0F}));
        QVERIFY(std::isnan(samplesOf(audio)[10]));
    }

    void aRewriteStoresOnlyTheBlocksItChanged() {
        const Signal signal = whiteNoise(0.2, 10 * kBlockFrames, 3);
        const Snapshot before = snapshotOf({signal, signal}, 48000);
        const Snapshot after = halved(before, {4 * kBlockFrames - 1, 4 * kBlockFrames + 1});
        QCOMPARE(after.changesSince(before).size(), size_t{2});
        Signal expected = samplesOf(before);
        expected[4 * kBlockFrames - 1] /= 2;
        expected[4 * kBlockFrames] /= 2;
        QVERIFY(samplesOf(after) == expected);
        QCOMPARE(after.contentKey(0, {0, 3 * kBlockFrames}), before.contentKey(0, {0, 3 * kBlockFrames}));
        QVERIFY(after.contentKey(0, after.whole()) != before.contentKey(0, after.whole()));
        QVERIFY(samplesOf(before.minus(after)) == sum(samplesOf(before), scaled(expected, -1)));
    }

    void aRewriteThatChangesNothingReturnsTheSameState() {
        const Snapshot silence = snapshotOf({Signal(5000)}, 8000);
        QVERIFY(halved(silence, silence.whole()).sameState(silence));
    }
};

AUDIOBRUSH_TEST(SnapshotTest)

} // namespace ab::test

#include "snapshot_test.moc"
