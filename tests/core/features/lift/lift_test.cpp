#include "core/features/lift/lifting.h"
#include "tests/support/failure.h"
#include "tests/support/music.h"
#include "tests/support/runner.h"
#include "tests/support/tones.h"

#include <QTest>

#include <random>

namespace ab::test {

class LiftTest : public QObject {
    Q_OBJECT

    static Arguments over(TimeRange time, const Arguments& more = {}) {
        Arguments arguments{{"from", time.begin}, {"to", time.end}};
        arguments.merge(more);
        return arguments;
    }

    static Signal lifted(const Signal& sound, const Arguments& arguments) {
        return samplesOf(edited(monoOf(sound), "lift", arguments));
    }

    /// How much nearer to `wanted` it is with `foreign` added and lifted than with it only added.
    static Decibels gainOf(const Signal& wanted, const Signal& foreign, const Arguments& arguments) {
        return snr(wanted, lifted(sum(wanted, foreign), arguments)) - snr(wanted, sum(wanted, foreign));
    }

    static Decibels lineIn(const Signal& sound, Hertz line) {
        return toneLevel(slice(sound, {1.3, 1.7}, kToneRate), line, kToneRate);
    }

private slots:
    /// No one gain for the whole region does better than 3 dB when the two sounds are equally loud.
    void aSoundGoesAndWhatLiesBeneathStays_data() {
        QTest::addColumn<Signal>("wanted");
        QTest::addColumn<Signal>("foreign");
        QTest::addColumn<double>("least");
        const Signal cough = shaped(hiss(0.15, 3, 5), during({1.2, 1.8}, 1));
        QTest::newRow("a ring over a voice") << babble(3) << ring({1.2, 1.8}, 0.015, 3) << 13.0;
        QTest::newRow("a burst of noise over a chord") << sum(chord(3), hiss(1e-4, 3)) << cough << 11.0;
        QTest::newRow("a ring that is heard again")
            << sum(babble(3), ring({2.4, 2.8}, 0.005, 3)) << ring({1.2, 1.8}, 0.03, 3) << 6.0;
        QTest::newRow("a siren over a chord")
            << sum(chord(3), hiss(1e-4, 3))
            << glide([](Seconds t) { return 900 * t - 400; }, during({1.2, 1.8}, 0.12), 3, {1, 0.5, 0.3}) << 15.0;
    }
    void aSoundGoesAndWhatLiesBeneathStays() {
        QFETCH(Signal, wanted);
        QFETCH(Signal, foreign);
        QFETCH(double, least);
        QCOMPARE_GT(gainOf(wanted, foreign, over({1.1, 1.9})), least);
    }

    void aCleanToneIsSubtractedAlmostWithoutTrace() {
        const Signal tone = glide([](Seconds t) { return 1500 + 200 * t; }, during({1.1, 1.9}, 0.3, 0.1), 3);
        QCOMPARE_GT(gainOf(hiss(1e-4, 3), tone, over({1, 2})), 45);
    }

    void theStereoImageStays() {
        const Signal voice = babble(3);
        const Signal bell = ring({1.2, 1.8}, 0.015, 3);
        const Snapshot audio =
            snapshotOf({sum(voice, bell), sum(scaled(voice, 0.2), scaled(bell, -1)), Signal(voice.size())}, kToneRate);
        const Snapshot mended = edited(audio, "lift", over({1.1, 1.9}));
        const Decibels alone = snr(voice, lifted(sum(voice, bell), over({1.1, 1.9})));
        QCOMPARE_GT(snr(voice, samplesOf(mended, 0)), alone); // the other channel tells the two sounds apart
        QCOMPARE_GT(snr(scaled(voice, 0.2), samplesOf(mended, 1)), alone - 10);
        QCOMPARE_LT(rms(samplesOf(mended, 2)), 1e-7);
    }

    void itWorksAtTheEndsAndWithLittleOrSilentSurroundings() {
        QCOMPARE_GT(gainOf(babble(2), ring({-1, 0.5}, 0.02, 2), over({0, 0.55})), 10);
        QCOMPARE_GT(gainOf(babble(2), ring({1.5, 3}, 0.02, 2), {{"from", 1.45}}), 10);
        QCOMPARE_GT(gainOf(chord(0.8), ring({0.2, 0.7}, 0.05, 0.8), over({0.15, 0.8})), 8);
        const Signal alone = ring({0.5, 1}, 0.1, 1.5);
        QCOMPARE_LT(rms(lifted(alone, over({0.45, 1.05}))), 0.1 * rms(alone));
    }

    void withNoSurroundingsItSaysSo() {
        for (const Arguments& region :
             {Arguments(), Arguments{{"low", 500.0}}, over({0.3, 0.4}, {{"low", 500.0}, {"invert", true}})}) {
            QVERIFY(failureOf([&] { lifted(babble(1), region); }).contains("before and after"));
        }
    }

    void timeThatIsSubtractedOrInvertedAwayIsSurroundings() {
        const Signal bell = ring({1.5, 3}, 0.02, 2);
        const std::vector subtracted{Shape{}, Shape{{{0, 1.45}}, true}};
        QCOMPARE_GT(gainOf(babble(2), bell, {{"shapes", subtracted}}), 10);
        QCOMPARE_GT(gainOf(babble(2), bell, {{"to", 1.45}, {"invert", true}}), 10);
    }

    void silenceStaysAsItIs() {
        const Snapshot audio = monoOf(shaped(babble(2), during({0, 0.5}, 1)));
        QVERIFY(edited(audio, "lift", over({1.2, 1.5})).sameState(audio));
    }

    void theLevelOfTheRecordingMakesNoDifference() {
        const Signal sound = sum(babble(2), ring({0.8, 1.2}, 0.02, 2));
        const double factor = std::exp2(-40);
        QCOMPARE_GT(
            snr(scaled(lifted(sound, over({0.7, 1.3})), factor), lifted(scaled(sound, factor), over({0.7, 1.3}))), 80);
    }

    void theLiftedSoundCanBeTurnedDownOrSoloed() {
        const Signal bell = ring({1.2, 1.8}, 0.03, 3);
        const Signal sound = sum(babble(3), bell);
        const Signal quieter = lifted(sound, over({1.1, 1.9}, {{"action", std::string("attenuate")}, {"db", -6.0}}));
        QCOMPARE(qRound(lineIn(quieter, 2470) - lineIn(sound, 2470)), -6);
        const Signal solo = lifted(sound, over({1.1, 1.9}, {{"action", std::string("solo")}}));
        QCOMPARE_GT(snr(bell, solo), 15);
        QCOMPARE(rms(slice(solo, {0, 1}, kToneRate)), 0.0);
    }

    void moreStrengthTakesMore() {
        const Signal sound = sum(babble(2), shaped(hiss(0.02, 2, 3), during({0.8, 1.2}, 1)));
        double left = rms(sound);
        for (const double strength : {0.1, 0.5, 1.0}) {
            const double before = std::exchange(left, rms(lifted(sound, over({0.7, 1.3}, {{"strength", strength}}))));
            QCOMPARE_LT(left, 0.995 * before);
        }
    }

    void correctionsKeepAndTakeWhatTheyCover() {
        // The line at 4000 Hz sounds throughout, so it belongs.
        const Signal sound = sum(sum(babble(3), sine(4000, 0.02, 3, kToneRate)), ring({1.2, 1.8}, 0.03, 3));
        const auto along = [](Hertz line) { return std::vector{Shape{{{1.1, 1.9}, {line - 80, line + 80}}}}; };
        const Signal plain = lifted(sound, over({1.1, 1.9}));
        QCOMPARE_LT(lineIn(plain, 2470), lineIn(sound, 2470) - 20);
        QCOMPARE_GT(lineIn(plain, 4000), lineIn(sound, 4000) - 2);
        const Signal corrected = lifted(sound, over({1.1, 1.9}, {{"keep", along(2470)}, {"take", along(4000)}}));
        QCOMPARE_GT(lineIn(corrected, 2470), lineIn(sound, 2470) - 0.1);
        QCOMPARE_LT(lineIn(corrected, 3310), lineIn(sound, 3310) - 20);
        QCOMPARE_LT(lineIn(corrected, 4000), lineIn(sound, 4000) - 4);
        const std::vector twice(2, along(4000).front());
        QCOMPARE_LT(lineIn(lifted(sound, over({1.1, 1.9}, {{"take", twice}})), 4000), lineIn(sound, 4000) - 15);
    }

    void whereNothingSurvivesTheBackgroundIsFilledIn() {
        const Signal room = hiss(1e-3, 2);
        const Signal sound = sum(room, shaped(hiss(0.01, 2, 3), during({0.7, 1.3}, 1)));
        const Arguments everything = over({0.65, 1.35}, {{"strength", 1.0}});
        Arguments solo = everything;
        solo.set("action", std::string("solo"));
        const auto level = [&](const Signal& signal) {
            return decibelsOf(rms(slice(signal, {0.85, 1.15}, kToneRate)) / rms(room));
        };
        QCOMPARE_LT(level(sum(sound, scaled(lifted(sound, solo), -1))), -8); // the hole that there would be
        QCOMPARE_LT(std::abs(level(lifted(sound, everything))), 4);
    }

    void aLongRegionIsLiftedWithoutJoins() {
        const Signal music = sum(chord(10), hiss(1e-4, 10));
        const Signal bell = ring({1, 9}, 0.04, 10);
        const Signal error = sum(lifted(sum(music, bell), over({0.9, 9.1})), scaled(music, -1));
        for (int tenth = 12; tenth < 88; ++tenth) {
            QCOMPARE_LT(rms(slice(error, {tenth / 10.0, (tenth + 1) / 10.0}, kToneRate)), 0.2 * rms(bell));
        }
    }

    void aCallFarAboveHearingIsLiftedToo() {
        constexpr int kRate = 250000;
        const Signal kept = sum(sine(41000, 0.1, 0.6, kRate), whiteNoise(1e-3, 150000, 1));
        Signal sound = kept;
        const Signal call = sine(47000, 0.1, 0.1, kRate);
        std::transform(call.begin(), call.end(), &sound[kRate / 4], &sound[kRate / 4], std::plus());
        const Snapshot mended =
            edited(snapshotOf({sound}, kRate), "lift", over({0.23, 0.37}, {{"low", 35000.0}, {"high", 55000.0}}));
        QCOMPARE_GT(snr(kept, samplesOf(mended)) - snr(kept, sound), 12);
    }

    void anyRegionAtAnyRateChangesNothingBeyondItsReach() {
        std::mt19937 random(5);
        const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        for (const auto& [rate, count] : {std::pair{8000, 10}, {11025, 2}, {44100, 3}, {192000, 1}}) {
            std::vector<Signal> channels(count);
            std::ranges::generate(channels, [&, frames = rate] { return whiteNoise(0.05, frames, random()); });
            const Seconds from = between(0.1, 0.7);
            const TimeRange time{from, from + between(0.001, 0.2)};
            const Hertz low = between(0, 0.3 * rate);
            const Snapshot audio = snapshotOf(channels, rate);
            const Snapshot mended = edited(audio, "lift",
                                           over(time, {{"low", low},
                                                       {"high", low + between(1, 0.1 * rate)},
                                                       {"strength", between(0.05, 1)},
                                                       {"feather_s", 0.0}}));
            for (int channel = 0; channel < count; ++channel) {
                const TimeRange changed = changedTime(audio, mended, channel);
                QVERIFY(!changed.empty() && time.widened(kLiftReach + 1.0 / rate).covers(changed));
                QCOMPARE_GT(snr(channels[channel], samplesOf(mended, channel)), 10);
            }
        }
    }
};

AUDIOBRUSH_TEST(LiftTest)

} // namespace ab::test

#include "lift_test.moc"
