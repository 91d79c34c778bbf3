#include "tests/support/microphone.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"
#include "ui/model/live_input.h"
#include "ui/teaching/plot.h"
#include "ui/widgets/level_meter.h"

#include <QComboBox>
#include <QMessageBox>

namespace ab::test {

/// Through PortAudio and an ALSA device that is paced by the clock.
class RecordingTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    /// A whistle over faint noise, from which any place can be told.
    static Snapshot whistle(double amplitude = 0.3) {
        const auto channel = [&](unsigned seed) {
            return sum(sine(2000, amplitude, 30, kRate), whiteNoise(0.001, Frames{30} * kRate, seed));
        };
        return snapshotOf({channel(1), channel(2)}, kRate);
    }

    /// A live picture never settles, so these do not wait for one.
    static void tap(Driver& driver, Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(&driver.canvas(), key, modifiers);
    }
    static void push(Driver& driver, const char* name) { QTest::mouseClick(driver.find(name), Qt::LeftButton); }

    static void waitForSound(Driver& driver, Seconds length) {
        const LiveInput& input = *driver.editor().input;
        driver.waitFor([&] {
            return input.recording() == (input.state() == LiveInput::State::Recording) && input.sound().now() > length;
        });
    }

    static void waitForClose(Driver& driver) {
        driver.waitFor([&] { return !driver.editor().input->isOpen(); });
        driver.settle();
    }

    /// Whether `part` is an unbroken stretch of what the microphone gave in its first channel.
    static bool cameFrom(const Microphone& microphone, const Signal& part) {
        const Signal given = microphone.expected(0, 0, Frames{30} * kRate);
        return !part.empty() && !std::ranges::search(given, part).empty();
    }

    /// Whether a pane shows the whistle, and not much else, just before the newest sound.
    static bool showsWhistle(Driver& driver, int pane) {
        const Raster& raster = driver.editor().viewport.raster();
        const int x = qFloor(raster.xOf(driver.editor().monitor.live()->now() - 0.5));
        const auto loudestNear = [&](Hertz frequency) {
            Decibels most = -200;
            for (int y = -2; y <= 2; ++y) {
                const QPoint pixel(x, qFloor(raster.yOf(frequency)) + y);
                most = std::max(most, driver.canvas().layer().picture(pane).levelAt(0, pixel).value_or(-200));
            }
            return most;
        };
        return loudestNear(2000) > -25 && loudestNear(6000) < -45;
    }

private slots:
    void theInspectorFollowsLiveSound() {
        const Microphone microphone(whistle());
        Driver driver;
        driver.open(snapshotOf({sine(440, 0.2, 1, kRate)}, kRate));
        driver.key(Qt::Key_F7);
        const auto waitForPeakAt = [&](Hertz frequency) {
            driver.waitFor([&] {
                const auto& curves = driver.find<Plot>("spectrumPlot")->graph().curves;
                return !curves.empty() && !curves.front().points.empty() &&
                       std::abs(std::ranges::max(curves.front().points, {}, &QPointF::y).x() - frequency) < 60;
            });
        };
        waitForPeakAt(440);
        QTest::mouseClick(driver.buttonOf("listen"), Qt::LeftButton);
        waitForPeakAt(2000);
        QVERIFY(microphone.running());
    }

    void theMicrophoneIsOpenOnlyWhileAskedForAndTheWindowSaysSo() {
        const Microphone microphone(whistle());
        Driver driver;
        driver.open(snapshotOf({sine(440, 0.2, 1, kRate)}, kRate));
        QVERIFY(!microphone.running() && driver.find("inputBar") == nullptr);
        QTest::mouseClick(driver.buttonOf("listen"), Qt::LeftButton);
        waitForSound(driver, 0.2);
        QVERIFY(microphone.running() && driver.window().windowTitle().contains("Microphone open"));
        QCOMPARE(driver.window().size(), QSize(1280, 720));
        tap(driver, Qt::Key_Tab, Qt::ControlModifier);
        QVERIFY(driver.editor().session.isOpen() && driver.textOf("inputBar").contains("Microphone open"));
        tap(driver, Qt::Key_M, Qt::ShiftModifier);
        waitForClose(driver);
        QVERIFY(!microphone.running() && driver.find("inputBar") == nullptr);
        QVERIFY(!driver.window().windowTitle().contains("Microphone"));
        QCOMPARE(driver.editor().session.tabs().size(), 1U);
    }

    void aTakeOpensInANewTabSampleForSample() {
        const Microphone microphone(whistle());
        Driver driver;
        tap(driver, Qt::Key_Space, Qt::ShiftModifier);
        waitForSound(driver, 1.2);
        QVERIFY(driver.textOf("inputBar").contains("Recording 0:0"));
        tap(driver, Qt::Key_Space);
        waitForClose(driver);
        QCOMPARE(driver.editor().session.document().name(), "Take 1");
        QCOMPARE_GT(driver.audio().duration(), 1.2);
        QVERIFY(samplesOf(driver.audio(), 1) == microphone.expected(1, 0, driver.audio().frames()));
        QVERIFY(driver.editor().session.hasUnsavedWork() && !microphone.running());
    }

    void fourPanesScrollInEveryViewWhileTheResolutionChanges() {
        const Microphone microphone(whistle());
        Driver driver;
        tap(driver, Qt::Key_M, Qt::ShiftModifier);
        waitForSound(driver, 1);
        Viewport& viewport = driver.editor().viewport;
        viewport.zoomTime(4, 0);
        tap(driver, Qt::Key_4);
        QCOMPARE(viewport.paneCount(), 4);
        const int level = viewport.level();
        tap(driver, Qt::Key_Period);
        QCOMPARE(std::abs(viewport.level() - level), 1);
        viewport.setPanes({levelOfBand(256), levelOfBand(64), levelOfBand(32), levelOfBand(16)});
        for (const auto& views : {std::array{"multi", "gabor", "constant-q", "adaptive"},
                                  std::array{"gabor", "reassigned", "tonalness", "gabor"}}) {
            for (int pane = 0; pane < 4; ++pane) {
                driver.editor().viewChoice.choose(pane, {{"view", std::string(views[pane])}});
            }
            const Seconds begin = viewport.raster().time.begin;
            driver.waitFor([&] {
                return viewport.raster().time.begin > begin + 0.3 && !driver.editor().viewChoice.busy() &&
                       driver.canvas().layer().exact() && showsWhistle(driver, 0) && showsWhistle(driver, 1) &&
                       showsWhistle(driver, 2) && showsWhistle(driver, 3);
            });
        }
        const uint64_t plain = viewport.view(3)->key();
        driver.editor().viewChoice.choose(3, {{"view", std::string("sparse")}});
        driver.waitFor([&] { return viewport.view(3)->key() != plain && driver.canvas().layer().exact(); });
        QCOMPARE_LT(std::abs(viewport.raster().time.size() - 2), 1e-6);
        QCOMPARE(driver.textOf("notice"), "");
    }

    void theDisplayCanBeTypedIntoAndSweptWhileThePictureScrolls() {
        const Microphone microphone(whistle());
        Driver driver;
        tap(driver, Qt::Key_3, Qt::AltModifier);
        tap(driver, Qt::Key_M, Qt::ShiftModifier);
        waitForSound(driver, 1);
        Viewport& viewport = driver.editor().viewport;
        viewport.zoomTime(16, 0);
        driver.waitFor([&] { return !driver.editor().viewChoice.busy() && viewport.raster().time.begin > 1; });
        auto* floor = driver.find("floor")->findChild<QAbstractSpinBox*>();
        floor->selectAll();
        QTest::keyClicks(floor, "-77", {}, 100);
        QTest::keyClick(floor, Qt::Key_Return);
        QCOMPARE(viewport.colouring().floor, -77.0);
        tap(driver, Qt::Key_Y);
        driver.waitFor([&] { return viewport.level() == kLevelCount - 3; });
        QVERIFY(driver.canvas().sweep().running());
    }

    void listeningStoresNothingUntilSpaceFreezesItToPaintOn() {
        const Microphone microphone(whistle());
        Driver driver;
        tap(driver, Qt::Key_B);
        tap(driver, Qt::Key_M, Qt::ShiftModifier);
        waitForSound(driver, 1.5);
        QTest::mouseClick(&driver.canvas(), Qt::LeftButton, {}, driver.pointOf({0.5, 2000}));
        QVERIFY(!std::filesystem::exists(driver.path("recovery")) ||
                std::filesystem::is_empty(driver.path("recovery")));
        tap(driver, Qt::Key_Space);
        waitForClose(driver);
        QVERIFY(samplesOf(driver.audio()) == microphone.expected(0, 0, driver.audio().frames()));
        QCOMPARE(driver.history().position(), 0);
        driver.drag({{0.3, 2000}, {1.2, 2000}});
        QCOMPARE_LT(toneLevel(slice(samplesOf(driver.audio()), {0.6, 0.9}, kRate), 2000, kRate), -16);
    }

    void aTakeAtThePlayheadIsOneUndoStep() {
        const Microphone microphone(whistle());
        Driver driver;
        const Signal tone = sine(440, 0.2, 2, kRate);
        driver.open(snapshotOf({tone, tone}, kRate), "float32");
        const Snapshot before = driver.audio();
        driver.click(&driver.canvas(), {driver.pointOf({1, 0}).x(), 8});
        tap(driver, Qt::Key_M, Qt::ShiftModifier);
        waitForSound(driver, 0.3);
        push(driver, "recordAtPlayheadButton");
        waitForSound(driver, 1);
        push(driver, "stopTakeButton");
        waitForClose(driver);
        QCOMPARE(driver.editor().session.tabs().size(), 1U);
        QCOMPARE(driver.history().current().title, "Record “Take 1”");
        QCOMPARE_GT(driver.audio().duration(), 3);
        QVERIFY(cameFrom(microphone, slice(samplesOf(driver.audio()), {1.25, 1.75}, kRate)));
        QVERIFY(WorkingCopy::abandoned(driver.path("recovery")).empty());
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(identical(driver.audio(), before));
        driver.key(Qt::Key_Y, Qt::ControlModifier);
    }

    void anOverloadIsShownBeforeTheTake() {
        const Microphone microphone(whistle(1));
        Driver driver;
        tap(driver, Qt::Key_M, Qt::ShiftModifier);
        waitForSound(driver, 0.2);
        QVERIFY(driver.textOf("inputBar").contains("Too loud"));
        QVERIFY(driver.find("inputBar")->findChild<LevelMeter*>()->overloaded());
    }

    void aChoiceThatFailsCanBeChangedAndIsRemembered() {
        const Microphone microphone(whistle());
        Driver driver;
        const auto choose = [&](const char* name, const QString& text) {
            auto* chooser = driver.find<QComboBox>(name);
            driver.waitFor([&] { return chooser->findText(text) >= 0; });
            while (chooser->currentText() != text) {
                QTest::keyClick(chooser, chooser->findText(text) > chooser->currentIndex() ? Qt::Key_Down : Qt::Key_Up);
            }
        };
        tap(driver, Qt::Key_M, Qt::ShiftModifier);
        waitForSound(driver, 0.1);
        choose("inputRate", "48 kHz");
        waitForClose(driver);
        QVERIFY(driver.textOf("notice").contains("cannot record at 48000 Hz"));
        QVERIFY(driver.textOf("inputBar").contains("Microphone closed"));
        choose("inputRate", "16 kHz");
        choose("inputChannels", "Mono");
        choose("inputDevice", "default");
        driver.restart();
        tap(driver, Qt::Key_F12);
        waitForSound(driver, 0.3);
        QCOMPARE(driver.editor().input->choice(), (InputChoice{"default", kRate, 1}));
        QCOMPARE(driver.editor().input->sound().audio.channels(), 1);
    }

    void anUnpluggedMicrophoneLeavesTheTake() {
        Microphone microphone(whistle());
        Driver driver;
        tap(driver, Qt::Key_F12);
        waitForSound(driver, 0.8);
        microphone.unplug();
        waitForClose(driver);
        QCOMPARE_GT(driver.audio().duration(), 0.8);
        QVERIFY(driver.textOf("notice").contains("unplugged"));
    }

    void neitherClosingNorACrashLosesATake() {
        const Microphone microphone(whistle());
        Driver driver;
        tap(driver, Qt::Key_F12);
        waitForSound(driver, 0.5);
        tap(driver, Qt::Key_Q, Qt::ControlModifier);
        driver.waitFor([&] { return driver.find<QMessageBox>() != nullptr; });
        QVERIFY(driver.find<QMessageBox>()->text().contains("Take 1") && !microphone.running());
        const Snapshot take = driver.audio();
        driver.restart();
        driver.key(Qt::Key_Return);
        QVERIFY(identical(driver.audio(), take));
    }

    void aLessonGoesOnInTheInputAndThenInWhatIsFrozen() {
        const Microphone microphone(whistle());
        Driver driver;
        driver.choose("lesson-clap-and-whistle");
        QVERIFY(!microphone.running());
        push(driver, "lessonMicrophone");
        waitForSound(driver, 1);
        tap(driver, Qt::Key_PageDown);
        QVERIFY(driver.editor().input->inFront() && driver.textOf("lesson").contains("Step 2 of 3"));
        QCOMPARE(driver.editor().viewport.paneCount(), 2);
        QVERIFY(driver.find("lessonMicrophone") == nullptr);
        tap(driver, Qt::Key_Space);
        waitForClose(driver);
        QVERIFY(driver.textOf("lesson").contains("Step 2 of 3") && cameFrom(microphone, samplesOf(driver.audio())));
    }

    void withNoInputAMessageSaysSoAndALessonKeepsItsOwnSound() {
        Driver driver;
        driver.choose("lesson-your-voice");
        const Snapshot voice = driver.audio();
        push(driver, "lessonMicrophone");
        waitForClose(driver);
        QVERIFY(driver.textOf("notice").contains("There is no microphone"));
        QVERIFY(driver.audio().sameState(voice) && driver.textOf("lesson").contains("Step 1 of 3"));
        driver.waitFor([&] { return driver.find("inputBar") == nullptr; });
    }
};

AUDIOBRUSH_TEST(RecordingTest)

} // namespace ab::test

#include "recording_test.moc"
