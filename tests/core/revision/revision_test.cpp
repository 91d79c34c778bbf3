#include "core/document/project_file.h"
#include "core/revision/step_places.h"
#include "tests/core/io/sound_folder.h"
#include "tests/core/revision/revising.h"
#include "tests/support/editing.h"
#include "tests/support/failure.h"
#include "tests/support/runner.h"

#include <QTest>

namespace ab::test {

class RevisionTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = Revising::kRate;

    static Arguments stroke(Seconds from, Seconds to) {
        return {{"path", std::vector<PathPoint>{{from, 500}, {to, 900}}},
                {"db", -30.0},
                {"radius_s", 0.02},
                {"radius_hz", 100.0}};
    }

private slots:
    void onlyTheStepsWhoseInputChangedAreRunAgain() {
        Revising work;
        for (const Seconds at : {1.0, 9.0, 1.1, 13.0, 17.0}) {
            work.apply("brush", stroke(at, at + 0.3));
        }
        const History before = work.document.history;
        QCOMPARE(work.revise({.step = 1, .on = false}).rerun, 1);
        QVERIFY(work.matchesItsRecipe());
        QCOMPARE(work.document.history.recipeEntries().size(), 4U);
        for (const int number : {2, 4, 5}) {
            QCOMPARE(work.step(number).change, before.steps()[number]->change);
        }
        work.revise({.step = 1, .on = true});
        QVERIFY(identical(work.document.audio(), before.current().audio));
    }

    void theAmountMixesAStepWithItsInput() {
        Revising work;
        work.apply("erase", {{"from", 2.0}, {"to", 3.0}});
        work.revise({.step = 1, .settings = {{"amount", 0.25}}});
        const auto part = [](const Snapshot& audio) { return slice(samplesOf(audio), {2, 3}, kRate); };
        QCOMPARE_GT(snr(scaled(part(work.step(0).audio), 0.75), part(work.document.audio())), 120);
        QVERIFY(work.matchesItsRecipe());
        work.revise({.step = 1, .settings = {{"amount", 0.0}}});
        QCOMPARE(work.step(1).standing.state, StepState::Idle);
        QVERIFY(failureOf([&] {
                    work.apply("resynth", {{"stretch", 2.0}, {"amount", 0.5}, {"count", 1.0}});
                }).contains("no amount"));
    }

    void laterStepsAndLabelsMoveWithTheirSound() {
        Revising work;
        work.apply("cut", {{"from", 2.0}, {"to", 5.0}});
        work.dip(0.5, 1);
        work.dip(6, 7);
        work.apply("clone", {{"from", 8.0}, {"to", 8.5}, {"shift_s", 7.5}});
        work.document.setLabels({{"word", {6, 7}}}, "Label");
        work.revise({.step = 1, .on = false});
        QCOMPARE(work.document.audio().duration(), 20);
        QCOMPARE(work.argumentsAt(2).number("from"), 0.5);
        QCOMPARE(work.argumentsAt(3).number("from"), 9);
        QCOMPARE(work.argumentsAt(4).number("shift_s"), 10.5);
        QCOMPARE(work.document.labels(), std::vector<Label>({{"word", {9, 10}}}));
        work.revise({.step = 1, .on = true, .settings = {{"to", 3.0}}});
        QCOMPARE(work.argumentsAt(3).number("from"), 8);
        QVERIFY(work.matchesItsRecipe());
    }

    void aStrokeAcrossAJoinSparesTheSoundThatComesBack() {
        Revising work;
        work.apply("cut", {{"from", 2.5}, {"to", 8.5}});
        work.apply("brush", stroke(2, 3));
        work.revise({.step = 1, .on = false});
        const auto part = [](const Snapshot& audio, TimeRange time) { return slice(samplesOf(audio), time, kRate); };
        QVERIFY(part(work.document.audio(), {2.8, 8.2}) == part(work.step(0).audio, {2.8, 8.2}));
        QCOMPARE_LT(snr(part(work.step(0).audio, {8.5, 9}), part(work.document.audio(), {8.5, 9})), 20);
    }

    void aStepWhoseSoundIsGoneIsSkippedUntilItComesBack() {
        Revising work;
        work.apply("insert", {{"at", 4.0}, {"copy_from", 10.0}, {"copy_to", 13.0}});
        work.dip(5, 6);
        work.dip(6.5, 8);
        work.document.setLabels({{"in", {5, 6}}}, "Label");
        const Snapshot whole = work.document.audio();
        const RevisionReport report = work.revise({.step = 1, .on = false});
        QCOMPARE(report.skipped, std::vector({2, 4}));
        QVERIFY(joined(report.warnings)
                    .contains("Step 2, “Gain −10 dB”, is now skipped. The sound that it was aimed at is gone."));
        QCOMPARE(work.argumentsAt(3).number("from"), 4);
        QVERIFY(work.document.labels().empty() && work.matchesItsRecipe());

        const SoundFolder folder;
        saveProject(folder.path("a.abrush"), work.document, work.progress);
        work.document = openDocument(folder.path("a.abrush"), sharedStore(), work.progress).document;
        work.revise({.step = 1, .on = true});
        QVERIFY(identical(work.document.audio(), whole));
        QCOMPARE(work.document.labels(), std::vector<Label>({{"in", {5, 6}}}));
    }

    void aMovedSentenceAndARestoringKeepTheirSources() {
        Revising work;
        work.apply("cut", {{"from", 1.0}, {"to", 2.0}});
        work.dip(3, 4);
        work.apply("cut", {{"from", 9.0}, {"to", 12.0}});
        work.dip(12, 13);
        work.apply("insert", {{"at", 14.0}, {"copy_from", 9.0}, {"copy_to", 12.0}, {"edits_ago", 2.0}});
        work.dip(15, 16);
        work.apply("restore", {{"step", 4.0}, {"from", 15.0}, {"to", 15.5}});
        work.revise({.step = 4, .drop = true});
        work.revise({.step = 1, .on = false});
        QCOMPARE(work.argumentsAt(4).number("copy_from"), 10);
        QCOMPARE(work.argumentsAt(4).number("edits_ago"), 1);
        QCOMPARE(work.argumentsAt(5).number("from"), 16);
        QCOMPARE(work.argumentsAt(6).number("step"), 2);
        QVERIFY(work.matchesItsRecipe());
    }

    void aLongPasteFromElsewhereCanBeSwitchedOffAndOn() {
        Revising work;
        const auto song = std::make_shared<const Song>(Song{"other", snapshotOf({sine(300, 0.1, 11, kRate)}, kRate)});
        work.apply("insert", {{"at", 4.0}, {"sound", song}});
        const Snapshot whole = work.document.audio();
        work.revise({.step = 1, .on = false});
        const SoundFolder folder;
        saveProject(folder.path("a.abrush"), work.document, work.progress);
        work.document = openDocument(folder.path("a.abrush"), sharedStore(), work.progress).document;
        QCOMPARE(work.document.audio().duration(), 20);
        work.revise({.step = 1, .on = true});
        QVERIFY(identical(work.document.audio(), whole));
    }

    void aStepThatCanNoLongerRunIsSkippedAndSaysWhy() {
        Revising work;
        const SoundFolder folder;
        folder.save("jingle.wav", {snapshotOf({sine(300, 0.1, 1, kRate)}, kRate), {"wav", "pcm16"}});
        work.dip(3, 4);
        work.apply("insert", {{"at", 3.5}, {"sound", folder.path("jingle.wav").string()}});
        std::filesystem::remove(folder.path("jingle.wav"));
        QVERIFY(joined(work.revise({.step = 1, .drop = true}).warnings).contains("jingle.wav"));
        QCOMPARE(work.step(1).standing.state, StepState::Skipped);
        QVERIFY(failureOf([&] { work.revise({.step = 1, .on = true}); }).contains("jingle.wav"));
        work.document.history.undo();
        QCOMPARE(work.document.audio().duration(), 21);
    }

    void aMeldWhoseSongIsGoneKeepsItsStoredSound() {
        const SoundFolder folder;
        folder.save("song.wav", {snapshotOf({whiteNoise(0.1, 6 * kRate, 7)}, kRate), {"wav", "pcm16"}});
        Revising work;
        work.dip(3, 4);
        work.apply("cut", {{"from", 6.0}, {"to", 7.0}});
        work.apply("erase", {{"from", 18.0}, {"to", 18.1}});
        work.apply("meld", {{"with", std::vector{folder.path("song.wav").string()}}, {"keep_tempo", true}});
        work.dip(21, 22);
        Revising withSong = {work.document};
        for (const int number : {1, 2}) {
            std::filesystem::rename(folder.path("song.wav"), folder.path("away.wav"));
            QVERIFY(work.revise({.step = number, .on = false}).skipped.empty());
            std::filesystem::rename(folder.path("away.wav"), folder.path("song.wav"));
            withSong.revise({.step = number, .on = false});
            QVERIFY(work.matchesItsRecipe());
            QVERIFY(identical(work.document.history.original(), withSong.document.history.original()));
            QCOMPARE(work.document.labels().size(), 2U);
            QCOMPARE_LT(std::abs(work.document.labels()[1].time.begin - withSong.document.labels()[1].time.begin),
                        1e-9);
        }
        saveProject(folder.path("a.abrush"), work.document, work.progress);
        QVERIFY(identical(openDocument(folder.path("a.abrush"), sharedStore(), work.progress).document.audio(),
                          work.document.audio()));

        std::filesystem::remove(folder.path("song.wav"));
        QCOMPARE(work.revise({.step = 3, .on = false}).skipped.front(), 4); // the transition itself has changed
    }

    void aTemplateStepCanBeSwitchedOffAndOn() {
        Revising work;
        Clip first = clipOf(work.document.audio(), {0, 500});
        first.name = "tick";
        Clip second = clipOf(work.document.audio(), {900, 1500});
        second.name = "tick";
        work.document.storeTemplate(first);
        work.document.storeTemplate(second);
        work.document.dropTemplate("tick");
        work.revise({.step = 2, .on = false});
        work.revise({.step = 1, .on = false});
        QVERIFY(work.step(2).templates.empty());
        QCOMPARE(work.step(3).standing.state, StepState::Idle);

        const SoundFolder folder;
        saveProject(folder.path("a.abrush"), work.document, work.progress);
        work.document = openDocument(folder.path("a.abrush"), sharedStore(), work.progress).document;
        work.revise({.step = 1, .on = true});
        QCOMPARE(work.step(3).standing.state, StepState::On);
        QVERIFY(work.document.templates().empty());
        work.revise({.step = 3, .on = false});
        QVERIFY(*work.document.templates().at(0).interleaved == *first.interleaved);
        work.revise({.step = 2, .on = true});
        QCOMPARE(work.document.templates().size(), 1U);
        QVERIFY(*work.document.templates()[0].interleaved == *second.interleaved);
    }

    void aRevisionIsOneUndoStepAndKeepsUndoneSteps() {
        Revising work;
        for (const Seconds at : {1, 2, 3}) {
            work.dip(at, at + 1.5);
        }
        History& history = work.document.history;
        history.undo();
        const History before = history;
        work.revise({.step = 1, .drop = true});
        const History after = history;
        QCOMPARE(std::pair(history.position(), history.steps().size()), std::pair(1, size_t{3}));
        history.undo();
        QVERIFY(identical(history.current().audio, before.current().audio) && history.steps().size() == 4);
        history.redo();
        QVERIFY(sameHistory(history, after));
        history.redo();
        QVERIFY(!history.canRedo() && work.matchesItsRecipe());
    }

    void renamingChangesNoSoundAndOutlastsOtherRevisions() {
        Revising work;
        work.dip(1, 2);
        work.dip(1, 3);
        QCOMPARE(work.revise({.step = 1, .name = "Cough"}).rerun, 0);
        work.revise({.step = 1, .settings = {{"db", -3.0}}});
        QCOMPARE(work.step(1).title, "Cough");
        work.revise({.step = 1, .name = ""});
        QCOMPARE(work.step(1).title, "Gain −3 dB");
    }

    void aRefusalOrACancelChangesNothing() {
        Revising work;
        work.dip(1, 2);
        work.document.setLabels({{"a", {1, 1}}}, "Label");
        const History before = work.document.history;
        QVERIFY(failureOf([&] { work.revise({.step = 0, .on = false}); }).contains("original"));
        QVERIFY(failureOf([&] { work.revise({.step = 3, .on = false}); }).contains("no step 3"));
        QVERIFY(failureOf([&] { work.revise({.step = 1, .settings = {{"to", 0.5}}}); }).contains("later than"));
        QVERIFY(failureOf([&] { work.revise({.step = 2, .settings = {{"db", 1.0}}}); }).contains("no settings"));
        work.progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, work.revise({.step = 1, .on = false}));
        QVERIFY(work.document.history == before);
    }

    void stepsAreFoundAndHeardInTheCurrentTime() {
        Revising work;
        work.apply("brush", stroke(8.2, 8.6));
        work.dip(8, 9);
        work.apply("cut", {{"from", 1.0}, {"to", 3.0}});
        const History& history = work.document.history;
        const auto at = [&](PathPoint point) { return stepsTouching(history, point, {0.01, 10}, {0}); };
        QCOMPARE(at({6.4, 700}), std::vector({1, 2}));
        QCOMPARE(at({6.9, 200}), std::vector({2}));
        QCOMPARE(at({1, 3000}), std::vector({3}));
        QCOMPARE(at({8.4, 700}), std::vector<int>());
        const Snapshot taken = soundTakenBy(history, 2).value_or(Snapshot());
        QCOMPARE(taken.duration(), 18);
        const TimeRange heard = changedTime(Snapshot(taken.shape()), taken);
        QVERIFY((heard.covers({6, 7}) && TimeRange{5.9, 7.1}.covers(heard)));
    }
};

AUDIOBRUSH_TEST(RevisionTest)

} // namespace ab::test

#include "revision_test.moc"
