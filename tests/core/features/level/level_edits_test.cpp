#include "core/edit/audition.h"
#include "tests/support/editing.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>

namespace ab::test {

class LevelEditsTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    static Decibels levelIn(const Snapshot& audio, Hertz frequency, TimeRange time, int channel = 0) {
        return toneLevel(slice(samplesOf(audio, channel), time, kRate), frequency, kRate);
    }

    static Snapshot twoTones() {
        return snapshotOf({sum(sine(500, 0.25, 3, kRate), sine(3000, 0.25, 3, kRate))}, kRate);
    }

    /// The mean power of the sinusoids across a band, in decibels.
    static Decibels bandLevel(const Snapshot& audio, FrequencyRange band, TimeRange time) {
        const Signal part = slice(samplesOf(audio), time, kRate);
        double power = 0;
        for (int i = 0; i <= 100; ++i) {
            power += std::pow(amplitudeOf(toneLevel(part, band.begin + band.size() * i / 100, kRate)), 2) / 101;
        }
        return decibelsOf(std::sqrt(power));
    }

private slots:
    void gainScalesInsideTheBoxAndNothingElse() {
        const Snapshot after =
            edited(twoTones(), "gain", {{"db", -30.0}, {"from", 1.0}, {"to", 2.0}, {"low", 2000.0}, {"high", 4000.0}});
        QCOMPARE_LT(std::abs(levelIn(after, 3000, {1.1, 1.9}) - (decibelsOf(0.25) - 30)), 0.01);
        QCOMPARE_LT(std::abs(levelIn(after, 500, {1.1, 1.9}) - decibelsOf(0.25)), 0.001);
        QVERIFY(TimeRange({0.92, 2.08}).covers(changedTime(twoTones(), after)));
    }

    void anyEditLeavesDistantSamplesAndOtherChannelsBitIdentical() {
        std::mt19937 random(5);
        const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        for (int trial = 0; trial < 24; ++trial) {
            const int rate = std::array{8000, 22050, 96000}[trial % 3];
            const Snapshot before = snapshotOf({whiteNoise(0.1, 2 * rate, trial), whiteNoise(0.1, 2 * rate, 99)}, rate,
                                               trial % 2 == 0 ? Precision::Single : Precision::Double);
            const Hertz band = std::exp2(between(4, 11));
            const TimeRange time{between(0.6, 0.9), between(0.91, 1.3)};
            const Snapshot after = edited(before, std::array{"gain", "erase", "blend", "brush"}[trial % 4],
                                          {{"db", between(-60, 12)},
                                           {"from", time.begin},
                                           {"to", time.end},
                                           {"low", between(0, 3000)},
                                           {"band", band},
                                           {"channels", std::vector{1}},
                                           {"radius_s", 0.005},
                                           {"path", std::vector<PathPoint>{{time.begin, 500}, {time.end, 3000}}}});
            const GaborFrame frame(rate, band);
            const TimeRange changed = changedTime(before, after);
            QVERIFY(!changed.empty());
            QVERIFY(time.widened(0.005 + 8.5 * frame.cell().duration).covers(changed));
            QVERIFY(changedTime(before, after, 1).empty());
        }
    }

    void erasingAStretchOfTimeLeavesDigitalSilence() {
        const Snapshot after = edited(twoTones(), "erase", {{"from", 1.0}});
        QCOMPARE(rms(slice(samplesOf(after), {1.07, 3}, kRate)), 0.0);
    }

    void edgesDoNotClickEvenAtTheFinestTimeResolution() {
        const Snapshot before = snapshotOf({sine(100, 0.5, 1, kRate)}, kRate);
        const Signal after = samplesOf(edited(before, "erase", {{"from", 0.3025}, {"to", 0.6025}, {"band", 2048.0}}));
        // Cut at its crests, the tone would jump by 0.5. Its own steepest step is 0.02.
        for (size_t i = 1; i < after.size(); ++i) {
            QCOMPARE_LT(std::abs(after[i] - after[i - 1]), 0.03);
        }
    }

    void keepingAndErasingAddUpToTheWhole() {
        const Snapshot before = snapshotOf({whiteNoise(0.1, 3 * kRate, 2)}, kRate);
        const Arguments box{{"from", 1.0}, {"to", 1.5}, {"low", 900.0}, {"high", 2500.0}, {"feather_hz", 200.0}};
        const Signal kept = samplesOf(edited(before, "keep", box));
        QCOMPARE_GE(snr(samplesOf(before), sum(kept, samplesOf(edited(before, "erase", box)))), 120);
        QCOMPARE(rms(slice(kept, {0, 0.9}, kRate)), 0.0);

        SelectionAudition audition(before, Selection({Shape{{{1, 1.5}, {900, 2500}}}}, {0.005, 200}), {0},
                                   GaborFrame(kRate, 64));
        std::vector<float> heard(3 * kRate);
        for (Frames start = 0; start < 3 * kRate; start += 160) {
            audition.read(0, start, std::span(heard).subspan(start, 160));
        }
        QCOMPARE_GE(snr(kept, {heard.begin(), heard.end()}), 120);
    }

    void aSubtractedShapeIsSpared() {
        const std::vector<Shape> shapes{{{.time = {0.5, 2.5}}}, {{{1, 2}, {2500, 3500}}, true}};
        const Snapshot after = edited(twoTones(), "erase", {{"shapes", shapes}});
        QCOMPARE_LT(std::abs(levelIn(after, 3000, {1.1, 1.9}) - decibelsOf(0.25)), 0.01);
        QCOMPARE_LT(levelIn(after, 500, {1.1, 1.9}), -120);
        QCOMPARE_LT(levelIn(after, 3000, {0.6, 0.9}), -120);
    }

    void theFeatherFallsToHalfMidwayOut() {
        const Snapshot after =
            edited(twoTones(), "erase", {{"low", 1000.0}, {"high", 2600.0}, {"feather_hz", 800.0}, {"band", 16.0}});
        QCOMPARE_LT(std::abs(levelIn(after, 3000, {1, 2}) - decibelsOf(0.125)), 0.05);
    }

    void aStrokeDoesNotBuildUpAndDoesNotDependOnHowOftenItWasSampled() {
        const auto paint = [](std::vector<PathPoint> path) {
            return edited(twoTones(), "brush", {{"path", std::move(path)}, {"db", -20.0}, {"radius_hz", 300.0}});
        };
        std::vector<PathPoint> thereAndBack;
        for (int i = -100; i <= 100; ++i) {
            thereAndBack.push_back({0.5 + 0.02 * std::abs(i), 3000});
        }
        const Snapshot once = paint({{0.5, 3000}, {2.5, 3000}});
        QCOMPARE_LT(std::abs(levelIn(once, 3000, {1, 2}) - (decibelsOf(0.25) - 20)), 0.01);
        QCOMPARE_GE(snr(samplesOf(once), samplesOf(paint(thereAndBack))), 120);
        QCOMPARE_LT(
            std::abs(levelIn(paint({{0.5, 3000, 0.5}, {2.5, 3000, 0.5}}), 3000, {1, 2}) - decibelsOf(0.25 * 0.55)),
            0.01);
    }

    void aBrushOnALogarithmicAxisWidensWithFrequency() {
        // 150 Hz at 1 kHz is 15%: at 3.3 kHz that reaches the tone 300 Hz below, which a linear brush does not.
        Arguments stroke{{"path", std::vector<PathPoint>{{0, 3300}, {3, 3300}}},
                         {"radius_hz", 150.0},
                         {"hardness", 1.0},
                         {"db", -40.0},
                         {"band", 16.0}};
        QCOMPARE_GT(levelIn(edited(twoTones(), "brush", stroke), 3000, {1, 2}), decibelsOf(0.25) - 0.01);
        stroke.set("scale", std::string("log"));
        QCOMPARE_LT(levelIn(edited(twoTones(), "brush", stroke), 3000, {1, 2}), decibelsOf(0.25) - 39);
    }

    void aBrushFinerThanTheLatticeStillLands() {
        const Snapshot after = edited(
            twoTones(), "brush",
            {{"path", std::vector<PathPoint>{{1.2345, 3001}}}, {"radius_s", 1e-5}, {"radius_hz", 0.01}, {"band", 8.0}});
        QVERIFY(changedTime(twoTones(), after).contains(1.2345));
    }

    void blendingLeavesNeitherTheToneNorAHole() {
        const Signal noise = whiteNoise(0.01, 3 * kRate, 3);
        const Snapshot clean = snapshotOf({noise}, kRate);
        const Snapshot after = edited(snapshotOf({sum(noise, sine(3000, 0.25, 3, kRate))}, kRate), "blend",
                                      {{"low", 2800.0}, {"high", 3200.0}});
        const Decibels around = bandLevel(clean, {2000, 4000}, {0.5, 2.5});
        QCOMPARE_LT(levelIn(after, 3000, {0.5, 2.5}), around + 10);
        QCOMPARE_LT(std::abs(bandLevel(after, {2900, 3100}, {0.5, 2.5}) - around), 3);
    }

    void blendingBridgesALongBurstFromItsTwoSides() {
        Signal signal = whiteNoise(0.01, 4 * kRate, 4);
        std::ranges::copy(whiteNoise(0.3, 2 * kRate, 5), signal.begin() + kRate);
        const Snapshot after = edited(snapshotOf({signal}, kRate), "blend", {{"from", 0.95}, {"to", 3.05}});
        QCOMPARE_LT(std::abs(decibelsOf(rms(slice(samplesOf(after), {1.5, 2.5}, kRate)) / 0.01)), 2);
    }

    void restoringBringsTheOriginalBack() {
        const Snapshot erased = edited(twoTones(), "erase", {{"from", 1.0}, {"to", 2.0}, {"low", 2000.0}});
        QVERIFY(identical(edited(erased, "restore", {{"from", 0.5}, {"to", 2.5}}, twoTones()), twoTones()));
        const Snapshot painted = edited(erased, "brush",
                                        {{"mode", std::string("restore")},
                                         {"radius_hz", 300.0},
                                         {"path", std::vector<PathPoint>{{0, 3000}, {1.5, 3000}}}},
                                        twoTones());
        QCOMPARE_LT(std::abs(levelIn(painted, 3000, {1.05, 1.45}) - decibelsOf(0.25)), 0.01);
        QCOMPARE_LT(levelIn(painted, 3000, {1.6, 1.9}), -120);
    }

    void theResultDoesNotDependOnTheThreadCount() {
        const Snapshot before = snapshotOf({whiteNoise(0.1, 20 * kRate, 6)}, kRate);
        for (const char* kind : {"gain", "blend"}) {
            std::vector<Snapshot> results;
            for (const char* threads : {"1", "3"}) {
                qputenv("AUDIOBRUSH_THREADS", threads);
                results.push_back(edited(before, kind, {{"db", -10.0}, {"low", 1000.0}, {"high", 1500.0}}));
            }
            qunsetenv("AUDIOBRUSH_THREADS");
            QVERIFY(identical(results[0], results[1]));
        }
    }

    void nanDoesNotSpread() {
        Signal signal = sine(3000, 0.25, 1, kRate);
        signal[8000] = std::nan("");
        const Signal after = samplesOf(edited(snapshotOf({signal}, kRate), "gain", {{"db", -6.0}, {"low", 2000.0}}));
        QVERIFY(std::ranges::all_of(after, [](double sample) { return std::isfinite(sample); }));
    }

    void aRegionThatMissesTheRecordingIsNamed() {
        const auto failure = [](const Arguments& region) {
            return failureOf([&] { edited(twoTones(), "erase", region); });
        };
        QVERIFY(failure({{"from", 4.0}}).contains("ends at 3 s"));
        QVERIFY(failure({{"low", 9000.0}}).contains("above 8000 Hz"));
        QVERIFY(failure({{"from", 2.0}, {"to", 1.0}}).contains("must be later"));
        QVERIFY(failure({{"channels", std::vector{2}}}).contains("no channel 2"));
    }
};

AUDIOBRUSH_TEST(LevelEditsTest)

} // namespace ab::test

#include "level_edits_test.moc"
