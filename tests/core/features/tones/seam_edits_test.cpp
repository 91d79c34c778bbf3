#include "core/base/json.h"
#include "core/document/demo.h"
#include "core/edit/region_arguments.h"
#include "core/edit/value_format.h"
#include "core/features/tones/seam_edits.h"
#include "core/features/tones/seam_outlines.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"
#include "tests/support/tones.h"

#include <QTest>

#include <random>

namespace ab::test {

class SeamEditsTest : public QObject {
    Q_OBJECT

    static Hertz wavering(Seconds t) { return 1400 + 300 * std::sin(2 * t) + 12 * std::sin(35 * t); }

    static Arguments at(Seconds time, Hertz frequency, const Arguments& more = {}) {
        Arguments arguments{{"path", std::vector<PathPoint>{{time, frequency}}}};
        arguments.merge(more);
        return arguments;
    }

    static Signal after(const Signal& sound, const char* tool, const Arguments& arguments = {}) {
        return samplesOf(outcomeOf(monoOf(sound), tool, arguments).audio);
    }

private slots:
    void aWhistleGoesWithItsOvertonesAndTheVoiceStays() {
        const Signal voice = babble(3);
        const Signal whistle = glide(wavering, during({0.5, 2.5}, 0.08), 3, {1, 0.2, 0.1});
        const Snapshot audio = snapshotOf({sum(voice, scaled(whistle, -0.5)), sum(voice, whistle), voice}, kToneRate);
        const Snapshot mended = outcomeOf(audio, "dewhistle", {{"low", 900.0}, {"high", 2000.0}}).audio;
        for (const int channel : {0, 1, 2}) {
            QVERIFY(snr(voice, samplesOf(mended, channel)) > 22);
            for (const TimeRange untouched : {TimeRange{0, 0.4}, TimeRange{2.6, 3}}) {
                QVERIFY(slice(samplesOf(mended, channel), untouched, kToneRate) ==
                        slice(samplesOf(audio, channel), untouched, kToneRate));
            }
        }
    }

    void aNoteUnderTheBreathOfAWhistleStays() {
        const Signal note = sum(glide(constantly(1530), during({1.02, 1.28}, 0.015), 2.4), hiss(1e-4, 2.4));
        const Signal whistle = glide(
            constantly(1500),
            [](Seconds t) {
                return during({0.1, 1}, 0.2)(t) + during({1.3, 2.3}, 0.2)(t);
            },
            2.4);
        const Signal mended = after(sum(note, whistle), "dewhistle");
        QVERIFY(snr(slice(note, {1.08, 1.22}, kToneRate), slice(mended, {1.08, 1.22}, kToneRate)) > 20);
        QVERIFY(rms(slice(mended, {0, 0.9}, kToneRate)) < 1e-3 && rms(slice(mended, {1.4, 2.4}, kToneRate)) < 1e-3);
    }

    void theForeignToneGoesAndNotTheLouderSinger() {
        const Signal singer =
            sum(glide([](Seconds t) { return 880 + 10 * std::sin(33 * t); }, constantly(0.2), 4), hiss(1e-4, 4));
        const Signal sound = sum(singer, glide(constantly(1430), during({1.5, 2.5}, 0.08), 4));
        QCOMPARE_GT(snr(singer, after(sound, "dewhistle", {{"from", 1.4}, {"to", 2.6}})), snr(singer, sound) + 20);
    }

    void withNoRegionAWhistleIsPreferredToNotesThatRecur() {
        Signal tune = hiss(1e-4, 6);
        for (const Seconds start : {0.1, 1.6, 3.1, 4.6}) {
            tune = sum(tune, glide(constantly(660), during({start, start + 0.7}, start == 3.1 ? 0.22 : 0.12), 6));
        }
        const Signal sound = sum(tune, glide(wavering, during({2.3, 3.1}, 0.13), 6));
        QCOMPARE_GT(snr(tune, after(sound, "dewhistle")), snr(tune, sound) + 20);
    }

    void aSteadyWhistleGoesFromARegionThoughItSoundsAroundItToo() {
        const Signal sound = sum(babble(4), sine(2200, 0.03, 4, kToneRate));
        const Signal left = after(sound, "dewhistle", {{"from", 1.5}, {"to", 2.5}});
        QCOMPARE_LT(toneLevel(slice(left, {1.6, 2.4}, kToneRate), 2200, kToneRate), decibelsOf(0.03) - 30);
    }

    void theSeamOfANoteThatBelongsLeavesItsNeighbourAlone() {
        Signal tune = hiss(1e-4, 5);
        for (const Seconds start : {0.1, 1.1, 2.1, 4.1}) {
            tune = sum(tune, glide(constantly(1500), during({start, start + 0.4}, 0.1), 5));
        }
        const Signal sound = sum(tune, glide(constantly(1720), during({2.15, 2.9}, 0.03), 5));
        const Signal left = slice(after(sound, "seam", at(2.3, 1500)), {2.2, 2.45}, kToneRate);
        QCOMPARE_LT(toneLevel(left, 1500, kToneRate), -60);
        QCOMPARE_GT(toneLevel(left, 1720, kToneRate), decibelsOf(0.03) - 1.5); // the fitted waveform takes 1 dB
    }

    void aWhistleTakesItsEchoesAlong() {
        const Signal dry = glide([](Seconds t) { return 600 + 900 * t; }, during({1.5, 2.2}, 0.06), 5);
        Signal whistle = dry;
        std::mt19937 random(2);
        for (size_t delay = 300; delay < 8000; delay += 50 + random() % 200) {
            const double gain = (random() % 2 == 0 ? 0.25 : -0.25) * std::exp(-static_cast<double>(delay) / 2500);
            std::transform(&whistle[delay], &whistle.back(), dry.begin(), &whistle[delay],
                           [gain](double heard, double sent) { return heard + gain * sent; });
        }
        const Signal voice = babble(5);
        const Signal sound = sum(voice, whistle);
        QCOMPARE_GT(snr(voice, after(sound, "dewhistle", {{"from", 1.4}, {"to", 2.8}})), snr(voice, sound) + 15);
        QCOMPARE_GT(snr(voice, after(sound, "seam", at(1.55, 1995))), snr(voice, sound) + 15);
    }

    void aTrillGoes() {
        const Curve trilled = [](Seconds t) { return 2500 + 350 * std::abs(std::sin(80 * t)); };
        const Signal trill = glide(trilled, during({0.3, 1.3}, 0.2), 1.6);
        const Signal voice = babble(1.6);
        QCOMPARE_GT(snr(voice, after(sum(voice, trill), "dewhistle")), snr(voice, sum(voice, trill)) + 25);
    }

    void aToneLongerThanAStretchLeavesNoJoin() {
        const Signal room = hiss(1e-4, 21);
        const Signal left = after(sum(room, glide(wavering, during({0, 21}, 0.3, 0.2), 21)), "dewhistle");
        QVERIFY(std::ranges::max(slice(left, {9, 12}, kToneRate)) < 1e-3);
    }

    void countRemovesSeveralTonesStrongestFirst() {
        const Signal sound = sum(sum(sine(700, 0.2, 1, kToneRate), sine(1900, 0.1, 1, kToneRate)),
                                 sum(sine(3000, 0.05, 1, kToneRate), hiss(1e-4, 1)));
        const Signal left = after(sound, "dewhistle", {{"count", 2.0}});
        QVERIFY(toneLevel(left, 700, kToneRate) < -80 && toneLevel(left, 1900, kToneRate) < -80);
        QVERIFY(std::abs(toneLevel(left, 3000, kToneRate) - decibelsOf(0.05)) < 0.01);
    }

    void eachActionChangesTheSeamAlone_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QList<double>>("amplitudes"); // at 1000, 2000, 1500, 3000 and 440 Hz
        QTest::newRow("remove") << "{}" << QList<double>{0, 0.05, 0, 0, 0.2};
        QTest::newRow("overtones") << R"({"overtones": true})" << QList<double>{0, 0, 0, 0, 0.2};
        QTest::newRow("attenuate") << R"({"action": "attenuate", "db": -20})" << QList<double>{0.01, 0.05, 0, 0, 0.2};
        QTest::newRow("solo") << R"({"action": "solo", "overtones": true})" << QList<double>{0.1, 0.05, 0, 0, 0};
        QTest::newRow("transpose") << R"({"action": "transpose", "semitones": 7.01955, "overtones": true})"
                                   << QList<double>{0, 0, 0.1, 0.05, 0.2};
    }
    void eachActionChangesTheSeamAlone() {
        QFETCH(QString, arguments);
        QFETCH(QList<double>, amplitudes);
        const Signal sound = sum(
            sum(glide(constantly(1000), constantly(0.1), 1, {1, 0.5}), sine(440, 0.2, 1, kToneRate)), hiss(1e-4, 1));
        const Signal result = after(
            sound, "seam", at(0.5, 1020, argumentsFromJson(seamKind().parameters, parseJson(arguments.toStdString()))));
        for (const Hertz frequency : {1000, 2000, 1500, 3000, 440}) {
            QVERIFY(std::abs(amplitudeOf(toneLevel(result, frequency, kToneRate)) - amplitudes.takeFirst()) < 3e-4);
        }
    }

    void onePointRemovesTheDemonstrationsWhistle() {
        const Snapshot demo = demoDocument(sharedStore()).audio();
        const Snapshot mended = outcomeOf(demo, "seam", at(3, demoWhistleFrequency(3))).audio;
        for (const Seconds time : {2.4, 3.3, 4.2, 5.1, 6.1}) {
            const auto level = [&](const Snapshot& audio) {
                return toneLevel(slice(samplesOf(audio), {time - 0.01, time + 0.01}, 44100), demoWhistleFrequency(time),
                                 44100);
            };
            QVERIFY(level(mended) < level(demo) - 30);
        }
    }

    void aVerticalSeamTakesAClapWithItsTail() {
        const Signal room = hiss(1e-3, 1);
        const Signal clap = shaped(hiss(0.3, 1, 2), [](Seconds t) { return t < 0.5 ? 0 : std::exp((0.5 - t) / 0.01); });
        const Signal sound = sum(room, clap);
        QVERIFY(rms(after(sound, "seam", at(0.502, 3000, {{"vertical", true}}))) < 1.3 * rms(room));
        QVERIFY(snr(clap,
                    after(sound, "seam", at(0.502, 3000, {{"vertical", true}, {"action", std::string("solo")}}))) > 30);
        QVERIFY(failureOf<UsageError>([&] {
                    after(sound, "seam", at(0.5, 3000, {{"vertical", true}, {"action", std::string("transpose")}}));
                }).contains("no pitch"));
    }

    void whereThereIsNothingToFollowItSaysSoAndChangesNothing() {
        const Snapshot audio = monoOf(hiss(0.1, 2));
        for (const Outcome& outcome : {outcomeOf(audio, "dewhistle"), outcomeOf(audio, "seam", at(1, 1000)),
                                       outcomeOf(audio, "seam", at(1, 1000, {{"vertical", true}}))}) {
            QVERIFY(outcome.audio.sameState(audio));
            QVERIFY(outcome.summary.starts_with("There is no"));
        }
    }

    void theOutlineOfASeamSelectsItAndSurvivesARecipe() {
        const Signal low = sine(600, 0.1, 2, kToneRate);
        const Snapshot audio = monoOf(sum(low, glide(wavering, during({0.2, 1.8}, 0.1), 2)));
        Progress progress;
        const FoundSeam seam = seamOf(completed(seamKind().parameters, at(1, wavering(1))), audio, progress);
        const Value shapes = std::vector{outlineOf(seam.partial.value(), kDefaultBand)};
        QVERIFY(valueFromJson(parameterNamed(selectionParameters(), "shapes"), valueToJson(shapes)) == shapes);
        QVERIFY(snr(low, samplesOf(outcomeOf(audio, "erase", {{"shapes", shapes}}).audio)) > 40);
    }

    void anOutlineAroundABoxWeighsAsThatBoxDoes() {
        const Selection box({{{{1, 2}, {100, 200}}}}, {0.1, 10});
        const Selection outline({shapeWithin({{1, 100}, {2, 100}, {2, 200}, {1, 200}})}, {0.1, 10});
        for (const auto& [time, frequency] : {std::pair{1.5, 150.0}, {0.96, 150}, {1.5, 207}, {1.5, 80}, {2.2, 150}}) {
            float expected = 0;
            float weight = 0;
            box.weigh(time, {&frequency, 1}, {}, {&expected, 1});
            outline.weigh(time, {&frequency, 1}, {}, {&weight, 1});
            QVERIFY(std::abs(weight - expected) < 1e-6);
        }
    }

    void anyPointsAndSettingsGiveFiniteSound() {
        std::mt19937 random(3);
        const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        for (int trial = 0; trial < 60; ++trial) {
            const Seconds length = between(0.001, 0.7);
            const Hertz pitch = 20 * std::pow(399, between(0, 1));
            const Snapshot audio = monoOf(sum(sine(pitch, 0.3, length, kToneRate), hiss(trial % 3 * 0.01, length)));
            std::vector<PathPoint> path{{between(0, length), pitch}};
            for (int more = trial % 4; more > 0; --more) {
                path.push_back({between(-0.2, 1), between(-500, 9000)});
            }
            Arguments arguments{
                {"path", path}, {"band", std::exp2(between(2, 11))}, {"overtones", true}, {"vertical", trial % 5 == 0}};
            if (trial % 7 == 0) {
                arguments.set("corridor_hz", between(0, 300));
            }
            QVERIFY(rms(samplesOf(outcomeOf(audio, "seam", arguments).audio)) < 0.5);
        }
    }
};

AUDIOBRUSH_TEST(SeamEditsTest)

} // namespace ab::test

#include "seam_edits_test.moc"
