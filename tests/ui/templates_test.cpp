#include "core/edit/recipe.h"
#include "core/io/label_file.h"
#include "tests/support/barks.h"
#include "tests/support/editing.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"
#include "ui/model/template_model.h"
#include "ui/text.h"

#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QTreeWidget>

namespace ab::test {

class TemplatesTest : public QObject {
    Q_OBJECT

    const Signal tune_ = scaled(melody(4, 21), 0.5);
    const Snapshot mix_ = snapshotOf({sum(tune_, chirps({{0.4}, {1.3, 1.01}, {2.2, 0.99}, {3.1}}, 4))}, kChirpRate);

    static void awaitSearch(Driver& driver) {
        driver.waitFor([&] { return !driver.editor().templates->jobs().busy(); });
        driver.settle();
    }

    void openAndMark(Driver& driver) const {
        driver.open(mix_);
        driver.key(Qt::Key_T);
        driver.drag({{0.38, 1000}, {0.82, 5000}});
        awaitSearch(driver);
    }

    /// Whether the chirp that starts at `from` is gone.
    bool isClean(const Snapshot& audio, Seconds from) const {
        const TimeRange time{from, from + kChirpLength};
        return snr(slice(tune_, time, kChirpRate), slice(samplesOf(audio), time, kChirpRate)) > 8;
    }

    static Decibels levelOf(Driver& driver, Hertz frequency, TimeRange time) {
        return toneLevel(slice(samplesOf(driver.audio()), time, kChirpRate), frequency, kChirpRate);
    }

    /// 2 kHz for the first second, and 500 Hz throughout.
    static Snapshot beep() {
        Signal high = sine(2000, 0.1, 1, kChirpRate);
        high.resize(4 * kChirpRate);
        return snapshotOf({sum(high, sine(500, 0.1, 4, kChirpRate))}, kChirpRate);
    }

private slots:
    void markingOneFindsAllAndTheTickedGoInOneStep() {
        Driver driver;
        openAndMark(driver);
        auto* list = driver.find<QTreeWidget>("matchesPanelList");
        QCOMPARE(list->topLevelItemCount(), 4);
        driver.drag({{2.4, 3000}});
        QCOMPARE(list->topLevelItem(2)->checkState(0), Qt::Unchecked);
        driver.click("applyMatchesButton");
        QCOMPARE(driver.history().position(), 1);
        QVERIFY(isClean(driver.audio(), 0.4) && isClean(driver.audio(), 1.3) && isClean(driver.audio(), 3.1));
        QCOMPARE(slice(samplesOf(driver.audio()), {2, 2.8}, kChirpRate),
                 slice(samplesOf(driver.history().original()), {2, 2.8}, kChirpRate));
        QCOMPARE(list->topLevelItemCount(), 0);

        const Edit replayed = parseRecipe(recipeText(driver.history().recipeEntries())).front();
        QVERIFY(identical(edited(driver.history().original(), "remove", replayed.arguments()), driver.audio()));
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.find<QLabel>("matchStatus")->text(), "4 found, 3 ticked");
    }

    void controlEnterAppliesThePanelInFrontAndLeavesNoMatchSelected() {
        Driver driver;
        openAndMark(driver);
        driver.key(Qt::Key_H, Qt::ShiftModifier);
        driver.key(Qt::Key_F3);
        QVERIFY(!driver.editor().selection.empty());
        driver.key(Qt::Key_Return, Qt::ControlModifier);
        QVERIFY(driver.history().position() == 1 && isClean(driver.audio(), 0.4) && isClean(driver.audio(), 3.1));
        QVERIFY(driver.editor().selection.empty());
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.editor().templates->matches().size(), 4U);
        driver.key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(driver.editor().templates->matches().size(), 0U);
        driver.key(Qt::Key_A, Qt::ControlModifier);
        driver.key(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(driver.history().position(), 1);
    }

    void theListAndItsTicksStayWithTheirTabUntilAnotherSoundIsMarked() {
        Driver driver;
        const auto status = [&] { return driver.find<QLabel>("matchStatus")->text(); };
        const auto switchTab = [&] { driver.key(Qt::Key_Tab, Qt::ControlModifier); };
        openAndMark(driver);
        driver.drag({{2.4, 3000}});
        driver.key(Qt::Key_O, Qt::ControlModifier);
        driver.enter(qString(driver.write("other.wav", beep())));
        QVERIFY(driver.editor().templates->matches().empty());
        switchTab();
        QCOMPARE(status(), "4 found, 3 ticked");
        driver.click("applyMatchesButton");
        QVERIFY(isClean(driver.audio(), 3.1) && !isClean(driver.audio(), 2.2));
        switchTab();
        switchTab();
        QVERIFY(driver.editor().templates->matches().empty());
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(status(), "4 found, 3 ticked");

        switchTab();
        driver.drag({{0.6, 1500}, {1.2, 2500}});
        awaitSearch(driver);
        switchTab();
        QVERIFY(!driver.editor().templates->searched());
    }

    void reviewingSaysSoIfNothingIsBorderline() {
        Driver driver;
        openAndMark(driver);
        QVERIFY(driver.editor().templates->borderline().empty());
        driver.key(Qt::Key_F2);
        QVERIFY(driver.textOf("notice").contains("no borderline"));
    }

    void aSecondExampleAddsItsKindAndKeepsTheTicks() {
        Driver driver;
        driver.open(snapshotOf({sum(tune_, sum(chirps({{0.4}, {2.2}}, 4), barks({{1.3}, {3.1}}, 4, 1)))}, kChirpRate));
        driver.key(Qt::Key_T);
        driver.drag({{0.38, 1000}, {0.82, 5000}});
        awaitSearch(driver);
        driver.drag({{2.4, 3000}});
        driver.drag({{1.28, 200}, {1.6, 5000}}, Qt::ShiftModifier);
        awaitSearch(driver);
        QCOMPARE(driver.find<QLabel>("matchStatus")->text(), "4 found, 3 ticked");
        driver.click("applyMatchesButton");
        QVERIFY(isClean(driver.audio(), 0.4) && isClean(driver.audio(), 3.1) && !isClean(driver.audio(), 2.2));
    }

    void borderlineCandidatesAreDecidedWithOneKeyEach() {
        Driver driver;
        driver.open(snapshotOf({sum(tune_, barks({{0.4}, {1.3}, {2.2}, {3.1}}, 4, 1))}, kChirpRate));
        driver.key(Qt::Key_T);
        driver.drag({{0.38, 200}, {0.7, 5000}});
        awaitSearch(driver);
        driver.setNumber("threshold", "0.7"); // which only a copy reaches
        const TemplateModel& model = *driver.editor().templates;
        QCOMPARE(driver.find<QTreeWidget>("borderlineList")->topLevelItemCount(), 3);
        driver.key(Qt::Key_F2);
        const Match best = model.borderline().front();
        QVERIFY(driver.editor().selection.bounds().time.covers(best.time()));
        driver.key(Qt::Key_Y);
        QVERIFY(model.ticked().size() == 2 &&
                std::ranges::count(model.ticked(), best.placement, &Match::placement) == 1);
        const Match second = model.borderline().front();
        const double thirdScore = model.borderline().back().score;
        QVERIFY(driver.editor().selection.bounds().time.covers(second.time()));
        driver.key(Qt::Key_N);
        QCOMPARE(driver.find<QLabel>("matchStatus")->text(), "3 found, 2 ticked");
        QVERIFY(model.borderline().empty() || model.borderline().front().score < thirdScore);
        QVERIFY(!driver.editor().templates->jobs().busy() && driver.history().position() == 0);
    }

    void allAreUntickedAndOneIsTickedInTheList() {
        Driver driver;
        openAndMark(driver);
        driver.choose("tickNone");
        auto* list = driver.find<QTreeWidget>("matchesPanelList");
        const QRect row = list->visualItemRect(list->topLevelItem(1));
        driver.click(list->viewport(), {row.left() + 10, row.center().y()});
        driver.waitFor([&] { return driver.find<QLabel>("matchStatus")->text() == "4 found, 1 ticked"; });
        driver.choose("tickAll");
        QCOMPARE(driver.find<QLabel>("matchStatus")->text(), "4 found, 4 ticked");
    }

    void theHistoryFindsTheSoundWhereItLiesInAnotherRecording() {
        Driver driver;
        openAndMark(driver);
        driver.click("applyMatchesButton");
        constexpr int kLater = kChirpRate / 3;
        Signal later = samplesOf(mix_);
        later.insert(later.begin(), kLater, 0.0);
        Document other{History({.audio = snapshotOf({later}, kChirpRate)})};
        Progress progress;
        other.apply(parseRecipe(recipeText(driver.history().recipeEntries())).front(), sharedStore(), progress);
        later = samplesOf(other.audio());
        later.erase(later.begin(), later.begin() + kLater);
        QVERIFY(isClean(snapshotOf({later}, kChirpRate), 0.4) && !isClean(mix_, 0.4));
    }

    void theThresholdNeedsNoSearchAndTheListExports() {
        Driver driver;
        openAndMark(driver);
        driver.setNumber("threshold", "1");
        QCOMPARE(driver.find<QLabel>("matchStatus")->text(), "Not found at this threshold");
        driver.setNumber("threshold", "0.5");
        QVERIFY(!driver.editor().templates->jobs().busy());
        driver.click("exportMatchesButton");
        driver.enter("found");
        const std::vector<Label> labels = readLabelFile(driver.path("found.txt")).labels;
        QCOMPARE(labels.size(), 4);
        QCOMPARE_LT(std::abs(labels[3].time.begin - 3.08), 0.01);
    }

    void aMatchIsSteppedToAndHeardBeforeAndAfter() {
        Driver driver;
        openAndMark(driver);
        driver.key(Qt::Key_F3);
        driver.click("nextMatchButton");
        QVERIFY(driver.editor().selection.bounds().time.covers({1.3, 1.7}));
        driver.click("hearAfterButton");
        QVERIFY(isClean(driver.editor().monitor.audio(), 1.3) && !isClean(driver.editor().monitor.audio(), 2.2));
        driver.click("hearBeforeButton");
        QVERIFY(driver.editor().monitor.showsDocument());
        QCOMPARE(driver.history().position(), 0);
    }

    void aSilentTemplateIsRefusedWithTheReason() {
        Driver driver;
        driver.open(snapshotOf({chirps({{3}}, 4)}, kChirpRate));
        driver.key(Qt::Key_T);
        driver.drag({{1, 1000}, {1.5, 5000}});
        awaitSearch(driver);
        QVERIFY(driver.textOf("notice").contains("silent"));
    }

    void aNamedTemplateIsKeptForLaterAndCanBeDeleted() {
        Driver driver;
        openAndMark(driver);
        driver.window().findChild<QAction*>("libraryPanelTab")->trigger();
        driver.click("templateName");
        driver.key(Qt::Key_A, Qt::ControlModifier);
        driver.enter("<b>bird");
        driver.click("keepInProjectButton");
        QCOMPARE(driver.editor().session.document().templates().front().name, "<b>bird");
        QVERIFY(driver.editor().session.hasUnsavedWork());
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        driver.click("keepInLibraryButton");
        auto* list = driver.find<QListWidget>("templateList");
        driver.waitFor([&] { return list->count() == 1 && list->item(0)->text().contains("library"); });
        QVERIFY(!list->item(0)->icon().isNull());
        driver.click(list->viewport(), list->visualItemRect(list->item(0)).center());
        driver.click("findKeptButton");
        awaitSearch(driver);
        QCOMPARE(driver.find<QLabel>("matchStatus")->text(), "4 found, 4 ticked");

        driver.window().findChild<QAction*>("dropKept")->trigger();
        driver.click(driver.find<QMessageBox>()->button(QMessageBox::Yes));
        driver.waitFor([&] { return list->count() == 0; });
    }

    void theStampSnapsToTheSoundNearAClick() {
        Driver driver;
        openAndMark(driver);
        driver.setNumber("threshold", "1"); // so that it must search for itself
        driver.key(Qt::Key_S);
        driver.drag({{1.62, 6000}});
        QVERIFY(isClean(driver.audio(), 1.3));
        QVERIFY((TimeRange{1.1, 1.9}.covers(changedTime(driver.history().original(), driver.audio()))));
    }

    void theCloneStampPaintsFromTheSourceInTimeAndFrequency() {
        Driver driver;
        driver.open(beep());
        driver.key(Qt::Key_S);
        driver.click("clone");
        driver.drag({{1.7, 2000}});
        QCOMPARE(driver.history().recipeEntries().size(), 0U);
        driver.drag({{0.2, 2000}}, Qt::AltModifier);
        driver.drag({{2.2, 2100}, {2.8, 2100}});
        QCOMPARE_LT(std::abs(levelOf(driver, 2000, {2.3, 2.7}) + 20), 0.5);
        QCOMPARE_LT(std::abs(levelOf(driver, 500, {2.3, 2.7}) + 20), 0.1);

        driver.click(driver.find("transpose")->findChild<QAbstractButton*>(), {8, 8});
        driver.drag({{0.2, 2000}}, Qt::ControlModifier);
        driver.drag({{3.2, 5000}, {3.8, 5000}});
        const Hertz shift =
            parseRecipe(recipeText(driver.history().recipeEntries())).back().arguments().number("shift_hz");
        QCOMPARE_LT(std::abs(shift - 3000), 40);
        QCOMPARE_LT(std::abs(levelOf(driver, 2000 + shift, {3.3, 3.7}) + 20), 0.5);
    }

    void whatTheLassoCutsIsPastedAtThePlayheadOrByTheStamp() {
        Driver driver;
        driver.open(beep());
        driver.key(Qt::Key_O);
        driver.drag({{0.1, 1200}, {0.1, 2800}, {0.5, 3500}, {0.9, 2800}, {0.9, 1200}});
        driver.key(Qt::Key_X, Qt::ControlModifier);
        QCOMPARE_LT(levelOf(driver, 2000, {0.2, 0.8}), -80);
        driver.key(Qt::Key_M);
        driver.drag({{1.5, 6000}});
        driver.key(Qt::Key_V, Qt::ControlModifier);
        driver.key(Qt::Key_V, Qt::ControlModifier | Qt::ShiftModifier);
        driver.drag({{3.4, 6000}});
        for (const TimeRange time : {TimeRange{1.6, 2.2}, TimeRange{3.1, 3.7}}) {
            QCOMPARE_LT(std::abs(levelOf(driver, 2000, time) + 20), 0.1);
            QCOMPARE_LT(std::abs(levelOf(driver, 500, time) + 20), 0.1);
        }
    }

    void theWandSelectsTheSoundUnderAClick() {
        Driver driver;
        driver.open(beep());
        driver.key(Qt::Key_W);
        driver.drag({{0.5, 2000}});
        driver.waitFor([&] { return !driver.editor().selection.empty(); });
        QCOMPARE_LT(std::abs(driver.editor().selection.bounds().time.end - 1), 0.05);
        driver.key(Qt::Key_Delete);
        QCOMPARE_LT(levelOf(driver, 2000, {0.2, 0.8}), -50);
        QCOMPARE_GT(levelOf(driver, 500, {0.2, 0.8}), -20.1);
    }
};

AUDIOBRUSH_TEST(TemplatesTest)

} // namespace ab::test

#include "templates_test.moc"
