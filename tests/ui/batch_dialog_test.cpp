#include "core/batch/paths.h"
#include "core/batch/resume_record.h"
#include "core/io/text_file.h"
#include "tests/core/features/checkup/faults.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"
#include "ui/batch/batch_dialog.h"
#include "ui/batch/batch_table.h"
#include "ui/text.h"

#include <QComboBox>
#include <QMimeData>
#include <QTableView>

namespace ab::test {

class BatchDialogTest : public QObject {
    Q_OBJECT

    static void awaitBatch(Driver& driver) {
        driver.waitFor([&] { return !driver.find<BatchDialog>()->busy(); });
    }

    static void press(Driver& driver, const char* button, const Path& answer = {}) {
        driver.click(button);
        if (!answer.empty()) {
            driver.enter(qString(answer));
        }
        awaitBatch(driver);
    }

    static void drop(Driver& driver, const Path& path) {
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(qString(path))});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent release({9, 9}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QApplication::sendEvent(driver.find<BatchDialog>(), &enter);
        QApplication::sendEvent(driver.find<BatchDialog>(), &release);
        awaitBatch(driver);
    }

    static QString states(Driver& driver) {
        const QAbstractItemModel& table = *driver.find<QTableView>("batchFiles")->model();
        QStringList texts;
        for (int row = 0; row < table.rowCount(); ++row) {
            texts << table.index(row, BatchTable::State).data().toString();
        }
        return texts.join('|');
    }

    static Snapshot fillFolder(Driver& driver) {
        Snapshot noise = snapshotOf({whiteNoise(0.1, 8000, 1)}, 8000);
        makeFolder(driver.path("in"));
        driver.write("in/a.wav", noise, "float32");
        driver.write("in/b.wav", noise, "float32");
        return noise;
    }

private slots:
    void theHistoryRunsOnADroppedFolderAndStopsAndResumes() {
        Driver driver;
        driver.open(fillFolder(driver), "float32");
        driver.drag({{0.2, 1000}, {0.7, 2000}});
        driver.key(Qt::Key_Delete);
        QCOMPARE(driver.history().position(), 1);
        makeFolder(ResumeRecord::folderIn(driver.path("in/Edited")));
        std::optional<ResumeRecord> taken(std::in_place, driver.path("in/Edited"), "b.wav");
        QVERIFY(taken->tryLock());

        driver.choose("batch");
        QVERIFY(!driver.find("batchStart")->isEnabled());
        drop(driver, driver.path("in"));
        QCOMPARE(states(driver), "Pending|Pending");
        driver.click("batchStart");
        driver.waitFor([&] { return states(driver).startsWith("Done"); });
        QVERIFY(identical(driver.read("in/Edited/a.wav"), driver.audio()));
        press(driver, "batchStop");
        QCOMPARE(states(driver), "Done|Pending");
        QCOMPARE(driver.find<QPushButton>("batchStart")->text(), "Resume");
        taken.reset();
        press(driver, "batchStart");
        QCOMPARE(states(driver), "Already done|Done");
        press(driver, "batchReport", driver.path("report.json"));
        QVERIFY(readTextFile(driver.path("report.json")).find(R"("done":1,"already_done":1)") != std::string::npos);

        driver.click("batchClose");
        driver.key(Qt::Key_B);
        driver.drag({{0.5, 3000}});
        driver.choose("batch");
        awaitBatch(driver);
        QCOMPARE(states(driver), "Pending|Pending");
    }

    void filesAndARecipeAreChosenByButton() {
        Driver driver;
        const Snapshot noise = fillFolder(driver);
        writeWholeFile(driver.path("bad.wav"), {});
        makeFolder(driver.path("out"));
        driver.choose("batch");
        press(driver, "batchAddFolder", driver.path("in"));
        press(driver, "batchAddFiles", driver.path("bad.wav"));
        QTest::keyClick(driver.find("batchRecipe"), Qt::Key_Up);
        awaitBatch(driver);
        QVERIFY(driver.textOf("batchDialog").contains("The history has no edits yet"));
        press(driver, "batchOpenRecipe", driver.path("bad.wav"));
        press(driver, "batchStart");
        QVERIFY(driver.textOf("batchDialog").contains("Cannot use the recipe"));

        drop(driver, FIXTURES_DIR "/recipe-1.json");
        press(driver, "batchChooseOutDir", driver.path("out"));
        QTest::keyClicks(driver.find<QComboBox>("batchFormat"), "FLAC");
        awaitBatch(driver);
        driver.click(driver.find<QTableView>("batchFiles")->viewport(), {20, 8});
        press(driver, "batchRemove");
        press(driver, "batchStart");
        QCOMPARE(states(driver), "Done|Failed");
        QVERIFY(!std::filesystem::exists(driver.path("out/in/a.flac")));
        QCOMPARE_LT(rms(samplesOf(driver.read("out/in/b.flac"))), 0.95 * rms(samplesOf(noise)));
    }

    void withNoEditsItChecksAndRepairsEachFile() {
        Driver driver;
        const Signal clean = tune(6);
        const std::vector<Signal> takes{withHum(clean, 60), withWhistle(clean, {2, 4}, 3300), clean};
        makeFolder(driver.path("in"));
        for (size_t i = 0; i < takes.size(); ++i) {
            driver.write("in/" + std::to_string(i) + ".wav", mono(takes[i]));
        }
        driver.choose("batch");
        drop(driver, driver.path("in"));
        press(driver, "batchStart");
        QCOMPARE_GT(snr(clean, samplesOf(driver.read("in/Edited/0.wav"))), snr(clean, takes[0]) + 20);
        QCOMPARE_GT(snr(clean, samplesOf(driver.read("in/Edited/1.wav"))), snr(clean, takes[1]) + 20);
        QVERIFY(identical(driver.read("in/Edited/2.wav"), driver.read("in/2.wav")));
    }

    void theFormatIsRememberedButNotLeaveToOverwrite() {
        Driver driver;
        driver.choose("batch");
        QTest::keyClicks(driver.find<QComboBox>("batchFormat"), "FLAC");
        QTest::keyClicks(driver.find<QComboBox>("batchEncoding"), "16");
        QTest::keyClick(driver.find("batchOverwrite"), Qt::Key_Space);
        QVERIFY(driver.find<QAbstractButton>("batchOverwrite")->isChecked());
        driver.restart();
        driver.choose("batch");
        QCOMPARE(driver.find<QComboBox>("batchFormat")->currentData().toString(), "flac");
        QCOMPARE(driver.find<QComboBox>("batchEncoding")->currentData().toString(), "pcm16");
        QVERIFY(!driver.find<QAbstractButton>("batchOverwrite")->isChecked());
    }
};

AUDIOBRUSH_TEST(BatchDialogTest)

} // namespace ab::test

#include "batch_dialog_test.moc"
