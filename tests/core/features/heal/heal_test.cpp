#include "tests/support/failure.h"
#include "tests/support/music.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class HealTest : public QObject {
    Q_OBJECT

    static Snapshot damaged(Signal signal, TimeRange time, double burst) {
        const Signal noise = whiteNoise(1, std::llround(time.size() * kMusicRate), 9);
        std::ranges::copy(scaled(noise, burst), signal.begin() + std::llround(time.begin * kMusicRate));
        return mono(signal);
    }

private slots:
    void tonesCarryOnInPhaseAndNothingElseChanges_data() {
        QTest::addColumn<double>("from");
        QTest::addColumn<double>("to");
        QTest::newRow("5 ms") << 1.0 << 1.005;
        QTest::newRow("40 ms") << 1.0 << 1.04;
        QTest::newRow("80 ms") << 1.0 << 1.08;
        QTest::newRow("300 ms") << 0.8 << 1.1;
        QTest::newRow("half a second") << 0.8 << 1.3;
        QTest::newRow("at the start") << 0.0 << 0.02;
        QTest::newRow("long, at the end") << 1.8 << 2.0;
    }

    void tonesCarryOnInPhaseAndNothingElseChanges() {
        QFETCH(double, from);
        QFETCH(double, to);
        const Signal clean = sum(chord(2), whiteNoise(0.0005, 2 * kMusicRate, 1));
        const Snapshot before = damaged(clean, {from, to}, 0.2);
        const Snapshot after = edited(before, "heal", {{"from", from}, {"to", to}});
        QCOMPARE_GE(snr(slice(clean, {from, to}, kMusicRate), during(after, {from, to})), to - from < 0.1 ? 20 : 15);
        QVERIFY(TimeRange({from, to}).widened(1e-9).covers(changedTime(before, after)));
    }

    void noiseKeepsItsLevelAndItsStereoWidth() {
        const Signal left = whiteNoise(0.01, 2 * kMusicRate, 2);
        for (const Seconds length : {0.06, 0.16, 0.32, 0.5}) {
            const Arguments hole{{"from", 0.8}, {"to", 0.8 + length}};
            const Snapshot wide =
                edited(snapshotOf({left, whiteNoise(0.01, 2 * kMusicRate, 3)}, kMusicRate), "heal", hole);
            const TimeRange time{0.8, 0.8 + length};
            QCOMPARE_LT(std::abs(decibelsOf(rms(during(wide, time)) / 0.01)), length < 0.1 ? 3 : 1.5);
            QCOMPARE_LT(snr(during(wide, time, 0), during(wide, time, 1)), 0);
            const Snapshot narrow = edited(snapshotOf({left, left}, kMusicRate), "heal", hole);
            QCOMPARE_GT(snr(during(narrow, time, 0), during(narrow, time, 1)), 60);
        }
    }

    void theResultFallsGentlyAsTheHoleGrows() {
        Signal clean = whiteNoise(0.001, 2 * kMusicRate, 1);
        for (const Hertz pitch : {110.0, 116.5, 164.8, 220.5}) {
            addNote(clean, {0, 2}, pitch, 0.1, 6, 1);
        }
        for (const Seconds length : {0.065, 0.075, 0.12, 0.19}) {
            const TimeRange time{0.9, 0.9 + length};
            const Snapshot after = edited(damaged(clean, time, 0), "heal", {{"from", time.begin}, {"to", time.end}});
            QCOMPARE_GE(snr(slice(clean, time, kMusicRate), during(after, time)), 15);
        }
    }

    void anOffsetIsCarriedAcross() {
        const Signal room = sum(whiteNoise(0.001, 3 * kMusicRate, 4), Signal(3 * kMusicRate, 0.02));
        for (const TimeRange time : {TimeRange{1, 1.05}, {1, 1.3}, {1, 2}, {2.4, 3}}) {
            const Snapshot after = edited(damaged(room, time, 0), "heal", {{"from", time.begin}, {"to", time.end}});
            const auto [least, most] = std::ranges::minmax(during(after, time));
            QCOMPARE_LT(std::max(0.02 - least, most - 0.02), 0.006);
        }
    }

    void theBalanceChoosesTheSideThatFillsTheHole() {
        Signal signal = whiteNoise(0.0002, 3 * kMusicRate, 5);
        addNote(signal, {0, 1.5}, 440, 0.1, 1);
        addNote(signal, {1.5, 3}, 700, 0.1, 1);
        for (const Seconds length : {0.1, 0.3, 0.8}) {
            const TimeRange hole = TimeRange{1.5, 1.5}.widened(length / 2);
            for (const double balance : {0.0, 0.5, 1.0}) {
                const Signal middle =
                    during(edited(mono(signal), "heal", {{"from", hole.begin}, {"to", hole.end}, {"balance", balance}}),
                           hole.widened(-length / 4));
                const Decibels lead = toneLevel(middle, 700, kMusicRate) - toneLevel(middle, 440, kMusicRate);
                QVERIFY2(balance == 0.5 ? std::abs(lead) < 6 : lead * (2 * balance - 1) > 20,
                         qPrintable(QString("%1 s, %2: %3 dB").arg(length).arg(balance).arg(lead)));
            }
        }
    }

    void aBandIsHealedWhileTheRestOfItsTimeStays() {
        Signal clean = sum(chord(2), whiteNoise(0.0005, 2 * kMusicRate, 1));
        addNote(clean, {0.9, 1.1}, 5000, 0.05, 1);
        Signal squeaky = clean;
        addNote(squeaky, {0.85, 1.15}, 1000, 0.3, 1);
        const Snapshot after =
            edited(mono(squeaky), "heal", {{"from", 0.8}, {"to", 1.2}, {"low", 600.0}, {"high", 1500.0}});
        QCOMPARE_GE(snr(slice(clean, {0.88, 1.12}, kMusicRate), during(after, {0.88, 1.12})), 20);
        QCOMPARE_LT(std::abs(toneLevel(during(after, {0.9, 1.1}), 5000, kMusicRate) - decibelsOf(0.05)), 0.1);
    }

    void aBumpInDigitalSilenceHealsToSilence() {
        const Snapshot after =
            edited(damaged(Signal(2 * kMusicRate), {0.9, 1.1}, 0.2), "heal", {{"from", 0.7}, {"to", 1.3}});
        QCOMPARE(rms(samplesOf(after)), 0.0);
    }

    void withNoSurroundingsHealSaysSo() {
        QVERIFY(failureOf([] { edited(mono(chord(1)), "heal", {}); }).contains("not enough sound around"));
    }
};

AUDIOBRUSH_TEST(HealTest)

} // namespace ab::test

#include "heal_test.moc"
