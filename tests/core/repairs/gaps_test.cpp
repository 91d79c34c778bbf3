#include "tests/core/repairs/music.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>

namespace ab::test {

class GapsTest : public QObject {
    Q_OBJECT

    static Snapshot damaged(Signal signal, TimeRange time, double burst) {
        const Signal noise = whiteNoise(1, std::llround(time.size() * kMusicRate), 9);
        std::ranges::copy(scaled(noise, burst), signal.begin() + std::llround(time.begin * kMusicRate));
        return mono(signal);
    }

    static Outcome declicked(const Snapshot& audio, const Arguments& arguments = {}) {
        Progress progress;
        return Edit(editKind("declick"), arguments).run({audio, audio, sharedStore(), progress});
    }

private slots:
    void tonesCarryOnInPhaseAndNothingElseChanges_data() {
        QTest::addColumn<double>("from");
        QTest::addColumn<double>("to");
        QTest::newRow("5 ms") << 1.0 << 1.005;
        QTest::newRow("40 ms") << 1.0 << 1.04;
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
        for (const Seconds length : {0.06, 0.5}) {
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

    void clicksAreFoundMarkedAndRemovedWhereverTheyFall() {
        std::mt19937 random(4);
        const Signal clean = sum(chord(10), whiteNoise(0.0005, 10 * kMusicRate, 1));
        Signal signal = clean;
        std::vector<Frames> places{8 * kBlockFrames - 2}; // across two pieces of work
        for (Frames at = 3000; at < 120000; at += 2000 + static_cast<Frames>(random() % 3000)) {
            places.push_back(at);
        }
        for (const Frames at : places) {
            const Signal click = whiteNoise(0.2, 3 + static_cast<Frames>(random() % 10), random());
            std::transform(click.begin(), click.end(), &signal[at], &signal[at], std::plus());
        }
        const Outcome outcome = declicked(mono(signal));
        QCOMPARE_GE(snr(clean, samplesOf(outcome.audio)), snr(clean, signal) + 12);
        for (const Frames at : places) {
            QVERIFY(std::ranges::any_of(outcome.marks, [at](const Mark& mark) {
                return std::abs(mark.time * kMusicRate - static_cast<double>(at)) < 16;
            }));
        }
        QCOMPARE_LE(outcome.marks.size(), places.size() + 3);
        QVERIFY(TimeRange({1.9, 4.1})
                    .covers(changedTime(mono(signal), declicked(mono(signal), {{"from", 2.0}, {"to", 4.0}}).audio)));
    }

    void drumsAndThePulsesOfAVoiceAreNotClicks() {
        Signal voice(3 * kMusicRate);
        for (size_t i = 2; i < voice.size(); ++i) {
            voice[i] =
                (i % 150 == 0 ? 0.05 * std::sin(std::numbers::pi * static_cast<double>(i) / std::ssize(voice)) : 0) +
                1.85 * voice[i - 1] - 0.93 * voice[i - 2];
        }
        for (const Signal& sound : {voice, sum(chord(3), drums(3, 0.25, 0.3, 5))}) {
            const Snapshot before = mono(sum(sound, whiteNoise(0.0002, 3 * kMusicRate, 6)));
            QCOMPARE_GE(snr(samplesOf(before), samplesOf(declicked(before).audio)), 45);
        }
    }
};

AUDIOBRUSH_TEST(GapsTest)

} // namespace ab::test

#include "gaps_test.moc"
