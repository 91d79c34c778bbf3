#include "core/edit/recipe.h"
#include "tests/support/captured_device.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"
#include "ui/canvas/rulers.h"
#include "ui/model/view_state.h"
#include "ui/widgets/level_meter.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QListWidget>

namespace ab::test {

class EditorsHabitsTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 16000;

    static Snapshot humming(double gain = 1) {
        return snapshotOf(
            {scaled(sum(sum(sine(120, 0.2, 4, kRate), sine(3000, 0.2, 4, kRate)), whiteNoise(0.001, 4 * kRate, 1)),
                    gain)},
            kRate);
    }

    static bool holds(const Snapshot& audio, Hertz tone) {
        return toneLevel(slice(samplesOf(audio), {1.5, 2.5}, kRate), tone, kRate) > -15;
    }

    static void eraseBand(Driver& driver, Hertz low, Hertz high) {
        driver.key(Qt::Key_D, Qt::ControlModifier);
        driver.setNumber("low", QString::number(low));
        driver.setNumber("high", QString::number(high));
        driver.key(Qt::Key_Delete);
    }

    static QMenu* menuAt(Driver& driver, QWidget* widget, QPoint position) {
        QTest::mouseClick(widget, Qt::RightButton, {}, position);
        QContextMenuEvent event(QContextMenuEvent::Mouse, position, widget->mapToGlobal(position));
        QApplication::sendEvent(widget, &event);
        driver.settle();
        return qobject_cast<QMenu*>(QApplication::activePopupWidget());
    }

private slots:
    void theFirstToolMovesThePlayheadAndSelectsAndChangesNoSound() {
        Driver driver;
        driver.open(humming());
        driver.drag({{1.5, 3000}});
        QCOMPARE_LT(std::abs(driver.editor().transport.cursor() - 1.5), 0.01);
        driver.drag({{1, 2000}, {2, 4000}});
        QVERIFY(driver.editor().selection.isBox() && !driver.history().canUndo());
        QVERIFY(driver.find<QLabel>("format")->text().simplified() == "16 kHz · 24-bit integer · mono");
        for (const char* name : {"healSelection", "copy", "paste"}) {
            QVERIFY(driver.canvas().actions().contains(driver.window().findChild<QAction*>(name)));
        }
    }

    void aQuietRecordingLooksLikeALoudOneAndItsBackgroundIsDark() {
        Driver driver;
        std::vector<int> tones;
        for (const double gain : {1.0, 0.003}) {
            driver.key(Qt::Key_W, Qt::ControlModifier);
            driver.open(humming(gain), "float32");
            tones.push_back(driver.lightnessAt({2, 3000}));
            QCOMPARE_LT(driver.lightnessAt({2, 6000}), 35);
        }
        QCOMPARE_GT(tones[0], 180);
        QCOMPARE_LT(std::abs(tones[0] - tones[1]), 3);
        driver.key(Qt::Key_3, Qt::AltModifier);
        const int untilted = driver.lightnessAt({2, 6000});
        driver.setNumber("tilt", "9");
        QCOMPARE_GT(driver.lightnessAt({2, 6000}), untilted + 20);
        QVERIFY(!driver.editor().viewport.contrastIsAutomatic());
    }

    void aStrokeEditsAtTheLevelUnderItAndTheSliderShowsOneLevel() {
        Driver driver;
        driver.open(humming());
        driver.key(Qt::Key_B);
        std::vector<Hertz> bands;
        for (const Hertz at : {300.0, 6000.0}) {
            driver.drag({{1, at}, {2, at}});
            bands.push_back(
                editInEntry(driver.history().current().recipeEntry, editKind("brush"))->arguments().number("band"));
            QCOMPARE(bands.back(), bandUnder(driver.editor(), 0, {0}, 1.5, at));
        }
        QCOMPARE_GE(bands[1], 4 * bands[0]);
        driver.key(Qt::Key_Comma);
        QVERIFY(!driver.canvas().scene().view->zoned());
        driver.key(Qt::Key_A);
        QVERIFY(driver.canvas().scene().view->zoned());
    }

    void comparingAndRestoringReferToTheStepBeforeOrToAChosenOne() {
        Driver driver;
        driver.open(humming());
        const Monitor& monitor = driver.editor().monitor;
        eraseBand(driver, 113, 127);
        eraseBand(driver, 2900, 3100);
        driver.key(Qt::Key_R);
        QVERIFY(holds(monitor.audio(), 3000) && !holds(monitor.audio(), 120));

        auto* list = driver.find<QListView>("historyList");
        QMenu* menu = menuAt(driver, list->viewport(), list->visualRect(list->model()->index(0, 0)).center());
        QCOMPARE(driver.history().position(), 2);
        driver.choose(menu, menu->findChild<QAction*>("compareWithStep"));
        QVERIFY(holds(monitor.audio(), 3000) && holds(monitor.audio(), 120));
        driver.key(Qt::Key_R);

        driver.choose("compareWithLast");
        driver.key(Qt::Key_A, Qt::ControlModifier);
        driver.key(Qt::Key_R, Qt::ShiftModifier);
        QVERIFY(holds(driver.audio(), 3000) && !holds(driver.audio(), 120));
        driver.choose("compareWithOriginal");
        driver.editor().session.open(driver.path("take.wav"));
        driver.settle();
        QCOMPARE(monitor.reference(), kBeforeLastEdit);
    }

    void everyRepairIsInOneListAndTheHistoryTakesTheRoomThatIsLeft() {
        Driver driver;
        driver.open(humming());
        for (const char* entry : {"liftEntry", "healEntry", "dewhistleEntry", "humPanelEntry", "declickEntry",
                                  "denoiseEntry", "declipEntry"}) {
            driver.click(entry);
            QVERIFY(driver.find<QPushButton>(entry)->isChecked() && driver.find("from") != nullptr);
        }
        const auto* list = driver.find<QListView>("historyList");
        driver.waitFor([&] { return list->height() >= 9 * list->sizeHintForRow(0); });
        driver.click("findTab");
        QVERIFY(driver.find("checkupPanel") != nullptr && driver.find("liftEntry") == nullptr);
    }

    void timesAreWrittenAndTypedAlikeInTheChosenFormat() {
        Driver driver;
        driver.open(humming());
        const auto shown = [&] { return driver.find("from")->findChild<QAbstractSpinBox*>()->text(); };
        driver.setNumber("from", "1.52");
        QCOMPARE(shown(), "0:01.520");
        driver.choose("show-time_format25");
        QCOMPARE(shown(), "00:00:01:13");
        QCOMPARE(driver.find<QLabel>("clock")->text(), shown());
        driver.setNumber("from", "00:00:02:05");
        QCOMPARE(driver.editor().selection.bounds().time.begin, 2.2);
        driver.choose("show-time_formatsamples");
        QCOMPARE(shown(), "35200");
        driver.setNumber("from", "101");
        QCOMPARE(driver.audio().framesIn(driver.editor().selection.bounds().time).begin, 101);
    }

    void aLessonHasPlainRulersAndGivesTheUsersBack() {
        Driver driver;
        driver.open(humming());
        driver.choose("show-notes");
        driver.choose("show-time_formatsamples");
        const Viewport& viewport = driver.editor().viewport;
        driver.choose("lesson-beats");
        QVERIFY(!viewport.showsNotes() && viewport.waveformShare() == 0 && currentClock().format == "minutes");
        driver.choose("closeLesson");
        QVERIFY(viewport.showsNotes() && viewport.waveformShare() > 0 && currentClock() == (Clock{"samples", kRate}));
    }

    void dropFrameTimecodeSkipsItsNumbersAndIsReadBack() {
        const Clock clock{"29.97"};
        const auto textOf = [&](int64_t frame) { return clock.text(static_cast<double>(frame) * 1001 / 30000); };
        QCOMPARE(textOf(1799), "00:00:59;29");
        QCOMPARE(textOf(1800), "00:01:00;02");
        QCOMPARE(textOf(17982), "00:10:00;00");
        QCOMPARE(textOf(107892), "01:00:00;00");
        for (int64_t frame = 0; frame < 200000; frame += 899) {
            QCOMPARE(std::llround(clock.read(textOf(frame)).value() * 30000 / 1001), frame);
        }
        QVERIFY(!Clock{"25"}.read("00:00:01:25"));
    }

    void aLaneIsSoloedByItsSwitchAndFullScaleLightsTheLamp() {
        constexpr int kDeviceRate = 48000;
        const CapturedDevice device;
        Driver driver;
        driver.open(snapshotOf({Signal(kDeviceRate / 2, 0.25), Signal(kDeviceRate / 2, 1)}, kDeviceRate), "float32");
        const Canvas& canvas = driver.canvas();
        const QFontMetrics metrics(rulerFont(canvas.font()));
        const auto play = [&](int lane) {
            driver.click(
                &driver.canvas(),
                canvas.switches().plateOf(canvas.plotLayout().lanes[lane], {lane}, true, metrics).center().toPoint());
            driver.key(Qt::Key_Space);
            driver.waitFor([&] { return !driver.editor().transport.playing(); });
        };
        play(0);
        QCOMPARE(std::ranges::max(device.heard(0)), 0.25);
        QCOMPARE(std::ranges::max(device.heard(1)), 0);
        QVERIFY(!driver.find<LevelMeter>()->overloaded());
        play(1);
        QVERIFY(driver.find<LevelMeter>()->overloaded());
    }

    void aPreviewPlaysAndEndsWithItsSound() {
        const CapturedDevice device;
        Driver driver;
        driver.open(humming());
        driver.key(Qt::Key_L);
        driver.click("denoiseEntry");
        driver.click("previewRepairButton");
        driver.waitFor([&] { return !device.heard(0).empty(); });
        driver.click("previewRepairButton");
        QVERIFY(!driver.editor().transport.playing());
    }
};

AUDIOBRUSH_TEST(EditorsHabitsTest)

} // namespace ab::test

#include "editors_habits_test.moc"
