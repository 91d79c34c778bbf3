#include "tests/support/runner.h"
#include "tests/ui/driver.h"
#include "ui/text.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>

namespace ab::test {

class FilesTest : public QObject {
    Q_OBJECT

    static Snapshot noise(int rate = 8000) { return snapshotOf({whiteNoise(0.1, 2 * rate, 1)}, rate); }

    static void openAndPaint(Driver& driver) {
        driver.open(noise());
        driver.key(Qt::Key_B);
        driver.drag({{0.5, 1000}, {1, 2000}});
    }

    static void drop(Driver& driver, const Path& path) {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(qString(path))});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&driver.window(), &enter);
        QDropEvent dropped({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&driver.window(), &dropped);
        driver.settle();
    }

private slots:
    void filesOpenByMenuDropAndRecentList() {
        Driver driver;
        driver.open(noise(8000));
        driver.key(Qt::Key_O, Qt::ControlModifier);
        driver.enter(qString(driver.write("b.flac", noise(11025))));
        QCOMPARE(driver.audio().rate(), 11025);
        drop(driver, driver.write("- ü & [*] 音.aiff", noise(16000)));
        QCOMPARE(driver.audio().rate(), 16000);

        auto* recent = driver.window().findChild<QMenu*>("recentMenu");
        recent->popup({});
        QCOMPARE(recent->actions().front()->text(), "- ü && [*] 音.aiff");
        driver.choose(recent, recent->actions()[2]);
        QCOMPARE(driver.audio().rate(), 8000);
    }

    void anUnreadableFileIsNamedAndTheDocumentStays() {
        Driver driver;
        openAndPaint(driver);
        const History before = driver.history();
        writeWholeFile(driver.path("<i>notes.wav"), {});
        drop(driver, driver.path("<i>notes.wav"));
        const QString notice = driver.textOf("notice");
        QVERIFY2(notice.contains("<i>notes.wav") && notice.contains("empty"), qPrintable(notice));
        QVERIFY(driver.history() == before);
        driver.restart();
        QVERIFY(driver.find("later") != nullptr);
    }

    void theTypedExtensionPicksTheContainerAndDitherIsOfferedForFewerBits() {
        Driver driver;
        driver.open(noise());
        for (const auto& [name, signature] : {std::pair{"a.flac", "fLaC"}, std::pair{"a.AIFF", "FORM"}}) {
            driver.key(Qt::Key_E, Qt::ControlModifier);
            QVERIFY(!driver.find("dither")->isEnabled());
            driver.enter(name);
            QFile file(qString(driver.path(name)));
            QVERIFY(file.open(QIODevice::ReadOnly) && file.read(4) == signature);
            QVERIFY(identical(driver.read(name), driver.audio()));
        }
        driver.setNumber("from", "1.5");
        driver.key(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        QTest::keyClicks(driver.find<QComboBox>("encoding"), "16");
        QTest::keyClick(driver.find<QCheckBox>("dither"), Qt::Key_Space);
        driver.enter("part 1.5");
        // Rounding alone errs by 0.29 of a step; with triangular dither it is half a step.
        const Signal error =
            sum(samplesOf(driver.read("part 1.5.wav")), scaled(slice(samplesOf(driver.audio()), {1.5, 2}, 8000), -1));
        QCOMPARE_LT(std::abs(rms(error) * 32768 - 0.5), 0.03);
    }

    void theTypeFollowsTheNameAndChoosingOneKeepsADotInIt() {
        Driver driver;
        driver.open(noise());
        driver.key(Qt::Key_E, Qt::ControlModifier);
        auto* name = driver.find<QLineEdit>("fileNameEdit");
        auto* type = driver.find<QComboBox>("fileTypeCombo");
        QTest::keyClicks(name, "a.aif");
        QVERIFY(type->currentText().startsWith("AIFF"));
        QCOMPARE(name->text(), "a.aif");
        name->selectAll();
        QTest::keyClicks(name, "Ep 12.5 final");
        QTest::keyClicks(type, "FL");
        QCOMPARE(name->text(), "Ep 12.5 final.flac");
        QTest::keyClick(name, Qt::Key_Return);
        driver.settle();
        QVERIFY(identical(driver.read("Ep 12.5 final.flac"), driver.audio()));

        // The note that says so lets the pointer through.
        const QWidget* note = driver.find("notice");
        QVERIFY(driver.canvas().childAt(note->mapTo(&driver.canvas(), note->rect().center())) == nullptr);
    }

    void closingWithUnsavedWorkAsksFirst() {
        Driver driver;
        openAndPaint(driver);
        driver.key(Qt::Key_Q, Qt::ControlModifier);
        QVERIFY(driver.find<QMessageBox>() != nullptr);
        driver.key(Qt::Key_Escape);
        QVERIFY(driver.window().isVisible() && driver.window().isWindowModified());
        driver.key(Qt::Key_Q, Qt::ControlModifier);
        driver.click("discard");
        QVERIFY(!driver.window().isVisible());
        driver.restart(driver.path("take.wav"));
        QVERIFY(driver.find("later") == nullptr);
        driver.key(Qt::Key_Q, Qt::ControlModifier);
        QVERIFY(!driver.window().isVisible());
        driver.restart(driver.path("missing.wav"));
        QVERIFY(is_empty(driver.path("recovery")));
    }

    void aProjectBringsBackTheSoundItsUndoAndTheView() {
        Driver driver;
        openAndPaint(driver);
        const Snapshot painted = driver.audio();
        driver.wheel(driver.pointOf({1, 1000}), 3, Qt::ControlModifier);
        const TimeRange visible = driver.editor().viewport.raster().time;
        driver.key(Qt::Key_Q, Qt::ControlModifier);
        driver.click("save");
        driver.enter("work");
        QVERIFY(!driver.window().isVisible());

        const Snapshot original = driver.read("take.wav");
        std::filesystem::remove(driver.path("take.wav"));
        driver.restart(driver.path("work.abrush"));
        QVERIFY(identical(driver.audio(), painted));
        QCOMPARE(driver.editor().viewport.raster().time.begin, visible.begin);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(identical(driver.audio(), original));
        driver.key(Qt::Key_S, Qt::ControlModifier);
        driver.restart(driver.path("work.abrush"));
        QVERIFY(driver.history().canRedo() && !driver.window().isWindowModified());
    }

    void afterACrashTheWorkIsOfferedUntilItIsRecoveredOrDiscarded() {
        Driver driver;
        openAndPaint(driver);
        driver.key(Qt::Key_S, Qt::ControlModifier);
        driver.enter("work");
        const Snapshot saved = driver.audio();
        driver.drag({{1.5, 500}});
        const Snapshot latest = driver.audio();

        driver.restart(driver.path("take.wav"));
        driver.click("later");
        driver.restart(driver.path("take.wav"));
        driver.key(Qt::Key_Return);
        QVERIFY(identical(driver.audio(), latest));
        QVERIFY(driver.window().isWindowModified());
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(identical(driver.audio(), saved));

        driver.restart(driver.path("take.wav"));
        driver.click("discard");
        driver.restart(driver.path("work.abrush"));
        QVERIFY(driver.find("later") == nullptr);
        QVERIFY(identical(driver.audio(), saved));
    }

    void withoutARecoveryFolderEditingGoesOnWithAWarning() {
        Driver driver;
        writeWholeFile(driver.path("recovery"), {});
        openAndPaint(driver);
        QVERIFY(driver.textOf("notice").contains("could not be recovered"));
        QVERIFY(driver.history().canUndo());
    }

    void theFirstReleasesSettingsStillApply() {
        const QSettings stored(FIXTURES_DIR "/settings-1.conf", QSettings::IniFormat);
        for (const QString& key : stored.allKeys()) {
            QSettings().setValue(key, stored.value(key));
        }
        Driver driver(Driver::Settings::Kept);
        driver.open(noise());
        driver.key(Qt::Key_B);
        QVERIFY(driver.editor().viewport.colouring() == (Colouring{"viridis", -90, 70, 0, true}));
        QCOMPARE(driver.editor().viewport.raster().scale, FrequencyScale::Log);
        QCOMPARE(driver.editor().selection.feather().time, 0.25);
        QCOMPARE(driver.editor().transport.device(), "studio");
        QVERIFY(driver.find("labelList") != nullptr);
        driver.drag({{1, 1000}});
        QCOMPARE(driver.history().current().title, "Brush +9 dB");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        driver.open(noise());
        QCOMPARE(driver.editor().selection.feather(), SelectionModel().feather());
    }
};

AUDIOBRUSH_TEST(FilesTest)

} // namespace ab::test

#include "files_test.moc"
