#include "core/base/json.h"
#include "core/features/hum/dehum.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"
#include "tests/support/tones.h"

#include <QTest>

namespace ab::test {

class DehumTest : public QObject {
    Q_OBJECT

    /// It drifts and swells.
    static Signal mains(Hertz fundamental, int harmonics, Seconds length) {
        std::vector<double> amplitudes;
        for (int k = 1; k <= harmonics; ++k) {
            amplitudes.push_back((k % 2 == 1 ? 1 : 0.4) / std::sqrt(k));
        }
        return glide([=](Seconds t) { return fundamental + 0.03 * std::sin(0.7 * t); },
                     [](Seconds t) { return 0.01 + 0.002 * std::sin(0.9 * t); }, length, amplitudes);
    }

    static Signal dehummed(const Signal& sound, const Arguments& arguments = {}) {
        return samplesOf(outcomeOf(monoOf(sound), "dehum", arguments).audio);
    }

private slots:
    void humIsFoundAndRemovedAsFarUpAsItGoes_data() {
        QTest::addColumn<double>("fundamental");
        QTest::addColumn<int>("harmonics");
        QTest::newRow("50 Hz, 1% low") << 49.5 << 12;
        QTest::newRow("50 Hz on a tape 3% slow") << 48.5 << 8;
        QTest::newRow("60 Hz on a tape 5% fast") << 63.0 << 5;
        QTest::newRow("a motor") << 86.3 << 3;
        QTest::newRow("60 Hz buzz") << 60.07 << 70;
        QTest::newRow("a lone line") << 50.2 << 1;
    }
    void humIsFoundAndRemovedAsFarUpAsItGoes() {
        QFETCH(double, fundamental);
        QFETCH(int, harmonics);
        const Signal voice = babble(6);
        const Outcome outcome = outcomeOf(monoOf(sum(voice, mains(fundamental, harmonics, 6))), "dehum");
        QVERIFY(snr(voice, samplesOf(outcome.audio)) > 36);
        Json report;
        outcome.report(report);
        QVERIFY(std::abs(report["hz"].get<double>() - fundamental) < 0.03);
        QCOMPARE(static_cast<int>(report["lines"].size()), harmonics);
        QVERIFY(std::abs(report["lines"][0]["db"].get<double>() + 40) < 1);
    }

    void linesOffTheSeriesGoToo() {
        const Signal voice = babble(6);
        const Signal strays = sum(sine(739.5, 0.005, 6, kToneRate), sine(838.6, 0.003, 6, kToneRate));
        QVERIFY(snr(voice, dehummed(sum(sum(voice, strays), scaled(mains(49.54, 1, 6), 5)))) > 30);
    }

    void humOnATapeWithWowIsFollowed() {
        const Signal voice = babble(6);
        for (const auto& [depth, perSecond] : {std::pair(0.01, 0.55), std::pair(0.003, 2.0)}) {
            const Curve pitch = [depth = depth, turn = kFullTurn * perSecond](Seconds t) {
                return 48.7 * (1 + depth * std::sin(turn * t));
            };
            const Signal sound = sum(voice, glide(pitch, constantly(0.01), 6, {1, 0.7, 0.5, 0.8, 0.2}));
            QCOMPARE_GT(snr(voice, dehummed(sound)), snr(voice, sound) + 15);
        }
    }

    void theUnrelatedLinesOfAMachineAreFoundUnderSpeechAndNoise() {
        // In a hertz and a half, they stand 21, 17 and 13 dB above the noise.
        const Signal clean = sum(babble(8), hiss(0.01, 8, 2));
        Signal sound = clean;
        for (const auto& [frequency, proud] : {std::pair(93.0, 21), std::pair(417.7, 17), std::pair(1183.0, 13)}) {
            sound = sum(sound, sine(frequency, 0.01 * std::sqrt(6.0 / kToneRate) * amplitudeOf(proud), 8, kToneRate));
        }
        Progress progress;
        QCOMPARE(surveyHum({}, monoOf(sound), progress).lines().size(), 3U);
        QCOMPARE_GT(snr(clean, dehummed(sound)), snr(clean, sound) + 10);
    }

    void aDroneOfTheMusicStaysAndHumBesideItGoes() {
        // The tuning is a third of a semitone above the usual.
        constexpr Hertz kTonic = 74.9;
        Signal music = sum(glide(constantly(kTonic), constantly(0.02), 6, {1, 0.5, 0.3, 0.2, 0.2}), hiss(2e-4, 6));
        Seconds start = 0;
        for (const int semitones : {36, 31, 28, 24, 33, 36}) {
            const Hertz pitch = kTonic * std::exp2(semitones / 12.0) * (semitones % 12 == 0 ? 1.004 : 1);
            music = sum(music, glide(constantly(pitch), during({start, start + 0.8}, 0.08), 6));
            start += 1;
        }
        QVERIFY(dehummed(music) == samplesOf(monoOf(music)));
        QCOMPARE_GT(snr(music, dehummed(sum(music, mains(60, 3, 6)))), 30);
    }

    void aDrumMachineIsNoHum() {
        // Its beats run into each other, and the fifth multiple of their rate is 50 Hz.
        const Signal beat = shaped(hiss(0.1, 0.1), [](Seconds t) { return std::exp(-8 * t); });
        const Signal accent = shaped(hiss(0.1, 0.4, 2), [](Seconds t) { return std::exp(-3 * t); });
        Signal loop = hiss(0.01, 6, 3);
        for (size_t i = 0; i < loop.size(); ++i) {
            loop[i] += beat[i % beat.size()] + accent[i % accent.size()];
        }
        QCOMPARE(outcomeOf(monoOf(loop), "dehum").summary, "No hum was found.");
    }

    void aNamedFundamentalIsFollowed() {
        const Signal voice = babble(4);
        const Signal sound = sum(voice, mains(411, 5, 4));
        QVERIFY(snr(voice, dehummed(sound, {{"mains", 400.0}})) > 35);
        QVERIFY(failureOf([&] { dehummed(sound, {{"mains", 9000.0}}); }).contains("too high"));
    }

    void eachChannelHasItsOwnHumOrNone() {
        const Signal voice = babble(5);
        const Snapshot audio = snapshotOf({sum(voice, mains(50, 7, 5)), voice, sum(voice, mains(60, 4, 5))}, kToneRate);
        const Snapshot mended = outcomeOf(audio, "dehum").audio;
        QVERIFY(snr(voice, samplesOf(mended, 0)) > 35 && snr(voice, samplesOf(mended, 2)) > 35);
        QVERIFY(samplesOf(mended, 1) == samplesOf(audio, 1));
    }

    void beforeHumStartsAndAfterItStopsNothingChanges() {
        const Signal voice = babble(12);
        const Snapshot audio = monoOf(sum(voice, shaped(mains(50, 9, 12), during({3, 9}, 1, 0.001))));
        const Signal mended = samplesOf(outcomeOf(audio, "dehum").audio);
        QVERIFY(snr(voice, mended) > 24);
        for (const TimeRange untouched : {TimeRange{0, 2.5}, TimeRange{9.5, 12}}) {
            QVERIFY(slice(mended, untouched, kToneRate) == slice(samplesOf(audio), untouched, kToneRate));
        }
    }

    void cutsAreFollowedAndMutedPartsStaySilent() {
        const auto cut = [](Signal sound) {
            sound.erase(sound.begin() + 4 * kToneRate, sound.begin() + 4 * kToneRate + 1111);
            std::fill_n(sound.begin() + 7 * kToneRate, kToneRate / 2, 0.0);
            return sound;
        };
        const Signal mended = dehummed(cut(sum(babble(10), mains(50, 12, 10))));
        QVERIFY(snr(cut(babble(10)), mended) > 25);
        QCOMPARE(rms(slice(mended, {7, 7.5}, kToneRate)), 0.0);
    }

    void aClickDoesNotRing() {
        const Signal hum = sum(mains(50, 20, 4), hiss(1e-4, 4));
        Signal clicked = hum;
        clicked[2 * kToneRate] += 0.9;
        Signal difference = sum(dehummed(clicked), scaled(dehummed(hum), -1));
        difference[2 * kToneRate] -= 0.9;
        QVERIFY(decibelsOf(rms(slice(difference, {1.5, 2.5}, kToneRate))) < -90);
    }

    void aDamagedSampleFarOverFullScaleDoesNotHideHum() {
        Signal hum = sum(scaled(mains(50, 20, 4), 0.1), hiss(1e-5, 4));
        hum[2 * kToneRate] = 1e4;
        QVERIFY(outcomeOf(monoOf(hum), "dehum").summary.starts_with("Hum at 50"));
    }

    void soundWithoutHumIsLeftUntouched() {
        Signal tune = hiss(1e-4, 8);
        Seconds start = 0;
        for (const Hertz note : {49.0, 50.0, 61.7, 60.0}) {
            tune = sum(tune, glide(constantly(note), during({start, start + 2}, 0.1), 8, {1, 0.5, 0.4, 0.2}));
            start += 2;
        }
        Signal loop;
        for (int bar = 0; bar < 16; ++bar) {
            const Signal beat = shaped(hiss(0.1, 0.5), [](Seconds t) { return std::exp(-6 * t); });
            loop.insert(loop.end(), beat.begin(), beat.end());
        }
        Signal rounded = sine(440, 0.25, 3, kToneRate);
        std::ranges::for_each(rounded, [](double& sample) { sample = std::round(sample * 0x1p23) / 0x1p23; });
        for (const Signal& sound : {tune, loop, rounded, babble(6), hiss(0.1, 6), Signal(kToneRate), Signal(3, 0.1)}) {
            const Snapshot audio = monoOf(sound);
            const Outcome outcome = outcomeOf(audio, "dehum");
            QVERIFY(outcome.audio.sameState(audio));
            QCOMPARE(outcome.summary, "No hum was found.");
        }
    }

    void linesAndRegionsCanBeLeftOut() {
        const Signal sound = sum(glide(constantly(49.6), constantly(0.01), 4, {1, 1, 1, 1}), hiss(1e-4, 4));
        const auto left = [&](const Arguments& arguments, TimeRange time = {0, 4}) {
            const Signal mended = slice(dehummed(sound, arguments), time, kToneRate);
            QString lines;
            for (int k = 1; k <= 4; ++k) {
                lines += toneLevel(mended, 49.6 * k, kToneRate) > -41 ? QString::number(k) : "";
            }
            return lines;
        };
        QCOMPARE(left({{"spare", frequencyListText({100, 150})}}), "23");
        QCOMPARE(left({{"only", std::string("50, 200")}}), "23");
        QCOMPARE(left({{"low", 120.0}}), "12");
        QCOMPARE(left({{"from", 2.0}}, {0, 2}), "1234");
        QCOMPARE(left({{"from", 2.0}}, {2, 4}), "");
        QVERIFY(failureOf<UsageError>([&] { left({{"spare", std::string("50,x")}}); }).contains("“x”"));
    }

    void aLongRecordingComesOutTheSameOnAnyNumberOfThreads() {
        const Signal room = hiss(1e-3, 26);
        const Snapshot audio = monoOf(sum(room, mains(60, 5, 26)));
        qputenv("AUDIOBRUSH_THREADS", "1");
        const Snapshot alone = outcomeOf(audio, "dehum").audio;
        qputenv("AUDIOBRUSH_THREADS", "3");
        const Snapshot shared = outcomeOf(audio, "dehum").audio;
        qunsetenv("AUDIOBRUSH_THREADS");
        QVERIFY(identical(alone, shared));
        QVERIFY(snr(slice(room, {12, 15}, kToneRate), slice(samplesOf(shared), {12, 15}, kToneRate)) > 25);
    }

    void aCancelledSearchStops() {
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, surveyHum({}, monoOf(mains(50, 3, 2)), progress));
    }
};

AUDIOBRUSH_TEST(DehumTest)

} // namespace ab::test

#include "dehum_test.moc"
