#include "core/base/error.h"
#include "tests/support/editing.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>

namespace ab::test {

class SampleEditsTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    static Seconds timeOf(Frames at) { return static_cast<Seconds>(at) / kRate; }

private slots:
    void interpolationRebuildsTheGapAndChangesNoOtherSample() {
        const Signal clean = sum(sum(sine(440, 0.3, 1, kRate), sine(2730, 0.1, 1, kRate)), whiteNoise(1e-4, kRate, 1));
        std::mt19937 random(1);
        for (const Frames length : {1, 7, 60, 400}) {
            const Frames start = 1000 + static_cast<Frames>(random() % 12000);
            Signal damaged = clean;
            std::fill_n(damaged.begin() + start, length, 0.9);
            const Snapshot audio = snapshotOf({damaged}, kRate);
            const TimeRange gap{timeOf(start), timeOf(start + length)};
            const Snapshot mended = edited(audio, "interpolate", {{"from", gap.begin}, {"to", gap.end}});
            QCOMPARE(changedTime(audio, mended), gap);
            QCOMPARE_LT(rms(slice(sum(samplesOf(mended), scaled(clean, -1)), gap.widened(timeOf(1)), kRate)), 0.003);
        }
    }

    void interpolationWorksAtTheEndsAndInSilence() {
        Signal signal(100);
        signal[0] = signal[99] = 0.5;
        const Snapshot first = edited(snapshotOf({signal}, kRate), "interpolate", {{"to", timeOf(2)}});
        QCOMPARE_LT(rms(samplesOf(edited(first, "interpolate", {{"from", timeOf(98)}}))), 1e-6);
    }

    void redrawingJoinsItsPointsInOneChannel() {
        const Snapshot audio = snapshotOf({Signal(100, 0.125), Signal(100, 0.125)}, kRate);
        const Snapshot drawn = edited(
            audio, "redraw",
            {{"points", std::vector<PathPoint>{{timeOf(14), -0.5}, {timeOf(10), 0.5}}}, {"channels", std::vector{2}}});
        const Signal right = samplesOf(drawn, 1);
        QCOMPARE(Signal(right.begin() + 9, right.begin() + 16), (Signal{0.125, 0.5, 0.25, 0, -0.25, -0.5, 0.125}));
        QVERIFY(changedTime(audio, drawn, 0).empty());
    }

    void whatCannotBeDoneIsRefusedWithItsCause() {
        const Snapshot audio = snapshotOf({Signal(kRate)}, kRate);
        QVERIFY(failureOf<Error>([&] { edited(audio, "interpolate", {}); }).contains("Heal"));
        QVERIFY(failureOf<Error>([&] {
                    edited(audio, "redraw", {{"points", std::vector<PathPoint>{{2, 0}}}});
                }).contains("outside"));
        QVERIFY(failureOf<UsageError>([&] {
                    edited(audio, "redraw", {{"points", std::vector<PathPoint>{{0.5, 440}}}});
                }).contains("Full scale"));
    }
};

AUDIOBRUSH_TEST(SampleEditsTest)

} // namespace ab::test

#include "sample_edits_test.moc"
