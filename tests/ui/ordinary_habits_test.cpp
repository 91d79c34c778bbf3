#include "tests/support/runner.h"
#include "tests/ui/driver.h"

#include <QMessageBox>
#include <QTest>

namespace ab::test {

class OrdinaryHabitsTest : public QObject {
    Q_OBJECT

    const Snapshot tone_ = snapshotOf({sine(1000, 0.2, 2, 16000)}, 16000);

private slots:
    void onlyAWholeLosslessExportCountsAsSaving() {
        Driver driver;
        driver.open(tone_);
        driver.key(Qt::Key_M);
        driver.drag({{0.5, 500}, {1, 2000}});
        driver.key(Qt::Key_Delete);
        for (const char* name : {"a.mp3", "a.opus", "a.flac"}) {
            QVERIFY(driver.editor().session.hasUnsavedWork());
            driver.key(Qt::Key_E, Qt::ControlModifier);
            driver.enter(name);
            QVERIFY(std::filesystem::exists(driver.path(name)));
        }
        QVERIFY(!driver.editor().session.hasUnsavedWork());
    }

    void aPasteNearTheEndLengthensTheRecordingInOneStep() {
        Driver driver;
        driver.open(tone_);
        driver.key(Qt::Key_M);
        driver.drag({{0.2, 500}, {1.2, 2000}});
        driver.key(Qt::Key_C, Qt::ControlModifier);
        driver.drag({{1.8, 6000}});
        driver.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE_LT(std::abs(driver.audio().duration() - 2.8), 0.02);
        QCOMPARE_LT(
            std::abs(toneLevel(slice(samplesOf(driver.audio()), {2.2, 2.6}, 16000), 1000, 16000) - decibelsOf(0.2)),
            0.1);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.audio().duration(), 2);
        driver.key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
    }

    void aMicrophoneArrayOpensInOneLane() {
        Driver driver;
        driver.open(snapshotOf(std::vector(64, sine(1000, 0.2, 0.1, 8000)), 8000));
        QCOMPARE(driver.editor().viewport.lanes().size(), 1U);
    }

    void aRecipeAsksBeforeItReadsOutsideItsFolder() {
        Driver driver;
        driver.open(tone_);
        driver.write("secret.wav", snapshotOf({sine(3000, 0.2, 0.5, 16000)}, 16000));
        std::filesystem::create_directory(driver.path("kit"));
        const std::string recipe = R"({"version": 1, "edits": [{"tool": "paste", "sound": "../secret.wav", "at": 0}]})";
        writeWholeFile(driver.path("kit/r.json"), std::as_bytes(std::span(recipe)));
        for (const QMessageBox::ButtonRole role : {QMessageBox::RejectRole, QMessageBox::AcceptRole}) {
            driver.choose("applyRecipe");
            driver.enter(driver.path("kit/r.json").c_str());
            const auto* question = driver.find<QMessageBox>();
            QVERIFY(question != nullptr && question->text().contains("secret.wav"));
            const QList<QAbstractButton*> buttons = question->buttons();
            driver.click(*std::ranges::find(buttons, role, std::bind_front(&QMessageBox::buttonRole, question)));
            QCOMPARE(driver.history().position(), role == QMessageBox::AcceptRole ? 1 : 0);
        }
    }
};

AUDIOBRUSH_TEST(OrdinaryHabitsTest)

} // namespace ab::test

#include "ordinary_habits_test.moc"
