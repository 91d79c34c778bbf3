#include "core/features/plugins/catalogue.h"
#include "tests/core/revision/revising.h"
#include "tests/support/editing.h"
#include "tests/support/failure.h"
#include "tests/support/plugins.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class PluginsTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    static Snapshot through(const Snapshot& audio, const char* id, const char* values, Arguments more = {}) {
        more.merge({{"id", std::string(id)}, {"set", std::string(values)}});
        Document document{History({"Original", {}, audio})};
        Progress progress;
        return document.apply(Edit(editKind("plugin"), more), sharedStore(), progress).audio;
    }

    static Snapshot noises(int channels) {
        std::vector<Signal> planes(channels);
        std::ranges::generate(planes, [seed = 0U]() mutable { return whiteNoise(0.05, kRate, seed++); });
        return snapshotOf(planes, kRate);
    }

private slots:
    void initTestCase() { useTrialPlugins(); }

    void effectsAreListedWithControlsAndPresetsPastABrokenLibrary() {
        const auto catalogue = installedPlugins(Progress());
        const PluginInfo& amplifier = catalogue->withId(kAmplifier);
        QCOMPARE(amplifier.controls.size(), 1U);
        QCOMPARE(std::pair(amplifier.controls[0].symbol, amplifier.controls[0].minimum),
                 std::pair(std::string("gain"), -90.0));
        QCOMPARE(amplifier.presets.at("Quiet").at("gain"), -20);
        QCOMPARE(catalogue->withId("ladspa:1").controls.at(0).symbol, "fault");
        QVERIFY(catalogue->warnings.at(0).find("broken_plugins") != std::string::npos);
        QVERIFY(failureOf([&] { catalogue->withId("http://lv2plug.in/plugins/eg-metro"); }).contains("not installed"));
    }

    void aMonoPluginRunsOnEachChosenChannelWithItsValuesOrItsPreset() {
        const Snapshot audio = noises(3);
        const Snapshot result = through(audio, kAmplifier, R"({"gain": -6})", {{"channels", std::vector{1, 3}}});
        QCOMPARE_GT(snr(scaled(samplesOf(audio, 2), amplitudeOf(-6)), samplesOf(result, 2)), 100);
        QVERIFY(samplesOf(result, 1) == samplesOf(audio, 1));
        const Snapshot quiet = through(audio, kAmplifier, "{}", {{"preset", std::string("Quiet")}});
        QCOMPARE_GT(snr(scaled(samplesOf(audio), 0.1), samplesOf(quiet)), 100);
    }

    void latencyIsTakenOutAndAStereoPluginTakesAnyChannels() {
        for (const int channels : {1, 2, 3}) {
            const Snapshot audio = noises(channels);
            const Snapshot result = through(audio, kStereoLimiter, R"({"ingain": -6})");
            QCOMPARE_GT(snr(scaled(samplesOf(audio, channels - 1), amplitudeOf(-6)), samplesOf(result, channels - 1)),
                        60);
        }
    }

    void aPluginOfOneRateIsGivenThatRate() {
        const Signal tone = sine(700, 0.2, 1, kRate);
        const Signal result = samplesOf(through(snapshotOf({tone}, kRate), "ladspa:2", "{}"));
        QCOMPARE_GT(snr(scaled(slice(tone, {0.1, 0.9}, kRate), 0.5), slice(result, {0.1, 0.9}, kRate)), 80);
    }

    void aStrokeMixesItInUnderTheBrushAlone() {
        const Snapshot audio = snapshotOf({sum(sine(500, 0.1, 4, kRate), sine(3000, 0.1, 4, kRate))}, kRate);
        const Snapshot result = through(audio, "ladspa:1", "{}",
                                        {{"path", std::vector<PathPoint>{{2, 3000}, {3, 3000}}}, {"radius_hz", 400.0}});
        const Signal middle = slice(samplesOf(result), {2.1, 2.9}, kRate);
        QCOMPARE(std::pair(qRound(toneLevel(middle, 3000, kRate)), qRound(toneLevel(middle, 500, kRate))),
                 std::pair(-26, -20));
        QVERIFY((TimeRange{1.8, 3.2}.covers(changedTime(audio, result))));
    }

    void aPluginThatCrashesHangsOrGivesNanIsNamed() {
        const auto failure = [](const char* values) {
            return failureOf([&] { through(noises(1), "ladspa:1", values); });
        };
        QVERIFY(failure(R"({"fault": 1})").contains("“Faulty <b>half” crashed"));
        QVERIFY(failure(R"({"fault": 3})").contains("NaN"));
        qputenv("AUDIOBRUSH_PLUGIN_PATIENCE", "1");
        QVERIFY(failure(R"({"fault": 2})").contains("did not answer"));
        qunsetenv("AUDIOBRUSH_PLUGIN_PATIENCE");
    }

    void aChangeThatThePluginDidNotHearDoesNotRunItAgain() {
        Revising work;
        work.dip(1, 2);
        work.dip(11, 11.5);
        work.apply(
            "plugin",
            {{"id", std::string(kAmplifier)}, {"set", std::string(R"({"gain": -6})")}, {"from", 12.0}, {"to", 13.0}});
        QCOMPARE(work.revise({.step = 1, .on = false}).rerun, 0);
        QCOMPARE(work.revise({.step = 2, .on = false}).rerun, 1);
        QVERIFY(work.matchesItsRecipe());
    }

    void wrongValuesAndPathsAreRefused() {
        const auto failure = [](const char* id, const char* values) {
            return failureOf([&] { through(noises(1), id, values); });
        };
        QVERIFY(failure(kAmplifier, R"({"gain": 99})").contains("from -90 to 24"));
        QVERIFY(failure(kAmplifier, R"({"volume": 1})").contains("It has: gain"));
        QVERIFY(failure(kAmplifier, R"({"gain": "loud"})").contains("a number for each"));
        QVERIFY(failure(TRIAL_PLUGINS_DIR "/libtrial_plugins.so", "{}").contains("not installed"));
    }
};

AUDIOBRUSH_TEST(PluginsTest)

} // namespace ab::test

#include "plugins_test.moc"
