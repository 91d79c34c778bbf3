#include "tests/support/captured_device.h"
#include "tests/support/runner.h"
#include "tests/ui/driver.h"

namespace ab::test {

class ListeningTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 48000;

    /// The offset keeps every sample from zero, which the device would take for a wait.
    static Snapshot twoTones() {
        return snapshotOf({sum(sum(sine(501, 0.25, 1, kRate), sine(3001, 0.25, 1, kRate)), Signal(kRate, 0.001))},
                          kRate);
    }

    /// Waits until the last tenth of a second that was played holds just these tones.
    static void waitToHear(Driver& driver, const CapturedDevice& device, bool low, bool high) {
        driver.waitFor([&] {
            const Signal heard = device.heard(0);
            const Signal last(heard.end() - std::min<Frames>(kRate / 10, std::ssize(heard)), heard.end());
            const auto fits = [&](Hertz tone, bool wanted) {
                return wanted ? toneLevel(last, tone, kRate) > -12.5 : toneLevel(last, tone, kRate) < -60;
            };
            return std::ssize(last) == kRate / 10 && fits(501, low) && fits(3001, high);
        });
    }

private slots:
    void spacePlaysTheEditedDocumentFromWhereTheRulerWasClicked() {
        const CapturedDevice device;
        Driver driver;
        driver.open(snapshotOf({whiteNoise(0.1, kRate, 1), whiteNoise(0.1, kRate, 2)}, kRate), "float32");
        driver.key(Qt::Key_B);
        driver.drag({{0.5, 2000}, {0.7, 5000}});
        driver.click(&driver.canvas(), {driver.pointOf({0.25, 0}).x(), 8});
        const Transport& transport = driver.editor().transport;
        QCOMPARE_LT(std::abs(transport.cursor() - 0.25), 0.002);
        const Frames start = driver.audio().framesIn({transport.cursor(), 1}).begin;
        driver.key(Qt::Key_Space);
        driver.waitFor([&] { return !transport.playing() && std::ssize(device.heard(0)) >= kRate - start; });
        for (const int side : {0, 1}) {
            const Signal document = samplesOf(driver.audio(), side);
            QVERIFY(device.heard(side) == Signal(document.begin() + start, document.end()));
        }
    }

    void aSlowerSpeedIsHeardAtOnceAndLower() {
        const CapturedDevice device;
        Driver driver;
        driver.open(snapshotOf({sum(sine(1002, 0.25, 1, kRate), Signal(kRate, 0.001))}, kRate), "float32");
        driver.key(Qt::Key_L);
        driver.key(Qt::Key_Space);
        driver.key(Qt::Key_Comma, Qt::ControlModifier);
        driver.key(Qt::Key_Comma, Qt::ControlModifier);
        waitToHear(driver, device, true, false);
        QCOMPARE(driver.find<QToolButton>("speedButton")->text(), "0.5×");
    }

    void aDragInTheRulerWithCtrlScrubsAndAPlainOneIsSilent() {
        const CapturedDevice device;
        Driver driver;
        driver.open(twoTones(), "float32");
        const Transport& transport = driver.editor().transport;
        const auto onRuler = [&](Seconds time) { return QPoint(driver.pointOf({time, 0}).x(), 8); };
        driver.press(onRuler(0.2));
        driver.move(onRuler(0.5));
        QVERIFY(!transport.playing());
        driver.release(onRuler(0.5));
        driver.press(onRuler(0.8), Qt::ControlModifier);
        int turn = 0;
        driver.waitFor([&] {
            driver.move(onRuler(++turn % 2 == 0 ? 0.7 : 0.6), Qt::ControlModifier);
            return device.heard(0).size() > 4800 && rms(device.heard(0)) > 0.02;
        });
        driver.move(onRuler(0.3), Qt::ControlModifier);
        driver.release(onRuler(0.3), Qt::ControlModifier);
        QVERIFY(!transport.playing());
        QCOMPARE_LT(std::abs(transport.cursor() - 0.3), 0.002);
    }

    void editsComparisonRemovedOnlyAndSelectionOnlyAreHeardWhileItLoops() {
        const CapturedDevice device;
        Driver driver;
        driver.open(twoTones(), "float32");
        driver.key(Qt::Key_B);
        driver.key(Qt::Key_L);
        driver.key(Qt::Key_Space);
        waitToHear(driver, device, true, true);
        driver.key(Qt::Key_F);
        driver.drag({{0.5, 2000}, {0.5, 4500}});
        driver.key(Qt::Key_S, Qt::ShiftModifier);
        waitToHear(driver, device, false, true);
        driver.key(Qt::Key_S, Qt::ShiftModifier);
        driver.key(Qt::Key_Delete);
        waitToHear(driver, device, true, false);

        const int erased = driver.lightnessAt({0.3, 3000});
        QTest::keyPress(&driver.canvas(), Qt::Key_C);
        waitToHear(driver, device, true, true);
        driver.settle();
        QCOMPARE_GT(driver.lightnessAt({0.3, 3000}), erased + 100);
        QTest::keyRelease(&driver.canvas(), Qt::Key_C);
        waitToHear(driver, device, true, false);
        driver.key(Qt::Key_R);
        waitToHear(driver, device, false, true);
        driver.key(Qt::Key_Space);
        QVERIFY(!driver.editor().transport.playing());
    }

    void withNoDeviceAMessageSaysSoAndEditingGoesOn() {
        CapturedDevice device;
        device.remove();
        Driver driver;
        driver.open(twoTones());
        driver.key(Qt::Key_B);
        driver.key(Qt::Key_Space);
        driver.waitFor([&] { return !driver.editor().transport.playing(); });
        QVERIFY(driver.textOf("notice").contains("no sound device"));
        driver.drag({{0.2, 500}, {0.6, 500}});
        QVERIFY(driver.history().canUndo());
    }
};

AUDIOBRUSH_TEST(ListeningTest)

} // namespace ab::test

#include "listening_test.moc"
