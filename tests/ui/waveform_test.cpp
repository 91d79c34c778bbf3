#include "tests/support/editing.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"

namespace ab::test {

class WaveformTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 8000;

    /// The left channel has a spike at half a second.
    static Snapshot spiked() {
        Signal left = sine(200, 0.4, 2, kRate);
        left[kRate / 2] = 1;
        return snapshotOf({left, sine(300, 0.4, 2, kRate)}, kRate);
    }

    static QPoint pointAt(Driver& driver, Seconds time, double value = 0, int strip = 0) {
        const QRectF area = driver.canvas().plotLayout().waveforms.at(strip);
        return QPointF(driver.canvas().positionOf(time, 0).x(),
                       area.center().y() - value / driver.canvas().waveform().reach() * area.height() / 2)
            .toPoint();
    }

    static void drag(Driver& driver, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {}) {
        driver.press(from, modifiers);
        driver.move(to, modifiers);
        driver.release(to, modifiers);
        driver.settle();
    }

    static bool showsRedNear(Driver& driver, QPoint point) {
        const QImage near = driver.canvas().grab({point - QPoint(2, 2), QSize(5, 5)}).toImage();
        for (int pixel = 0; pixel < 25; ++pixel) {
            if (const QColor colour = near.pixelColor(pixel % 5, pixel / 5); colour.red() > colour.blue() + 80) {
                return true;
            }
        }
        return false;
    }

private slots:
    void timeIsSelectedInItWithAnyToolAndAClickMovesThePlayhead() {
        Driver driver;
        driver.open(spiked());
        const SelectionModel& selection = driver.editor().selection;
        driver.key(Qt::Key_B);
        drag(driver, pointAt(driver, 1.2), pointAt(driver, 0.8));
        QCOMPARE(selection.bounds().band, Box().band);
        QCOMPARE_LT(std::abs(selection.bounds().time.begin - 0.8) + std::abs(selection.bounds().time.end - 1.2), 0.01);
        drag(driver, pointAt(driver, 1.2), pointAt(driver, 1.5)); // by its edge
        drag(driver, pointAt(driver, 0.3), pointAt(driver, 0.3), Qt::ShiftModifier);
        QCOMPARE_LT(std::abs(selection.bounds().time.begin - 0.3) + std::abs(selection.bounds().time.end - 1.5), 0.01);
        drag(driver, pointAt(driver, 1.8), pointAt(driver, 1.8));
        QVERIFY(selection.empty() && !driver.history().canUndo());
        QCOMPARE_LT(std::abs(driver.editor().transport.cursor() - 1.8), 0.005);
    }

    void thePencilZoomsToTheSamplesAndRedrawsThoseOfItsLane() {
        Driver driver;
        driver.open(spiked(), "float32");
        driver.key(Qt::Key_D, Qt::ShiftModifier);
        drag(driver, pointAt(driver, 0.5), pointAt(driver, 0.5));
        QVERIFY(!driver.history().canUndo());
        QVERIFY(showsRedNear(driver, pointAt(driver, 0.5, 1)));
        const Seconds sample = 1.0 / kRate;
        drag(driver, pointAt(driver, 0.5 - 2 * sample, 0.2), pointAt(driver, 0.5 + 2 * sample, 0.2));
        const Snapshot& original = driver.history().original();
        QCOMPARE(driver.audio().framesIn(changedTime(original, driver.audio())),
                 (FrameRange{kRate / 2 - 2, kRate / 2 + 3}));
        QCOMPARE_LT(std::abs(samplesOf(driver.audio())[kRate / 2] - 0.2), 0.05);
        QVERIFY(changedTime(original, driver.audio(), 1).empty());
        QVERIFY(!showsRedNear(driver, pointAt(driver, 0.5, 1)));
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.audio().sameState(driver.history().original()));
    }

    void aClippedSampleIsMarkedAndInterpolatedAway() {
        Driver driver;
        driver.open(spiked(), "float32");
        QVERIFY(showsRedNear(driver, pointAt(driver, 0.5)) && !showsRedNear(driver, pointAt(driver, 1)));
        for (int turn = 0; turn < 4; ++turn) {
            driver.wheel(pointAt(driver, 0.5), 4, Qt::ControlModifier);
        }
        drag(driver, pointAt(driver, 0.5 - 1.5 / kRate), pointAt(driver, 0.5 + 1.5 / kRate));
        QVERIFY(driver.textOf("selectionBar").contains("Samples: 3"));
        driver.key(Qt::Key_V);
        QCOMPARE_GT(snr(sine(200, 0.4, 2, kRate), samplesOf(driver.audio())), 80);
    }

    void itsHeightIsDraggedAndRememberedAndItCanBeHidden() {
        Driver driver;
        driver.open(spiked());
        const QRectF before = driver.canvas().plotLayout().waveform;
        const QPoint border(qRound(before.center().x()), qRound(before.bottom()) + 2);
        drag(driver, border, border + QPoint(0, 100));
        driver.restart(driver.path("take.wav"));
        QCOMPARE_LT(std::abs(driver.canvas().plotLayout().waveform.height() - before.height() - 100), 4);
        driver.choose("show-waveform");
        QVERIFY(driver.canvas().plotLayout().waveforms.empty());
    }
};

AUDIOBRUSH_TEST(WaveformTest)

} // namespace ab::test

#include "waveform_test.moc"
