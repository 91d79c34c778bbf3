#include "core/base/json.h"
#include "core/edit/recipe.h"
#include "core/edit/region_arguments.h"
#include "core/features/checkup/checkup.h"
#include "core/features/checkup/remedies.h"
#include "tests/core/features/checkup/faults.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>

namespace ab::test {

class CheckupTest : public QObject {
    Q_OBJECT

    static std::vector<Finding> findingsIn(const Snapshot& audio) {
        Progress progress;
        return Checkup().findingsIn(audio, channelsOf({}, audio), audio.whole(), progress);
    }

    static QString kindsOf(const std::vector<Finding>& findings) {
        QStringList kinds;
        for (const Finding& finding : findings) {
            kinds << QString::fromStdString(nameOf(finding.kind));
        }
        return kinds.join(' ');
    }

    static Json reportOf(const Edit& edit, const Snapshot& audio) {
        Progress progress;
        Json report;
        edit.run({audio, audio, sharedStore(), progress}).report(report);
        return report;
    }

    /// By way of a recipe.
    static Snapshot repaired(Snapshot audio, const std::vector<Finding>& findings) {
        for (const Finding& finding : findings) {
            const Edit edit =
                parseRecipe(recipeText({recipeEntry(repairOf(finding, audio, channelsOf({}, audio)))})).front();
            audio = edited(audio, edit.kind().name, edit.arguments());
        }
        return audio;
    }

private slots:
    void cleanSoundHasNoFindings_data() {
        QTest::addColumn<Signal>("sound");
        const auto note = [](TimeRange time, Hertz pitch, int harmonics, double decay) {
            Signal signal(3 * kMusicRate);
            addNote(signal, time, pitch, 0.1, harmonics, decay);
            return signal;
        };
        Signal melody(4 * kMusicRate);
        for (const int beat : {0, 1, 2, 3}) {
            melody = withWhistle(melody, {0.2 + 0.9 * beat, 1 + 0.9 * beat}, 1760 * std::exp2(beat / 4.0), 0);
        }
        Signal square(2 * kMusicRate);
        std::ranges::generate(square, [i = 0]() mutable { return ++i / 256 % 2 == 0 ? 0.3 : -0.3; });
        Signal coarse = scaled(tune(3), 3);
        std::ranges::for_each(coarse, [](double& sample) { sample = std::round(sample * 512) / 512; });
        QTest::newRow("a tune") << tune(6);
        QTest::newRow("drums") << sum(tune(3), drums(3, 0.4, 0.1, 2));
        Signal kicks = tune(5);
        for (size_t i = 0; i < kicks.size(); ++i) {
            const Seconds t = static_cast<Seconds>(i % (kMusicRate / 4)) / kMusicRate;
            kicks[i] += 0.3 * smoothStep(100 * t) * smoothStep(1 - 4 * t) *
                        std::sin(kFullTurn * (15 * t - 3 * std::expm1(-25 * t)));
        }
        QTest::newRow("bass drums") << kicks;
        QTest::newRow("a high note with harmonics") << note({0, 3}, 1234, 4, 0);
        QTest::newRow("a bell") << note({0, 3}, 2345, 1, 2);
        QTest::newRow("a melody of pure tones") << melody;
        QTest::newRow("a bass at full scale") << sine(41, 1, 2, kMusicRate);
        QTest::newRow("a square wave") << square;
        QTest::newRow("ten bits") << coarse;
        QTest::newRow("a second's pause") << withDropout(tune(4), {1.5, 2.5});
        QTest::newRow("silence") << Signal(kMusicRate);
        QTest::newRow("one sample") << Signal{0.5};
    }

    void cleanSoundHasNoFindings() {
        QFETCH(Signal, sound);
        QCOMPARE(kindsOf(findingsIn(mono(sound))), "");
    }

    void aFaultIsFoundWhereItIsAndItsRepairRemovesIt_data() {
        QTest::addColumn<Signal>("damaged");
        QTest::addColumn<QString>("kind");
        QTest::addColumn<double>("from");
        QTest::addColumn<double>("to");
        QTest::addColumn<double>("hertz");
        QTest::addColumn<double>("gain");
        const Signal clean = tune(6);
        const auto row = [](const char* name, const Signal& damaged, const char* kind, TimeRange time, Hertz frequency,
                            Decibels gain) {
            QTest::newRow(name) << damaged << kind << time.begin << time.end << frequency << gain;
        };
        row("hum", withHum(clean, 60), "hum", {0, 6}, 60, 20);
        row("a whistle", withWhistle(clean, {2, 4}, 3300), "whistle", {2, 4}, 3300, 20);
        row("a steady tone", withWhistle(clean, {2, 3}, 3400, 0), "whistle", {2, 3}, 3400, 20);
        row("a short whistle", withWhistle(clean, {2, 2.3}, 3300, 20), "whistle", {2, 2.3}, 3300, 15);
        row("a beep", withWhistle(clean, {2, 2.12}, 3400, 0), "whistle", {2, 2.12}, 3400, 15);
        Signal harsh = clean;
        addNote(harsh, {2, 2.15}, 3400, 0.05, 2);
        row("a beep with overtones", harsh, "whistle", {2, 2.15}, 3400, 10);
        row("a pop", withPop(clean, 2.2), "clicks", {2.2, 2.24}, 0, 10); // its repair looks for a thump too
        row("rumble", withRumble(clean), "rumble", {0, 6}, 0, 20);
        row("a whine", sum(clean, sine(1500, 0.004, 6, kMusicRate)), "whistle", {0, 6}, 1500, 15);
        row("two clicks", withClick(withClick(clean, 1.2), 4.8), "clicks", {1.2, 4.8}, 0, 20);
        row("a dropout", withDropout(clean, {2.1, 2.12}), "dropout", {2.1, 2.12}, 0, 15);
        row("hiss", sum(clean, whiteNoise(0.01, std::ssize(clean), 5)), "noise", {0, 6}, 0, 6);
    }

    void aFaultIsFoundWhereItIsAndItsRepairRemovesIt() {
        QFETCH(Signal, damaged);
        QFETCH(QString, kind);
        QFETCH(double, from);
        QFETCH(double, to);
        QFETCH(double, hertz);
        QFETCH(double, gain);
        const std::vector<Finding> findings = findingsIn(mono(damaged));
        QCOMPARE(kindsOf(findings), kind);
        QCOMPARE_LT(std::abs(findings[0].time.begin - from), 0.05);
        QCOMPARE_LT(std::abs(findings[0].time.end - to), 0.05);
        QCOMPARE_LE(std::abs(findings[0].frequency - hertz), 0.01 * hertz);
        const Snapshot after = repaired(mono(damaged), findings);
        QCOMPARE_GT(snr(tune(6), samplesOf(after)), snr(tune(6), damaged) + gain);
        QCOMPARE(kindsOf(findingsIn(after)), "");
    }

    void theRepairEditTakesOnlyTheFaultsThatAreNamed() {
        const Snapshot audio = mono(withHum(withWhistle(tune(6), {2, 4}, 3300), 60));
        QCOMPARE(kindsOf(findingsIn(edited(audio, "repair", {}))), "");
        QCOMPARE(kindsOf(findingsIn(edited(audio, "repair", {{"faults", std::string("clicks, Hum")}}))), "whistle");
        QVERIFY(failureOf([&] {
                    edited(audio, "repair", {{"faults", std::string("wow")}});
                }).contains("no fault “wow”"));
    }

    void oneRepairTakesPopsAndShortWhistles() {
        const Signal clean = tune(6);
        Signal damaged = clean;
        for (const Seconds start : {0.7, 2.2, 3.7, 5.2}) {
            damaged = withPop(withWhistle(damaged, {start, start + 0.4}, 3420, 20), start - 0.3);
        }
        const Signal after = samplesOf(edited(mono(damaged), "repair", {}));
        const auto worstOf = [&](const Signal& signal) {
            const auto [least, most] = std::ranges::minmax(sum(signal, scaled(clean, -1)));
            return decibelsOf(std::max(most, -least));
        };
        QCOMPARE_GT(snr(clean, after), snr(clean, damaged) + 10);
        QCOMPARE_LT(worstOf(after), worstOf(damaged) - 10);
    }

    void repairLooksAgainAfterEachRepair() {
        const Signal whistle = scaled(withWhistle(Signal(4 * kMusicRate), {1, 3}, 5000), 10);
        const Signal damaged = withClick(sum(tune(4), whistle), 2.2);
        QCOMPARE(kindsOf(findingsIn(mono(damaged))), "whistle");
        const Json report = reportOf(Edit(editKind("repair"), {}), mono(damaged));
        QCOMPARE(report["findings"].size(), 2U);
        QVERIFY(report["findings"][1]["kind"] == "clicks");
    }

    void theClicksThatAreCountedAreThoseThatAreRepaired() {
        for (const int count : {2, 40}) {
            std::mt19937 random(3);
            std::vector<Signal> channels{tune(6), tune(6, 2)};
            for (int i = 0; i < count; ++i) {
                // A loud one, a faint one beside it, and one in the other channel.
                const size_t place = 4000 + i * 80000 / count + random() % 500;
                channels[0][place] += 0.4;
                channels[0][place + 200] += 0.01;
                channels[1][place + 100] += 0.01;
            }
            const Snapshot audio = snapshotOf(channels, kMusicRate);
            const std::vector<Finding> findings = findingsIn(audio);
            QCOMPARE(kindsOf(findings), "clicks");
            QCOMPARE_GT(findings[0].clickCount, count);
            QCOMPARE(reportOf(repairOf(findings[0], audio, {0, 1}), audio)["click_count"].get<int64_t>(),
                     findings[0].clickCount);
        }
    }

    void findingNothingItSaysWhatItLookedFor() {
        Progress progress;
        const Snapshot audio = mono(tune(1));
        const Edit edit(editKind("repair"), {{"faults", std::string("rumble,hum")}});
        QVERIFY(edit.run({audio, audio, sharedStore(), progress})
                    .summary.starts_with("The check-up found none of these: hum, rumble."));
        QVERIFY(reportOf(edit, audio)["looked_for"] == Json::array({"hum", "rumble"}));
    }

    void aShortTrillIsListed() {
        Signal signal = tune(6);
        for (int i = 0; i < 2 * kMusicRate / 5; ++i) {
            const Seconds t = static_cast<Seconds>(i) / kMusicRate;
            signal[2 * kMusicRate + i] += 0.1 * smoothStep(std::min(t, 0.4 - t) / 0.02) *
                                          std::sin(kFullTurn * 3400 * t + std::sin(kFullTurn * 125 * t));
        }
        QCOMPARE(kindsOf(findingsIn(mono(signal))), "whistle");
    }

    void aFadeOutDoesNotHideHiss() {
        Signal signal = sum(tune(8), whiteNoise(0.01, 8 * kMusicRate, 5));
        for (int left = 0; left < 3 * kMusicRate; ++left) {
            signal.rbegin()[left] *= left / (3.0 * kMusicRate);
        }
        QCOMPARE(kindsOf(findingsIn(mono(signal))), "noise");
    }

    void digitalSilenceDoesNotHideHissOrRumble() {
        Signal signal = withRumble(sum(tune(5), whiteNoise(0.01, 5 * kMusicRate, 5)));
        signal.resize(3 * signal.size());
        QCOMPARE(kindsOf(findingsIn(mono(signal))), "rumble noise");
    }

    void aBoxShowsHissThatLastsOnlyForAWhile() {
        Signal hiss = whiteNoise(0.01, 10 * kMusicRate, 5);
        std::fill_n(hiss.begin(), 4 * kMusicRate, 0.0);
        const Snapshot audio = mono(sum(tune(10), hiss));
        const Snapshot after = edited(audio, "repair", {{"from", 4.0}});
        QCOMPARE_GT(snr(tune(10), samplesOf(after)), snr(tune(10), samplesOf(audio)) + 5);
    }

    void aSteadyWhistleThatIsOftenCoveredIsFittedThoughItsLineStrays() {
        const Snapshot audio = mono(tune(6));
        Finding whistle{.kind = FaultKind::Whistle, .time = {1, 5}, .band = {1100, 1400}, .frequency = 1200};
        for (int i = 0; i < 20; ++i) {
            whistle.track.push_back({1 + 0.2 * i, i % 10 == 5 ? 1350.0 : 1200.0});
        }
        QCOMPARE(repairOf(whistle, audio, {0}).kind().name, "dehum");
        whistle.clearShare = 0.9;
        const Edit seam = repairOf(whistle, audio, {0});
        QCOMPARE(seam.arguments().get<std::vector<PathPoint>>("path").size(), 18U);
        QCOMPARE_LT(seam.arguments().number("high"), 1300);
    }

    void aToneInTuneIsAWhistleIfNoMelodyGoesWithIt() {
        QCOMPARE(kindsOf(findingsIn(mono(withWhistle(Signal(2 * kMusicRate), {0.2, 1}, 1760, 0)))), "whistle");
    }

    void theLevelOfNoiseIsItsRootMeanSquare() {
        const std::vector<Finding> findings = findingsIn(mono(sum(tune(4), whiteNoise(0.01, 4 * kMusicRate, 3))));
        QCOMPARE(kindsOf(findings), "noise");
        QCOMPARE_LT(std::abs(findings[0].level + 40), 2);
    }

    void everyDropoutIsFoundToTheSampleInFewRowsAndOnlyItsChannelIsHealed() {
        std::mt19937 random(7);
        Signal right = tune(6, 2);
        std::vector<FrameRange> gaps;
        for (Frames start = 3000; start < 5 * kMusicRate; start += 4000 + random() % 4000) {
            gaps.push_back({start, start + 80 + static_cast<Frames>(random() % 560)});
            std::fill(&right[gaps.back().begin], &right[gaps.back().end], gaps.size() % 2 == 0 ? 0 : 0.01);
        }
        const Snapshot audio = snapshotOf({tune(6), right}, kMusicRate);
        const std::vector<Finding> findings = findingsIn(audio);
        QCOMPARE_LE(findings.size(), 6U);
        std::vector<FrameRange> found;
        for (const Finding& finding : findings) {
            QVERIFY(finding.kind == FaultKind::Dropout && finding.channels == std::vector{1});
            for (const TimeRange& spot : finding.spots) {
                found.push_back(audio.framesIn(spot));
            }
        }
        QVERIFY(found == gaps);
        const Snapshot after = repaired(audio, findings);
        QVERIFY(samplesOf(after, 0) == samplesOf(audio, 0));
        QCOMPARE_GT(snr(tune(6, 2), samplesOf(after, 1)), snr(tune(6, 2), right) + 6);
    }

    void clippingIsCountedAtAnyLevelAndDeclipChangesNoOtherSample() {
        const Signal clean = tune(2);
        for (const double scale : {5.0, 0.3}) {
            const Snapshot audio = mono(scaled(clippedAt(0.2, clean), scale));
            const std::vector<Finding> findings = findingsIn(audio);
            QCOMPARE(kindsOf(findings), "clipping");
            QCOMPARE_LT(std::abs(findings[0].level - decibelsOf(0.2 * scale)), 0.01);
            QCOMPARE(findings[0].clippedSamples,
                     std::ranges::count_if(clean, [](double sample) { return std::abs(sample) >= 0.2; }));
            const Signal before = samplesOf(audio);
            const Signal after = samplesOf(repaired(audio, findings));
            for (size_t i = 0; i < clean.size(); ++i) {
                QVERIFY(std::abs(clean[i]) < 0.2 ? after[i] == before[i] : after[i] / before[i] >= 1);
            }
            QCOMPARE_GT(snr(scaled(clean, scale), after), snr(scaled(clean, scale), before) + 10);
        }
        QVERIFY(identical(edited(mono(clean), "declip", {}), mono(clean)));
    }

    void declipWarnsOfPeaksOverFullScale() {
        Progress progress;
        for (const double scale : {5.0, 1.0}) {
            const Snapshot audio = mono(scaled(clippedAt(0.2, tune(1)), scale));
            const Outcome outcome = Edit(editKind("declip"), {}).run({audio, audio, sharedStore(), progress});
            QCOMPARE(overloadWarnings(outcome.audio).empty(), scale == 1);
        }
    }

    void faultsAcrossPiecesAreOneFindingEachAndLookingAgainFollowsAnEdit() {
        // Two pieces meet at 13 s.
        const Snapshot audio = mono(withDropout(withWhistle(tune(26), {12, 14.5}, 3300), {12.99, 13.01}));
        Checkup checkup;
        Progress progress;
        const auto look = [&](const Snapshot& state) {
            return checkup.findingsIn(state, {0}, state.whole(), progress);
        };
        const std::vector<Finding> findings = look(audio);
        QCOMPARE(kindsOf(findings), "dropout whistle");
        QVERIFY(findings[0].spots.size() == 1 && findings[0].spots[0] == TimeRange({12.99, 13.01}));
        QVERIFY(findings[1].time.covers({12.05, 14.45}));
        QCOMPARE(kindsOf(look(repaired(audio, {findings[0]}))), "whistle");
        QCOMPARE(kindsOf(look(audio)), "dropout whistle");
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, look(audio));
    }
};

AUDIOBRUSH_TEST(CheckupTest)

} // namespace ab::test

#include "checkup_test.moc"
