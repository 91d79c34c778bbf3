#include "core/io/audio_import.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/runner.h"
#include "tests/support/talk.h"
#include "tests/ui/driver.h"
#include "ui/text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>

namespace ab::test {

/// Cutting, inserting, fading, levelling and delivering in the window.
class TimelineTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    static Snapshot take() {
        const Signal voice = sum(talk(6, kRate), whiteNoise(3e-4, 6 * kRate, 1));
        return snapshotOf({voice, scaled(voice, 0.5)}, kRate);
    }

    static void select(Driver& driver, const QString& edges) {
        driver.key(Qt::Key_D, Qt::ControlModifier);
        driver.key(Qt::Key_T, Qt::ControlModifier);
        driver.enter(edges);
    }

    static Signal part(const Snapshot& audio, TimeRange time) { return slice(samplesOf(audio), time, kRate); }

    static void pick(Driver& driver, const char* list, const QString& text) {
        auto* box = driver.find<QComboBox>(list);
        QVERIFY2(box->findText(text) >= 0, qPrintable(text));
        while (box->currentText() != text) {
            QTest::keyClick(box, box->findText(text) > box->currentIndex() ? Qt::Key_Down : Qt::Key_Up);
        }
    }

    static void exportAs(
        Driver& driver, const QString& name, const std::function<void()>& choose = [] {}) {
        driver.key(Qt::Key_E, Qt::ControlModifier);
        auto* field = driver.find<QLineEdit>("fileNameEdit");
        QTest::keyClicks(field, name);
        choose();
        QTest::keyClick(field, Qt::Key_Return);
        driver.settle();
    }

private slots:
    void cutAndPasteMoveAStretchAndDeleteClosesItsGap() {
        Driver driver;
        driver.open(take());
        const Snapshot before = driver.audio();
        select(driver, "1.5\t3.5");
        driver.key(Qt::Key_X, Qt::ControlModifier);
        QCOMPARE(driver.audio().duration(), 4);
        driver.key(Qt::Key_Home);
        driver.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(driver.audio().duration(), 6);
        QVERIFY(part(driver.audio(), {0, 1.75}) == part(before, {1.5, 3.25}));
        QVERIFY(part(driver.audio(), {2.25, 3}) == part(before, {0.25, 1}));

        select(driver, "4\t5");
        driver.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(driver.audio().duration(), 7);
        select(driver, "0\t3");
        driver.key(Qt::Key_Delete);
        QCOMPARE(driver.audio().duration(), 4);
        for (int step = 0; step < 4; ++step) {
            driver.key(Qt::Key_Z, Qt::ControlModifier);
        }
        QVERIFY(identical(driver.audio(), before));
        driver.key(Qt::Key_Y, Qt::ControlModifier);
        driver.key(Qt::Key_Y, Qt::ControlModifier);
    }

    void silenceAndTheDeletingOfABandKeepTheLength() {
        Driver driver;
        driver.open(take());
        select(driver, "2\t3");
        driver.key(Qt::Key_Delete, Qt::ControlModifier);
        QCOMPARE(rms(part(driver.audio(), {2, 3})), 0);
        QCOMPARE(driver.history().current().title, "Silence");
        select(driver, "4\t5\t500\t900");
        driver.key(Qt::Key_Delete);
        QCOMPARE(driver.history().current().title, "Erase");
        QCOMPARE(driver.audio().duration(), 6);
    }

    void trimAPauseAFileAndRoomToneAreOneStepEach() {
        Driver driver;
        driver.open(take());
        select(driver, "1.5\t5.5");
        driver.key(Qt::Key_T, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(driver.audio().duration(), 4);
        driver.key(Qt::Key_Home);
        driver.key(Qt::Key_Insert);
        driver.enter("1.5");
        QCOMPARE(driver.audio().duration(), 5.5);
        QCOMPARE_LT(std::abs(decibelsOf(rms(part(driver.audio(), {0, 1.4})) / 3e-4)), 1);
        driver.choose("insertFile");
        driver.enter(qString(driver.write("jingle.wav", snapshotOf({sine(700, 0.2, 0.5, kRate)}, kRate))));
        QCOMPARE(driver.audio().duration(), 6);
        select(driver, "2.3\t4");
        driver.key(Qt::Key_T, Qt::ShiftModifier);
        QCOMPARE_LT(std::abs(decibelsOf(rms(part(driver.audio(), {2.4, 3.9})) / 3e-4)), 1);
        QCOMPARE(driver.history().position(), 4);
    }

    void theWaveformsHandlesFadeWithTheChosenCurve() {
        Driver driver;
        driver.open(snapshotOf({Signal(4 * kRate, 0.5)}, kRate));
        driver.choose("linearCurve");
        const auto dragHandle = [&](FadeHandles::End end, Seconds by) {
            const QPoint handle = driver.canvas().waveform().fadeHandle(end).center().toPoint();
            const QPoint target = handle + QPoint(qRound(by / driver.editor().viewport.raster().secondsPerPixel()), 8);
            driver.press(handle);
            driver.move(target);
            return target;
        };
        const QPoint given = dragHandle(FadeHandles::End::In, 2);
        driver.key(Qt::Key_Escape);
        driver.release(given);
        QCOMPARE(driver.history().position(), 0);
        driver.release(dragHandle(FadeHandles::End::In, 1));
        driver.settle();
        QCOMPARE_LT(std::abs(samplesOf(driver.audio())[kRate / 4] - 0.125), 0.002);
        select(driver, "2\t3");
        driver.release(dragHandle(FadeHandles::End::Out, -0.5));
        driver.settle();
        QCOMPARE_LT(std::abs(samplesOf(driver.audio())[11 * kRate / 4] - 0.25), 0.005);
        QCOMPARE(samplesOf(driver.audio())[3 * kRate], 0.5);
        select(driver, "3\t4");
        driver.choose("fadeOut");
        QCOMPARE_LT(std::abs(samplesOf(driver.audio())[7 * kRate / 2] - 0.25), 0.001);
    }

    void theLoudnessIsShownSetAndDeliveredAsMonoMp3() {
        Driver driver;
        driver.open(take());
        driver.key(Qt::Key_N, Qt::ControlModifier | Qt::ShiftModifier);
        driver.click("normalizeButton");
        driver.waitFor([&] { return driver.find<QLabel>("loudnessFigure")->text() == "−16.0 LUFS"; });
        QCOMPARE(driver.find<QLabel>("truePeakFigure")->text(), "−1.1 dBTP");
        driver.waitFor([&] { return driver.find<QLabel>("format")->text().endsWith("−16.0 LUFS"); });
        exportAs(driver, "show.mp3", [&] {
            pick(driver, "channels", "Mono, mixed down");
            pick(driver, "rate", "32 kHz");
            pick(driver, "quality", "96 kbit/s");
            driver.click("tags");
            driver.enter("Episode 1");
        });
        // The second export starts from the choices of the first.
        driver.key(Qt::Key_E, Qt::ControlModifier);
        driver.enter("again");
        for (const QString name : {"show.mp3", "again.mp3"}) {
            QCOMPARE(askFfprobeIn(driver.path(""),
                                  "-show_entries stream=sample_rate,channels,bit_rate:format_tags=title " + name),
                     "32000,1,96000\nEpisode 1");
        }
        const IndependentLevels levels = levelsByFfmpeg(driver.path("show.mp3"));
        QCOMPARE_LT(std::abs(levels.loudness + 16), 0.2);
        QCOMPARE_LE(levels.truePeak, -1);
        select(driver, "1.4\t1.9");
        driver.waitFor([&] { return driver.find<QLabel>("rmsFigure")->text().startsWith("−4"); });
    }

    void anOverloadShowsAtOnceAndGoesWithUndo() {
        Driver driver;
        driver.open(snapshotOf({sine(500, 0.5, 1, kRate)}, kRate));
        driver.key(Qt::Key_A, Qt::ControlModifier);
        driver.key(Qt::Key_1, Qt::AltModifier);
        driver.setNumber("db", "9");
        driver.key(Qt::Key_G);
        QVERIFY(driver.textOf("notice").contains("3 dB over full scale"));
        QVERIFY(driver.find<QLabel>("format")->text().endsWith("3.0 dB over"));
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!driver.find<QLabel>("format")->text().contains("over"));
    }

    void theExportDialogNamesWhatIsImpossibleAndAsksBeforeReplacingParts() {
        Driver driver;
        driver.open(snapshotOf(std::vector(3, sine(500, 0.5, 1, kRate)), kRate));
        exportAs(driver, "a.mp3");
        QVERIFY(driver.find<QLabel>("refusal")->text().contains("at most 2 channels"));
        driver.key(Qt::Key_Escape);
        const auto split = [&] { pick(driver, "channels", "One file for each channel"); };
        exportAs(driver, "a", split);
        QCOMPARE(driver.read("a-3.wav").channels(), 1);
        exportAs(driver, "a", split);
        QVERIFY(driver.find<QMessageBox>()->text().contains("“a-1.wav”"));
    }

    void aVideoExportsWithItsPictureAndAChangedLengthIsSaidFirst() {
        Driver driver;
        QVERIFY(runFfmpegIn(driver.path(""),
                            "-f lavfi -i testsrc=s=64x48:r=10:d=2 -f lavfi -i sine=d=2 -c:v mpeg4 film.mp4"));
        driver.window().start(driver.path("film.mp4"));
        driver.settle();
        exportAs(driver, "same");
        QCOMPARE(askFfprobeIn(driver.path(""), "-show_entries stream=codec_name same.mp4"), "mpeg4\naac");
        select(driver, "0.5\t1");
        driver.key(Qt::Key_Delete);
        exportAs(driver, "short");
        QVERIFY(driver.find<QMessageBox>()->text().contains("0.5 s shorter"));
        QVERIFY(!std::filesystem::exists(driver.path("short.mp4")));
        driver.click("exportAnyway");
        QCOMPARE_LT(driver.read("short.mp4").duration(), 1.6);
    }
};

AUDIOBRUSH_TEST(TimelineTest)

} // namespace ab::test

#include "timeline_test.moc"
