#include "core/level/statistics.h"
#include "tests/support/editing.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"
#include "tests/support/talk.h"

#include <QTest>

#include <random>

namespace ab::test {

class NormalizeTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    static LevelStatistics levelsOf(const Snapshot& audio, TimeRange time = Box().time) {
        Progress progress;
        return statisticsOf(audio, 0, audio.framesIn(time), progress);
    }

private slots:
    void aGainThatFitsUnderTheCeilingIsOneFactor() {
        const Signal voice = talk(4, kRate);
        const Snapshot result = edited(snapshotOf({voice}, kRate), "normalize", {{"lufs", -30.0}});
        QCOMPARE_LT(std::abs(levelsOf(result).loudness + 30), 0.03);
        const Signal samples = samplesOf(result);
        QCOMPARE_GT(snr(scaled(voice, rms(samples) / rms(voice)), samples), 120);
    }

    void theLimiterActsOnlyAroundThePeaksAndTheLoudnessIsReached() {
        const Signal voice = talk(4, kRate);
        const Snapshot result =
            edited(snapshotOf({voice, scaled(voice, 0.5)}, kRate), "normalize", {{"preset", std::string("podcast")}});
        QCOMPARE_LT(std::abs(levelsOf(result).loudness + 16), 0.03);
        QCOMPARE_LE(levelsOf(result).truePeak, -1);
        QCOMPARE_GT(levelsOf(result).truePeak, -1.2);
        const Signal left = samplesOf(result);
        const auto gainIn = [&](TimeRange time) {
            return rms(slice(left, time, kRate)) / rms(slice(voice, time, kRate));
        };
        QCOMPARE_LT(gainIn({0.6, 0.7}), 0.9 * gainIn({0, 0.5}));
        QCOMPARE_GT(snr(scaled(slice(voice, {2, 3}, kRate), gainIn({0, 0.5})), slice(left, {2, 3}, kRate)), 120);
        QCOMPARE_GT(snr(scaled(left, 0.5), samplesOf(result, 1)), 120); // the image stays where it was
    }

    void noTruePeakPassesTheCeilingWhateverTheSound() {
        std::mt19937 random(5);
        for (int round = 0; round < 6; ++round) {
            const int rate = std::array{8000, 22050, 48000}[round % 3];
            Signal sound = sum(whiteNoise(0.02, rate, round), sine(0.05 * rate * (1 + random() % 8), 0.02, 1, rate));
            for (int click = 0; click < 12; ++click) {
                sound[random() % sound.size()] = click % 2 == 0 ? 0.6 : -0.4;
            }
            const double ceiling = -static_cast<double>(random() % 4);
            const LevelStatistics levels =
                levelsOf(edited(snapshotOf({sound}, rate), "normalize", {{"lufs", -14.0}, {"true_peak", ceiling}}));
            QCOMPARE_LE(levels.truePeak, ceiling);
            QCOMPARE_LT(std::abs(levels.loudness + 14), 0.1);
        }
    }

    void aPeakIsSetExactlyAndAStretchLeavesTheRestAlone() {
        const Snapshot audio = snapshotOf({sum(talk(4, kRate), whiteNoise(0.001, 4 * kRate, 1))}, kRate);
        const Snapshot result = edited(audio, "normalize", {{"peak", -3.0}, {"from", 2.0}, {"to", 3.5}});
        QCOMPARE_LT(std::abs(levelsOf(result, {2, 3.5}).peak + 3), 1e-4);
        QVERIFY((TimeRange{1.994, 3.506}.covers(changedTime(audio, result))));
    }

    void whatHasNoLevelIsRefusedWithTheReason() {
        const Snapshot audio = snapshotOf({talk(2, kRate)}, kRate);
        const auto failure = [](const Snapshot& sound, const Arguments& arguments) {
            return failureOf([&] { edited(sound, "normalize", arguments); });
        };
        QVERIFY(failure(audio, {}).contains("“lufs”"));
        QVERIFY(failure(audio, {{"lufs", -16.0}, {"peak", -1.0}}).contains("one of"));
        QVERIFY(failure(audio, {{"lufs", -16.0}, {"to", 0.2}}).contains("0.4 s"));
        QVERIFY(failure(audio, {{"lufs", -16.0}, {"from", 1.4}}).contains("70 LUFS"));
        QVERIFY(failure(audio, {{"peak", -1.0}, {"from", 1.4}}).contains("silence"));
        QVERIFY(failure(snapshotOf({sine(100, 0.1, 1, 1000)}, 1000), {{"lufs", -16.0}}).contains("8000 Hz"));
    }

    void rumbleAndAnOffsetGoAndTheRestKeepsItsPhase() {
        const Signal voice = sine(300, 0.2, 20, kRate);
        const Signal damaged = sum(sum(voice, sine(25, 0.3, 20, kRate)), Signal(voice.size(), 0.1));
        const Signal result = samplesOf(edited(snapshotOf({damaged}, kRate), "highpass", {}));
        QCOMPARE_GT(snr(slice(voice, {0.2, 19.8}, kRate), slice(result, {0.2, 19.8}, kRate)), 55);
        QCOMPARE_GT(snr(slice(voice, {0, 0.1}, kRate), slice(result, {0, 0.1}, kRate)), 40); // no thump at the start
        const Snapshot corner = edited(snapshotOf({sine(80, 0.5, 2, kRate)}, kRate), "highpass", {{"hz", 80.0}});
        QCOMPARE_LT(std::abs(toneLevel(samplesOf(corner), 80, kRate) - decibelsOf(0.25)), 0.05);
    }

    void eachChannelLosesItsOwnOffset() {
        const Signal tone = sine(100, 0.2, 1, kRate);
        const Snapshot result =
            edited(snapshotOf({sum(tone, Signal(kRate, 0.1)), sum(tone, Signal(kRate, -0.03))}, kRate), "removedc", {});
        QCOMPARE_GT(snr(tone, samplesOf(result, 0)), 120);
        QCOMPARE_GT(snr(tone, samplesOf(result, 1)), 120);
    }

    void anOverloadIsToldOfWhenItIsMadeAndNotAgain() {
        const Snapshot audio = snapshotOf({sine(500, 0.5, 1, kRate)}, kRate);
        const Snapshot loud = edited(audio, "gain", {{"db", 9.0}});
        QVERIFY(overloadWarnings(loud, audio).at(0).find("3 dB over") != std::string::npos);
        QVERIFY(overloadWarnings(edited(loud, "gain", {{"db", -3.0}, {"to", 0.5}}), loud).empty());
    }
};

AUDIOBRUSH_TEST(NormalizeTest)

} // namespace ab::test

#include "normalize_test.moc"
