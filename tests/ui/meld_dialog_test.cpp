#include "core/edit/recipe.h"
#include "tests/support/captured_device.h"
#include "tests/support/runner.h"
#include "tests/support/songs.h"
#include "tests/ui/driver.h"
#include "ui/meld/meld_dialog.h"
#include "ui/meld/seam_view.h"
#include "ui/text.h"

namespace ab::test {

class MeldDialogTest : public QObject {
    Q_OBJECT

    static void awaitPreview(Driver& driver) {
        driver.waitFor([&] { return !driver.find<MeldDialog>()->busy(); });
    }

    static void meldWith(Driver& driver, const Path& song) {
        driver.key(Qt::Key_M, Qt::ControlModifier);
        driver.enter(qString(song));
    }

private slots:
    void aMeldIsShapedAndCommittedAsOneStepThatReplays() {
        Driver driver;
        driver.open(snapshotOf({metronome(120, 16, 1)}, kSongRate));
        meldWith(driver, driver.write("next.wav", snapshotOf({metronome(126, 16, 2)}, kSongRate)));
        awaitPreview(driver);
        QVERIFY(driver.textOf("meldDialog").contains("From 120 BPM to 126 BPM"));
        driver.setNumber("length", "4");
        driver.click("earlier");
        awaitPreview(driver);
        QVERIFY(driver.textOf("meldDialog").contains("lasts 4.0 s"));

        auto* view = driver.find<SeamView>();
        const FadeSeam carved = view->seam();
        const QPoint handle = view->placeOf({5, false}, 1).toPoint();
        QTest::mousePress(view, Qt::LeftButton, {}, handle);
        QTest::mouseMove(view, handle + QPoint(60, 0));
        QTest::mouseRelease(view, Qt::LeftButton, {}, handle + QPoint(60, 0));
        awaitPreview(driver);
        QCOMPARE(view->placeOf({5, false}, 1).toPoint(), handle + QPoint(60, 0));
        QVERIFY(view->seam()[4] == carved[4]);
        const Seconds dragged = view->seam()[5].time.begin;
        driver.click("commitMeld");

        QCOMPARE(driver.history().position(), 1);
        QCOMPARE(driver.editor().session.document().labels().at(1).name, "next");
        QCOMPARE(driver.editor().viewport.goal().time.end, driver.audio().duration());
        const Edit edit = parseRecipe(recipeText(driver.history().recipeEntries())).front();
        QCOMPARE(edit.arguments().integer("nudge"), -1);
        QCOMPARE(edit.arguments().get<std::vector<PathPoint>>("starts")[5].time, dragged);
        const Snapshot melded = driver.audio();
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.audio().duration(), 16);
        QVERIFY(driver.editor().session.document().labels().empty());
        driver.editor().session.apply(edit);
        driver.settle();
        QVERIFY(identical(driver.audio(), melded));
    }

    void whatIsHeardIsWhatIsCommitted() {
        constexpr int kRate = 48000;
        for (const bool plain : {false, true}) {
            const CapturedDevice device;
            Driver driver;
            driver.open(snapshotOf({whiteNoise(0.1, kRate / 2, 1)}, kRate), "float32");
            meldWith(driver, driver.write("next.wav", snapshotOf({whiteNoise(0.1, kRate / 2, 2)}, kRate), "float32"));
            awaitPreview(driver);
            QVERIFY(driver.textOf("meldDialog").contains("without tempo matching"));
            if (plain) {
                driver.key(Qt::Key_C);
            }
            driver.key(Qt::Key_Space);
            driver.waitFor([&] { return device.heard(0).size() > kRate * 3 / 4; });
            driver.click("commitMeld");
            QVERIFY(slice(device.heard(0), {0.2, 0.6}, kRate) == slice(samplesOf(driver.audio()), {0.2, 0.6}, kRate));
            QCOMPARE(QString::fromStdString(driver.history().current().recipeEntry).contains("plain"), plain);
        }
    }

    void aSongThatCannotBeReadIsNamed() {
        Driver driver;
        driver.open(snapshotOf({sine(200, 0.1, 1, kSongRate)}, kSongRate));
        writeWholeFile(driver.path("empty.wav"), {});
        meldWith(driver, driver.path("empty.wav"));
        driver.waitFor([&] { return driver.textOf("notice").contains("empty.wav"); });
        QVERIFY(driver.find<MeldDialog>() == nullptr);
    }

    void afterACutTheCursorAndTheComparisonFollowTheSound() {
        Driver driver;
        driver.open(snapshotOf({whiteNoise(0.1, 4 * kSongRate, 1)}, kSongRate));
        Editor& editor = driver.editor();
        driver.key(Qt::Key_M);
        driver.drag({{3, 1000}, {3.2, 2000}});
        driver.key(Qt::Key_Delete);
        driver.drag({{1, 1000}, {2, 2000}});
        driver.click(&driver.canvas(), {driver.pointOf({3.5, 0}).x(), 8});
        driver.key(Qt::Key_K, Qt::ControlModifier);
        QCOMPARE_LT(std::abs(driver.audio().duration() - 3), 0.02);
        QVERIFY(editor.selection.empty());
        QCOMPARE_LT(std::abs(editor.transport.cursor() - 2.5), 0.02);

        driver.choose("compareWithOriginal");
        editor.monitor.setRemovedOnly(true);
        const Signal removed = samplesOf(editor.monitor.audio());
        QCOMPARE(rms(slice(removed, {0, 1.8}, kSongRate)), 0);
        QCOMPARE_GT(rms(slice(removed, {2, 2.2}, kSongRate)), 0.03);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.viewport.goal().time.end, 4);
        QCOMPARE_LT(std::abs(editor.transport.cursor() - 3.5), 0.02);
    }
};

AUDIOBRUSH_TEST(MeldDialogTest)

} // namespace ab::test

#include "meld_dialog_test.moc"
